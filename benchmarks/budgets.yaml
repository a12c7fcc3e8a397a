# The public set at smaller budgets.
name: budgets
instances: [../data/i??.json]
seeds: [1]
timeLimit: 30
configs:
  - { name: 30s-1-thread }
  - { name: 5s-2-threads, timeLimit: 5, threads: 2 }
