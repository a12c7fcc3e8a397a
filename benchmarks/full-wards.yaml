# Full wards that took no part in tuning. Make the generated ones first:
#   for ward in 60:14:81 100:14:108 150:14:171 210:21:228 260:21:273 340:28:361; do
#     IFS=: read patients days seed <<< $ward
#     ihtc generate --patients $patients --days $days --seed $seed -o data/full$patients.json
#   done
# Those that did take part are 60:14:62 100:14:104 150:14:163 210:21:213 260:21:266.
name: full-wards
instances: ["../data/{l42_3,l56_6}.json", ../data/full*.json]
seeds: 5
threads: 2
configs:
  - { name: default, timeLimit: 12 }
  - { name: unguided, timeLimit: 12, params: { guide.used: false } }
  - { name: unguided-minute, timeLimit: 59, params: { guide.used: false } }
