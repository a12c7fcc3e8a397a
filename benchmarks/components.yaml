# What each part of the search is worth: every config switches one off.
name: components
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
seeds: [1]
timeLimit: 8
threads: 1
configs:
  - { name: default }
  - { name: no-ward-stages, params: { ward.share: 0 } }
  - { name: no-nursing-estimate, params: { ward.estimateNursing: false } }
  - { name: no-reshuffle, params: { reshuffle.share: 0 } }
  - { name: no-focus, params: { search.focus: 0 } }
  - { name: no-carried-nurses, params: { care.carryNurses: false } }
  - { name: no-loyalty, params: { care.loyalty: 0 } }
  - { name: no-stay-moves, params: { moves.callIn: 0, moves.tradeIn: 0, moves.sendOff: 0 } }
