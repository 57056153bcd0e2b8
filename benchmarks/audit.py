"""`vestgate audit` of 2,000 plans of 200 people: 500 companies, each with four live plans that are added up.

Run `python -m benchmarks.audit [RUNS]`.
"""

import sys
import tempfile
from pathlib import Path

from benchmarks.measure import VESTGATE, side_by_side
from benchmarks.rosters import write_plan

COMPANIES, YEARS, PEOPLE = 500, range(2023, 2027), 200
OPTIONS = ("--jobs 1", "--jobs 2", "--jobs 2 --format json")


def write_batch(folder: Path) -> None:
    for code in range(300001, 300001 + COMPANIES):
        for year in YEARS:
            write_plan(folder / f"{code}-{year}", PEOPLE, code=code, year=year)


def main(runs: int) -> None:
    print("| Options | Time | CPU | Largest process |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        write_batch(Path(folder))
        commands = [[VESTGATE, "audit", ".", "--as-of", "2026-07-01", *options.split()] for options in OPTIONS]
        taken = side_by_side(commands, runs, folder)
    for options, took in zip(OPTIONS, taken, strict=True):
        print(f"| {options} | {took.seconds:.1f} s | {took.cpu:.1f} s | {took.mib:.0f} MiB |")
    print(f"\nTwo processes are {taken[0].seconds / taken[1].seconds:.2f} times as fast as one.")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 3)
