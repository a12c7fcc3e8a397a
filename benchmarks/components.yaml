# What each part of the search is worth: every config switches one off.
name: components
instances: ["../data/i{07,10,12,14,17,18,21,22,25,27,29,30}.json"]
seeds: [1]
timeLimit: 5
threads: 1
configs:
  - { name: default }
  - { name: no-ward-stages, params: { ward.share: 0 } }
  - { name: no-pool, params: { pool.share: 0 } }
  - { name: no-forecast, params: { ward.estimateNursing: false } }
  - { name: no-reshuffle, params: { reshuffle.share: 0 } }
  - { name: no-grouping, params: { care.groupShare: 0 } }
  - { name: no-carried-nurses, params: { care.carryNurses: false } }
  - { name: no-loyalty, params: { care.loyalty: 0 } }
  - { name: no-stay-moves, params: { moves.callIn: 0, moves.tradeIn: 0, moves.sendOff: 0 } }
