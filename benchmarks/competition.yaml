# The competition's budget, on the two instances that vary most by seed. On fewer than four cores, add --slots 4.
name: competition
instances: [../data/i02.json, ../data/i16.json]
seeds: [1]
timeLimit: 600
threads: 4
