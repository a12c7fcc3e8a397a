# The other official sets.
name: feasibility
instances: [../data/test??.json, ../data/small??.json, ../data/l??_?.json]
seeds: [1]
timeLimit: 10
threads: 2
