"""A schedule that is built up one decision at a time, and knows what each decision costs."""

from collections import Counter, defaultdict


class Schedule:
    def __init__(self, ward):
        self.ward, self.weights = ward, ward["weights"]
        self.cost = 0
        self.admissions = []
        self.rounds = defaultdict(list)  # nurse: [{day, shift, rooms}]
        self.guests = defaultdict(list)  # (room, day): [(person, day of admission)]
        self.minutes = Counter()  # (kind, surgeon or theater, day): minutes of surgery
        self.theaters = defaultdict(set)  # (surgeon, day): the theaters used
        self.limits = {surgeon["id"]: surgeon["max_surgery_time"] for surgeon in ward["surgeons"]}
        for occupant in ward["occupants"]:
            self.cost += self.age_cost(occupant, 0, occupant["room_id"])
            self.give_bed(occupant, 0, occupant["room_id"])

    def options(self, patient):
        """Yields (cost, day, room, theater) for each way to admit the patient that breaks no hard constraint."""
        release, surgeon, duration = patient["surgery_release_day"], patient["surgeon_id"], patient["surgery_duration"]
        last_day = patient["surgery_due_day"] if patient["mandatory"] else self.ward["days"] - 1
        for day in range(release, last_day + 1):
            theaters = [
                (self.theater_cost(surgeon, day, theater["id"]), theater["id"])
                for theater in self.ward["operating_theaters"]
                if self.minutes["theater", theater["id"], day] + duration <= theater["availability"][day]
            ]
            if not theaters or self.minutes["surgeon", surgeon, day] + duration > self.limits[surgeon][day]:
                continue
            cost, theater = min(theaters)
            cost += self.weights["patient_delay"] * (day - release)
            for room in self.ward["rooms"]:
                if self.has_bed(patient, day, room):
                    yield cost + self.age_cost(patient, day, room["id"]), day, room["id"], theater

    def admit(self, patient, cost, day, room, theater):
        self.cost += cost
        self.give_bed(patient, day, room)
        self.minutes["surgeon", patient["surgeon_id"], day] += patient["surgery_duration"]
        self.minutes["theater", theater, day] += patient["surgery_duration"]
        self.theaters[patient["surgeon_id"], day].add(theater)
        self.admissions.append({"id": patient["id"], "admission_day": day, "room": room, "operating_theater": theater})

    def turn_away(self, patient):
        self.cost += self.weights["unscheduled_optional"]
        self.admissions.append({"id": patient["id"], "admission_day": "none"})

    def assign_nurses(self):
        """Gives each occupied room, shift by shift, to the nurse who adds the least cost."""
        shifts = self.ward["shift_types"]
        spare = defaultdict(dict)  # (day, shift): {nurse: the workload that they can still take}
        for nurse in self.ward["nurses"]:
            for duty in nurse["working_shifts"]:
                spare[duty["day"], duty["shift"]][nurse["id"]] = duty["max_load"]
        skill = {nurse["id"]: nurse["skill_level"] for nurse in self.ward["nurses"]}
        met = set()  # (nurse, person)

        for (room, day), guests in sorted(item for item in self.guests.items() if item[1]):
            for index, shift in enumerate(shifts):
                needs = [(person, (day - start) * len(shifts) + index) for person, start in guests]
                load = sum(person["workload_produced"][at] for person, at in needs)
                on_duty = spare[day, shift]

                def cost_of(nurse):
                    return self.weights["nurse_eccessive_workload"] * max(0, load - on_duty[nurse]) + sum(
                        self.weights["room_nurse_skill"] * max(0, person["skill_level_required"][at] - skill[nurse])
                        + self.weights["continuity_of_care"] * ((nurse, person["id"]) not in met)
                        for person, at in needs
                    )

                nurse = min(on_duty, key=cost_of)
                self.cost += cost_of(nurse)
                on_duty[nurse] = max(0, on_duty[nurse] - load)
                met.update((nurse, person["id"]) for person, _ in needs)
                self.rounds[nurse].append({"day": day, "shift": shift, "rooms": [room]})

    def as_solution(self):
        nurses = [{"id": nurse["id"], "assignments": self.rounds[nurse["id"]]} for nurse in self.ward["nurses"]]
        return {"patients": self.admissions, "nurses": nurses}

    def stay(self, person, start):
        return range(start, min(start + person["length_of_stay"], self.ward["days"]))

    def give_bed(self, person, start, room):
        for day in self.stay(person, start):
            self.guests[room, day].append((person, start))

    def has_bed(self, patient, start, room):
        nights = (self.guests[room["id"], day] for day in self.stay(patient, start))
        return room["id"] not in (patient.get("incompatible_room_ids") or []) and all(
            len(guests) < room["capacity"] and all(other["gender"] == patient["gender"] for other, _ in guests)
            for guests in nights
        )

    def age_cost(self, person, start, room):
        age_of = self.ward["age_groups"].index
        age, steps = age_of(person["age_group"]), 0
        for day in self.stay(person, start):
            ages = [age_of(other["age_group"]) for other, _ in self.guests[room, day]] or [age]
            steps += max(0, age - max(ages), min(ages) - age)
        return self.weights["room_mixed_age"] * steps

    def theater_cost(self, surgeon, day, theater):
        used = self.theaters[surgeon, day]
        opens, transfers = self.minutes["theater", theater, day] == 0, bool(used) and theater not in used
        return self.weights["open_operating_theater"] * opens + self.weights["surgeon_transfer"] * transfers
