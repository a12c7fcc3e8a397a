"""Usage: python3 solver.py INSTANCE OUTPUT SEED SECONDS [--noise] NOISE

Builds greedy schedules until the time is up, and keeps the best. Mandatory patients go first, the most
urgent at the front, and one who found no place moves up the queue. NOISE says how much the queue is stirred.
"""

import argparse
import json
import random
import signal
import sys
import time
from collections import Counter
from pathlib import Path

from schedule import Schedule


def report(**numbers):
    """For ihtc, `cost` is a point of the run's trace, and any other key is a metric."""
    print("ihtc:", json.dumps(numbers), flush=True)


def build(ward, noise, setbacks):
    """Returns a feasible schedule, or None if a mandatory patient found no place."""

    def place_in_queue(patient):
        if patient["mandatory"]:
            return 0, patient["surgery_due_day"] - setbacks[patient["id"]] + random.gauss(0, noise)
        return 1, patient["length_of_stay"] + random.gauss(0, noise)

    schedule = Schedule(ward)
    for patient in sorted(ward["patients"], key=place_in_queue):
        option = min(schedule.options(patient), key=lambda option: (option[0], random.random()), default=None)
        if option:
            schedule.admit(patient, *option)
        elif patient["mandatory"]:
            setbacks[patient["id"]] += 1
            return None
        else:
            schedule.turn_away(patient)
    schedule.assign_nurses()
    return schedule


def main(instance, output, seed, seconds, noise):
    end = time.monotonic() + 0.9 * float(seconds)  # starting Python and writing the solution count too
    ward = json.loads(Path(instance).read_text(encoding="utf-8-sig"))
    random.seed(int(seed))
    print(f"{len(ward['patients'])} patients over {ward['days']} days")

    # At the deadline ihtc sends SIGTERM, and a few seconds later it takes whatever has been written.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    best, iterations, setbacks = None, 0, Counter()
    try:
        while best is None or time.monotonic() < end:
            schedule = build(ward, float(noise), setbacks)
            iterations += 1
            if schedule and (best is None or schedule.cost < best.cost):
                best = schedule
                report(cost=best.cost)
    finally:
        report(iterations=iterations, dead_ends=sum(setbacks.values()))
        if best:
            Path(output).write_text(json.dumps(best.as_solution()))


if __name__ == "__main__":
    parser = argparse.ArgumentParser()
    for name in ["instance", "output", "seed", "seconds"]:
        parser.add_argument(name)
    parser.add_argument("noise", nargs="?", default=argparse.SUPPRESS)
    parser.add_argument("--noise", type=float, default=2)
    main(**vars(parser.parse_args()))
