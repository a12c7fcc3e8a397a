# Full wards that took no part in tuning. Make the generated ones first:
#   for ward in 60:14:65 100:14:107 150:14:170 210:21:216 260:21:269 340:28:355; do
#     IFS=: read patients days seed <<< $ward
#     ihtc generate --patients $patients --days $days --seed $seed -o data/full$patients.json
#   done
# For the wards that did, use i10, i13, i16, i20, i21 and i22, and these: 60:14:62 100:14:104 150:14:163 210:21:213 260:21:266.
name: full-wards
instances: ["../data/{i09,i29,test06,l49_1}.json", ../data/full*.json]
seeds: 5
threads: 2
configs:
  - { name: default, timeLimit: 12 }
  - { name: usual-stages, timeLimit: 12, params: { full.stages: false } }
  - { name: usual-stages-minute, timeLimit: 59, params: { full.stages: false } }
