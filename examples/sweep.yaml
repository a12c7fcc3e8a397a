# Are the moves spent on nurses worth it? 8 instances × 2 configs × 2 seeds, of about a second each.
name: example
instances: [instances]
seeds: 2
moves: 3000000 # not a time limit, so that every machine gets the same costs
threads: 1
configs:
  - name: default
  - name: no-nurse-moves
    params: { care.nurseMoves: 0 }
