"""Optuna, at the other end of the pipe that peers.js describes."""

import json
import math
import sys
import warnings

import optuna

optuna.logging.set_verbosity(optuna.logging.ERROR)
warnings.simplefilter("ignore", optuna.exceptions.ExperimentalWarning)


def say(*fields):
    print(*fields, sep="\t", flush=True)


def suggest(trial, space):
    for name, spec in space.items():
        if any(trial.params.get(parent) != value for parent, value in spec.get("when", {}).items()):
            continue
        if "values" in spec:
            trial.suggest_categorical(name, spec["values"])
        else:
            draw = trial.suggest_int if spec.get("integer") else trial.suggest_float
            draw(name, spec["min"], spec["max"], log=spec.get("log", False))
    return trial.params


def tune(space, scales, budgets, seed, runsPerTrial, sampler):
    if sampler == "cmaes":
        sampler = optuna.samplers.CmaEsSampler(seed=seed, warn_independent_sampling=False)
    else:
        sampler = optuna.samplers.TPESampler(seed=seed, multivariate=True, group=True)
    study = optuna.create_study(sampler=sampler)
    values = lambda setting: [setting.get(name, "") for name in space]
    runs = 0
    # Optuna does not plan by its budget, so the smaller budget is the start of the larger.
    for budget in budgets:
        while runs + runsPerTrial <= budget:
            trial = study.ask()
            setting = suggest(trial, space)
            total = 0
            for run in range(runs, runs + runsPerTrial):
                instance = run % len(scales)
                say("run", instance, *values(setting))
                # It knows nothing of instances, so it is given their true scales, which no other tuner gets.
                total += math.log(float(sys.stdin.readline()) / scales[instance])
            runs += runsPerTrial
            study.tell(trial, total / runsPerTrial)
        say("answer", budget, *values(study.best_params))


for line in sys.stdin:
    tune(**json.loads(line))
