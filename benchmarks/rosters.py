"""Times one list twice: through all of `vestgate check`, and through a pandera schema with just two rules.

Run `python -m benchmarks.rosters [RUNS]` with the `bench` extra installed.
"""

import csv
import random
import sys
import tempfile
from collections.abc import Iterator
from datetime import date, timedelta
from pathlib import Path

from benchmarks.measure import VESTGATE, side_by_side

HEADER = ["工号", "姓名", "国籍", "职务", "获授数量（股）", "入职日期"]
SURNAMES = "王李张刘陈杨黄赵吴周徐孙马朱胡郭何林罗高郑梁谢宋唐许韩邓冯曹彭曾肖田董潘袁蔡蒋余"
GIVEN = "伟芳娜敏静丽强磊军洋勇艳杰娟涛明超秀霞平刚桂英华玉萍红玲芬燕彬鹏辉建国志文晓海春小金荣新雪梅丹宁欣宇浩然子涵"
ROLES = ["核心技术人员", "核心业务人员", "中层管理人员", "研发工程师", "销售经理"]
SIZES = [(76, "csv", 0.25), (100_000, "xlsx", 0.6), (1_000_000, "csv", 1.0)]  # with the ratio aimed at
PLAN = """\
format: 1
company: {{name: 示例公司{code}, code: "{code}", share_capital: {capital}, par_value: 1, disqualifications: []}}
name: {year}年限制性股票激励计划
announced: {year}-05-26
approved: {year}-06-12
validity_months: 60
averages: {{1: 26.10, 20: 26.84}}
other_plans: []
tenure_months: 12
grants:
  - instrument: type2
    shares: {shares}
    price: 13.42
    date: {year}-06-16
    roster: {roster}
    tranches:
      - {{from: 12, to: 24, ratio: 50%}}
      - {{from: 24, to: 36, ratio: 50%}}
"""


def people(count: int, seed: int) -> Iterator[list[object]]:
    """Made-up grantees, with namesakes as in a real list. The last is an independent director."""
    chance = random.Random(seed)
    for number in range(1, count + 1):
        name = chance.choice(SURNAMES) + "".join(chance.choices(GIVEN, k=2))
        role = "独立董事" if number == count else "董事、总经理" if number == 1 else chance.choice(ROLES)
        hired = date(2010, 1, 1) + timedelta(chance.randrange(4000))
        yield [f"E{number:07}", name, "中国", role, 100 * chance.randrange(10, 500), hired]


def write_plan(folder: Path, count: int, kind: str = "csv", code: int = 300001, year: int = 2026) -> int:
    """A plan file and its list. Returns the share capital."""
    folder.mkdir(parents=True, exist_ok=True)
    rows, roster = list(people(count, code)), folder / f"roster.{kind}"
    if kind == "csv":
        with roster.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([HEADER, *rows])
    else:
        from openpyxl import Workbook

        book = Workbook(write_only=True)
        sheet = book.create_sheet("名单")
        for row in (HEADER, *rows):
            sheet.append(row)
        book.save(roster)
    shares, capital = sum(int(str(row[4])) for row in rows), max(200_000_000, count * 1_000_000)
    plan = PLAN.format(code=code, capital=capital, year=year, shares=shares, roster=roster.name)
    (folder / "plan.yaml").write_text(plan, encoding="utf-8")
    return capital


def main(runs: int) -> None:
    print("| List | Vestgate | pandera, two rules | Ratio | Aim |\n|---|---|---|---|---|")
    yardstick = [sys.executable, str(Path(__file__).with_name("pandera_check.py").resolve())]
    for count, kind, aim in SIZES:
        with tempfile.TemporaryDirectory() as folder:
            capital = write_plan(Path(folder), count, kind)
            check = [VESTGATE, "check", "plan.yaml", "--as-of", "2026-07-01"]
            ours, theirs = side_by_side([check, [*yardstick, f"roster.{kind}", str(capital)]], runs, folder)
        figures = " | ".join(
            f"{side.seconds:.2f} s ({side.cpu:.2f} s CPU), {side.mib:.0f} MiB" for side in (ours, theirs)
        )
        print(f"| {count:,} rows, {kind} | {figures} | {ours.seconds / theirs.seconds:.2f}× | {aim}× |", flush=True)


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 5)
