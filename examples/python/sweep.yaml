# A solver in Python beside ihtc's own: 8 instances × 3 configs × 2 seeds, of a second each.
# Run it with: ihtc sweep examples/python/sweep.yaml --allow-commands
name: python
instances: [../instances]
seeds: 2
timeLimit: 1
configs:
  - name: greedy
    command: [python3, solver.py, "{instance}", "{output}", "{seed}", "{timeLimit}", "{options}"]
    files: [solver.py, schedule.py] # sent to workers, and part of the solver's identity
    params: { noise: [2, 8] }
  - name: default
