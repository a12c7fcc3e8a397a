# The competition's budget, on one instance of each hard kind. On fewer than four cores, add --slots 4.
name: competition
instances: [../data/i07.json, ../data/i16.json, ../data/i27.json]
seeds: [1]
timeLimit: 600
threads: 4
