# The defaults at a budget that is short for the ward. What it finds belongs in the solver's strategy/haste.ts.
# After `ihtc fetch public`, make three more instances:
#   for n in 1 2 3; do ihtc generate --patients $((40 + 130 * n)) --days $((7 + 7 * n)) --seed 1$n -o data/training$n.json; done
#   ihtc tune benchmarks/tuning/short.yaml --workers 2
name: short
instances: ["../../data/i{13,15,17,19,21,23,25,27,29}.json", ../../data/training?.json]
timeLimit: 5
threads: 1
budget: { runs: 312 }
space:
  ward.share: { min: 0.15, max: 0.55 }
  ward.startTemperature: { min: 0.06, max: 0.3, log: true }
  pool.share: { min: 0.35, max: 0.65 }
  pool.violationRate: { min: 0.06, max: 0.3, log: true }
  reshuffle.share: { min: 0, max: 0.6 }
  care.groupShare: { min: 0.08, max: 0.35 }
  care.startTemperature: { min: 0.7, max: 2, log: true }
  care.endTemperature: { min: 0.12, max: 0.4, log: true }
  care.nurseMoves: { min: 0.5, max: 2, log: true }
  price.speed: { min: 80, max: 500, log: true }
