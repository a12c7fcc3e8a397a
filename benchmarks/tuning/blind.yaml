# Our solver as a command, so that the tuner knows no defaults, with four wide ranges that are mostly bad.
# After a build, `ihtc fetch public` and `ihtc fetch test`:
#   ihtc tune benchmarks/tuning/blind.yaml --allow-commands -o results/blind.yaml
#   ihtc sweep benchmarks/tuning/blind-check.yaml && ihtc compare --sweep blind-check
name: blind
instances: [../../data/i0*.json, ../../data/i10.json]
moves: 2000000
budget: { runs: 400 }
command:
  - node
  - ../../dist/main.js
  - solve
  - "{instance}"
  - --output={output}
  - --seed={seed}
  - --moves={moves}
  - --threads=1
  - --param=ward.startTemperature={ward.startTemperature}
  - --param=care.startTemperature={care.startTemperature}
  - --param=care.endTemperature={care.endTemperature}
  - --param=care.nurseMoves={care.nurseMoves}
space:
  ward.startTemperature: { min: 0.001, max: 10, log: true }
  care.startTemperature: { min: 0.001, max: 100, log: true }
  care.endTemperature: { min: 0.001, max: 100, log: true }
  care.nurseMoves: { min: 0.001, max: 100, log: true }
