# What blind.yaml found, against the defaults, on instances that it never saw.
name: blind-check
instances: [../../data/test*.json]
seeds: 8
moves: 2000000
configs:
  - name: default
  - name: tuned
    params: ../../results/blind.yaml
