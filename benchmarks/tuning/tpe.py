"""Minimises Branin and Hartmann-6 with Optuna's TPE. Takes FIRST_SEED SEEDS TRIALS; prints "function method seed best" lines."""

import math
import sys
from collections.abc import Callable, Sequence

import optuna

Function = Callable[[Sequence[float]], float]

DEPTHS = (1, 1.2, 3, 3.2)
WIDTHS = ((10, 3, 17, 3.5, 1.7, 8), (0.05, 10, 17, 0.1, 8, 14), (3, 3.5, 1.7, 10, 17, 8), (17, 8, 0.05, 10, 0.1, 14))
CENTRES = (
    (0.1312, 0.1696, 0.5569, 0.0124, 0.8283, 0.5886),
    (0.2329, 0.4135, 0.8307, 0.3736, 0.1004, 0.9991),
    (0.2348, 0.1451, 0.3522, 0.2883, 0.3047, 0.6650),
    (0.4047, 0.8828, 0.8732, 0.5743, 0.1091, 0.0381),
)


def branin(point: Sequence[float]) -> float:
    x, y = point
    return (y - 5.1 / (4 * math.pi**2) * x**2 + 5 / math.pi * x - 6) ** 2 + 10 * (1 - 1 / (8 * math.pi)) * math.cos(x) + 10


def hartmann6(point: Sequence[float]) -> float:
    return -sum(
        depth * math.exp(-sum(width * (x - centre) ** 2 for x, width, centre in zip(point, widths, centres)))
        for depth, widths, centres in zip(DEPTHS, WIDTHS, CENTRES)
    )


def best(function: Function, ranges: Sequence[tuple[float, float]], seed: int, trials: int) -> float:
    study = optuna.create_study(sampler=optuna.samplers.TPESampler(seed=seed))
    study.optimize(lambda trial: function([trial.suggest_float(f"x{d}", *ends) for d, ends in enumerate(ranges)]), trials)
    return study.best_value


def main() -> None:
    first, seeds, trials = map(int, sys.argv[1:])
    assert abs(branin((math.pi, 2.275)) - 0.397887) < 1e-5
    assert abs(hartmann6((0.20169, 0.150011, 0.476874, 0.275332, 0.311652, 0.6573)) + 3.32237) < 1e-5
    optuna.logging.set_verbosity(optuna.logging.WARNING)
    for function, ranges in ((branin, [(-5, 10), (0, 15)]), (hartmann6, [(0, 1)] * 6)):
        for seed in range(first, first + seeds):
            print(function.__name__, "tpe", seed, best(function, ranges, seed, trials), flush=True)


if __name__ == "__main__":
    main()
