# Two threads that meet, against the better of two that never exchange a plan.
name: cooperation
instances:
  [
    ../data/i07.json,
    ../data/i10.json,
    ../data/i12.json,
    ../data/i18.json,
    ../data/i21.json,
    ../data/i25.json,
    ../data/i28.json,
    ../data/i29.json,
  ]
seeds: 2
timeLimit: 6
threads: 2
configs:
  - { name: cooperating }
  - { name: independent, params: { team.replace: 0 } }
