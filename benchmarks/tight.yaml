# The instances on which feasibility is hardest to reach.
name: tight
instances: [../data/small06.json, ../data/i16.json, ../data/i19.json, ../data/l56_6.json]
seeds: 10
timeLimit: 10
threads: 2
