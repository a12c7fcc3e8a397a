# Instances from our own generator, which took no part in tuning. Make them first:
#   for n in 1 2 3 4 5 6; do ihtc generate --patients ${n}00 --days 21 --seed $n -o data/generated$n.json; done
name: generated
instances: [../data/generated?.json]
seeds: [1]
timeLimit: 5
threads: 1
configs:
  - { name: default }
  - { name: no-pool-or-forecast, params: { pool.share: 0, ward.estimateNursing: false } }
