# Does a much hotter start help? 8 instances × 2 configs × 2 seeds, for a second each.
name: example
instances: [instances]
seeds: 2
timeLimit: 1
threads: 1
configs:
  - name: default
  - name: hot
    params: { ward.startTemperature: 2 }
