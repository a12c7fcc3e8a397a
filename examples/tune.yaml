# How cold should a very short search end, and how much of it should go to nurses? 60 runs, in about a minute.
name: tuning-example
instances: [instances]
moves: 300000
budget: { runs: 60 }
space:
  care.endTemperature: { min: 0.01, max: 10, log: true }
  care.nurseMoves: # the range that `ihtc params` suggests
