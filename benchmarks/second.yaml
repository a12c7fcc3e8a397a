# The public set in one second, most of which goes to starting up and compiling.
name: second
instances: [../data/i??.json]
seeds: [1]
timeLimit: 1
threads: 2
