# The public set at smaller budgets.
name: budgets
instances: [../data/i??.json]
seeds: [1]
timeLimit: 5
threads: 2
configs:
  - { name: 5s }
  - { name: 1s, timeLimit: 1 }
