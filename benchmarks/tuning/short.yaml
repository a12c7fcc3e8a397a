# The defaults at a budget that is short for the ward. What it finds belongs in the solver's strategy/budget.ts.
# After `ihtc fetch public`, make three more instances:
#   for n in 1 2 3; do ihtc generate --patients $((40 + 130 * n)) --days $((7 + 7 * n)) --seed 1$n -o data/training$n.json; done
#   ihtc tune benchmarks/tuning/short.yaml --workers 2
name: short
instances: ["../../data/i{13,15,17,19,21,23,25,27,29}.json", ../../data/training?.json]
timeLimit: 5
threads: 1
budget: { runs: 264 }
space:
  ward.startTemperature: { min: 0.06, max: 0.3, log: true }
  ward.endTemperature: { min: 0.07, max: 0.3, log: true }
  ward.violationRate: { min: 0.03, max: 0.3, log: true }
  search.focus: { min: 0.8, max: 3.5 }
  care.startTemperature: { min: 0.7, max: 1.6, log: true }
  moves.takeBed: { min: 10, max: 60, log: true }
  moves.callIn: { min: 8, max: 50, log: true }
