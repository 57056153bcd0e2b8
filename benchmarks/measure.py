"""Time and peak memory of a whole process. Needs Linux or macOS."""

import subprocess
import sys
from pathlib import Path
from statistics import median
from typing import NamedTuple

VESTGATE = str(Path(sys.executable).with_name("vestgate"))

# A child's peak memory starts at its parent's, so a small launcher stands between the benchmark and the command.
_LAUNCHER = """
import os, sys, time
start = time.perf_counter()
silence = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
_, status, usage = os.wait4(os.posix_spawnp(sys.argv[1], sys.argv[1:], os.environ, file_actions=silence), 0)
print(time.perf_counter() - start, usage.ru_maxrss, usage.ru_utime + usage.ru_stime, os.waitstatus_to_exitcode(status))
"""


class Measure(NamedTuple):
    seconds: float
    mib: float  # the largest single process
    cpu: float = 0.0  # seconds on all cores, workers included


def measure(command: list[str], runs: int = 5, cwd: str | Path | None = None) -> Measure:
    """The median of several runs. A run that fails (a traceback, or an exit code above 1) stops the benchmark."""
    return side_by_side([command], runs, cwd)[0]


def side_by_side(commands: list[list[str]], runs: int, cwd: str | Path | None = None) -> list[Measure]:
    """The commands take turns, so that a change in the machine's pace falls on all alike."""
    rounds = [[_run(command, cwd) for command in commands] for _ in range(runs)]
    return [Measure(*map(median, zip(*own, strict=True))) for own in zip(*rounds, strict=True)]


def _run(command: list[str], cwd: str | Path | None) -> Measure:
    launch = [sys.executable, "-S", "-c", _LAUNCHER, *command]
    done = subprocess.run(launch, cwd=cwd, capture_output=True, text=True, check=True)
    seconds, peak, cpu, code = map(float, done.stdout.split())
    if code not in (0, 1) or "Traceback" in done.stderr:
        raise RuntimeError(f"{' '.join(command)} ended with {code:.0f}:\n{done.stderr}")
    return Measure(seconds, peak / (2**20 if sys.platform == "darwin" else 2**10), cpu)
