# The public set in one second, much of which goes to starting up and compiling.
name: second
instances: [../data/i??.json]
seeds: 5
timeLimit: 1
threads: 2
