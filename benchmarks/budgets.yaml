# The public set at a twelfth of the headline's budget.
name: budgets
instances: [../data/i??.json]
seeds: 5
timeLimit: 5
threads: 2
