# The headline figures. 59 s, so that the same runs also compare with SDU-IMADA's at that budget.
name: minute
instances: [../data/i??.json]
seeds: 2
timeLimit: 59
threads: 2
