# The competition's budget, on five instances from small to large.
# On fewer than four cores, add --slots 4.
name: competition
instances: ["../data/i{02,08,16,19,27}.json"]
seeds: [1]
timeLimit: 600
threads: 4
