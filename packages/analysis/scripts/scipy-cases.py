"""Writes the reference cases that the statistics are tested against. Needs SciPy (Debian: python3-scipy).

    python3 packages/analysis/scripts/scipy-cases.py
"""

import json
from pathlib import Path

import numpy as np
import scipy
from scipy import stats

TARGET = Path(__file__).parent.parent / "src/statistics/fixtures/scipy-cases.json"
random = np.random.default_rng(2024)


def positive_rank_sum(sample: np.ndarray, axis: int) -> np.ndarray:
    return np.sum(stats.rankdata(np.abs(sample), axis=axis) * (sample > 0), axis=axis)


def wilcoxon_case(name: str, differences: np.ndarray) -> dict:
    """Names SciPy's method outright, because its default differs from one version to the next."""
    signed = differences[differences != 0]
    tied = len(np.unique(np.abs(signed))) < len(differences)
    exact = len(signed) <= (13 if tied else 50)
    result = stats.wilcoxon(signed, method="exact") if exact else stats.wilcoxon(differences, method="approx")
    p = result.pvalue
    if exact and tied:  # SciPy's exact table assumes distinct ranks, so try every pattern of signs.
        p = stats.permutation_test(
            (signed,), positive_rank_sum, permutation_type="samples", vectorized=True, n_resamples=np.inf
        ).pvalue
    return {"name": name, "differences": differences.tolist(), "statistic": result.statistic, "p": p, "exact": exact}


def wilcoxon_cases() -> list[dict]:
    cases = []
    for n in (3, 6, 10, 13, 14, 20, 30, 50, 51, 120):
        for shift in (0.0, 0.7):
            distinct = random.normal(shift, 1, n).round(6)
            tied = np.ceil(np.abs(distinct) * 2) * np.sign(distinct)
            zeros = np.arange(n) % 4 == 3
            for kind, sample in {
                "distinct": distinct,
                "ties": tied,
                "zeros": np.where(zeros, 0, distinct),
                "ties and zeros": np.where(zeros, 0, tied),
            }.items():
                cases.append(wilcoxon_case(f"{n} values, shift {shift}, {kind}", sample))
    return cases


def friedman_cases() -> list[dict]:
    cases = []
    for n, k in ((2, 3), (5, 3), (12, 4), (30, 5), (30, 12)):
        distinct = (random.normal(0, 1, (n, k)) + np.linspace(0, 1, k)).round(4)
        for kind, blocks in {"distinct": distinct, "ties and zeros": distinct.round()}.items():
            result = stats.friedmanchisquare(*blocks.T)
            cases.append({
                "name": f"{n} blocks of {k}, {kind}",
                "blocks": blocks.tolist(),
                "statistic": result.statistic,
                "p": result.pvalue,
                "meanRanks": stats.rankdata(blocks, axis=1).mean(axis=0).tolist(),
            })
    return cases


def bootstrap_case() -> dict:
    values = random.exponential(1, 30).round(4)
    interval = stats.bootstrap(
        (values,), np.mean, method="percentile", n_resamples=200_000, random_state=random
    ).confidence_interval
    return {"values": values.tolist(), "low": interval.low, "high": interval.high}


cases = {
    "scipy": scipy.__version__,
    "wilcoxon": wilcoxon_cases(),
    "friedman": friedman_cases(),
    "bootstrap": bootstrap_case(),
}
TARGET.write_text(json.dumps(cases, separators=(",", ":")).replace('{"name"', '\n{"name"') + "\n")
