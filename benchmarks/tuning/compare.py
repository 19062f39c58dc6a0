"""Runs the parts of the tuning benchmark and prints their figures. Exits with 1 if a target is missed. Started by ./run."""

import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path

HERE = Path(__file__).resolve().parent
EXAMPLE = HERE.parent.parent / "examples" / "line-tracer"
FIRST_SEED = 1
SEEDS = 20
TRIALS = 105
TIMINGS = 5
MOST_SECONDS = 20

# The best score of each seed, by problem and method.
Scores = dict[tuple[str, str], list[float]]


def output(*command: object) -> str:
    return subprocess.run([str(word) for word in command], check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


@dataclass(frozen=True)
class Setting:
    java: str
    product: Path
    example: Path

    def run_java(self, source: str, *arguments: object) -> str:
        return output(self.java, "-XX:+UseSerialGC", "-cp", self.product / "lib" / "*", HERE / source, *arguments)


def tabulate(lines: str) -> Scores:
    scores: Scores = defaultdict(list)
    for problem, method, _, best in map(str.split, lines.splitlines()):
        scores[problem, method].append(float(best))
    print(f"{'problem':<12}{'method':<8}{'median':>12}{'best seed':>12}{'worst seed':>12}")
    for (problem, method), values in sorted(scores.items()):
        print(f"{problem:<12}{method:<8}{statistics.median(values):12.5f}{min(values):12.5f}{max(values):12.5f}")
    return scores


def lead(scores: Scores, problem: str, rival: str) -> float:
    """How far the median of bayes lies below the rival's."""
    ours, theirs = scores[problem, "bayes"], scores[problem, rival]
    wins = sum(a < b for a, b in zip(ours, theirs))
    print(f"{problem}: bayes beats {rival} on {wins} of {len(ours)} seeds")
    return statistics.median(theirs) - statistics.median(ours)


def wall_time(setting: Setting) -> bool:
    seconds = []
    for _ in range(TIMINGS):
        start = time.perf_counter()
        output(setting.product / "bin" / "throughline", "tune", setting.example, "--study", "FastestLap", "--fresh")
        seconds.append(time.perf_counter() - start)
    median = statistics.median(seconds)
    print(f"FastestLap on {os.cpu_count()} cores: median {median:.1f} s ({min(seconds):.1f} to {max(seconds):.1f} s)")
    return median < MOST_SECONDS


def example(setting: Setting) -> bool:
    scores = tabulate(setting.run_java("Example.java", setting.example, FIRST_SEED, SEEDS, "bayes", "random"))
    lead(scores, "lap-unseen", "random")
    return lead(scores, "lap", "random") > 0


def functions(setting: Setting) -> bool:
    print(f"Optuna {version('optuna')}")
    ours = setting.run_java("Functions.java", FIRST_SEED, SEEDS, TRIALS, "bayes", "cmaes", "random")
    scores = tabulate(ours + output(sys.executable, HERE / "tpe.py", FIRST_SEED, SEEDS, TRIALS))
    return min(lead(scores, problem, "tpe") for problem in ("branin", "hartmann6")) >= 0


PARTS: dict[str, Callable[[Setting], bool]] = {"time": wall_time, "example": example, "functions": functions}


def main() -> int:
    java, product, *names = sys.argv[1:]
    if not set(names) <= set(PARTS):
        print(f"The parts are {', '.join(PARTS)}.", file=sys.stderr)
        return 2
    missed = False
    with tempfile.TemporaryDirectory() as folder:
        copy = shutil.copytree(EXAMPLE, Path(folder) / EXAMPLE.name, ignore=shutil.ignore_patterns("build"))
        for name in names or PARTS:
            print(f"== {name}", flush=True)
            met = PARTS[name](Setting(java, Path(product), Path(copy)))
            print("Target met\n" if met else "TARGET MISSED\n", flush=True)
            missed |= not met
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
