# Two independent runs on a thread each, to hold against the 5 s run on two threads in budgets.yaml.
name: cooperation
instances: [../data/i??.json]
seeds: [1, 2]
timeLimit: 5
threads: 1
