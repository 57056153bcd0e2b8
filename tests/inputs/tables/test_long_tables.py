"""A long table is read in pieces and searched in runs. Nothing may depend on where those begin and end."""

import csv
import io
import itertools
import random

import pytest
from openpyxl import Workbook

from vestgate.inputs.files import Source
from vestgate.inputs.tables.cells import holding
from vestgate.inputs.tables.forms import gathering
from vestgate.inputs.tables.forms.delimited import delimited_sheet
from vestgate.inputs.tables.load import load_sheets
from vestgate.model.problems import InputError
from vestgate.people.identity import all_differ


@pytest.mark.parametrize("seed", range(150))
def test_text_in_any_pieces_reads_as_the_csv_module_reads_it_whole(seed, monkeypatch):
    monkeypatch.setattr(gathering, "_MOST_SHARED", 3)
    chance = random.Random(seed)
    words = ["甲", "乙丙", "", "12", "x", "y", *["a,b", "c\n\nd", 'e"f'] * (seed % 2)]
    widths = [3] * 9 + [0, 1, 2, 4, 5] * (seed % 3 > 0)
    rows = [["a", "b", "c"], *(chance.choices(words, k=chance.choice(widths)) for _ in range(30)), ["end"]]
    written = io.StringIO()
    csv.writer(written, lineterminator="\n").writerows(rows)
    text = (written.getvalue() + chance.choice(["", "\n\n\n", "\x1a"])).replace(
        "\n", chance.choice(["\n", "\r\n", "\r"])
    )
    cuts = [0, *sorted(chance.sample(range(7, len(text)), 25)), len(text)]
    sheet = delimited_sheet("a.csv", (text[start:stop] for start, stop in itertools.pairwise(cuts)))
    width = max(map(len, rows))
    assert list(sheet.rows) == [row + [""] * (width - len(row)) for row in rows]
    assert [max(count, 1) for count in sheet.commas] == [max(len(row), 1) for row in rows]


@pytest.mark.parametrize("fault", ['"甲"乙,1\n', "甲" * 2**21])
def test_a_fault_far_down_is_given_its_own_line(fault):
    with pytest.raises(InputError) as error:
        load_sheets(Source("a.csv", ("姓名,数量\n" + "甲,1\n" * 20_000 + fault).encode()))
    assert error.value.problems[0].where.line == 20_002


@pytest.mark.parametrize("size", [0, 1, 16, 17, 256, 4096, 4097, 9000])
def test_a_search_in_runs_finds_each_cell_and_no_word_that_two_cells_spell(size):
    texts = random.Random(size).choices(["预留", "预", "留", "甲"], [1, 5, 5, 200], k=size)
    assert holding(texts, "预留") == [at for at, text in enumerate(texts) if text == "预留"]


@pytest.mark.parametrize(("keys", "differ"), [("", True), ("abc", True), ("cab", True), ("abb", False), ("aba", False)])
def test_numbers_in_or_out_of_order_are_told_apart(keys, differ):
    assert all_differ(list(keys)) is differ


def test_one_odd_row_among_thousands_alike_is_seen():
    book = Workbook()
    for number in range(3000):
        book.active.append([f"员工{number}", number])
    book.active["B1500"], book.active["B1600"], book.active["E1700"] = "#REF!", "=A1", 5
    book.active.row_dimensions[1800].hidden = True
    book.save(saved := io.BytesIO())
    (sheet,) = load_sheets(Source("a.xlsx", saved.getvalue()))
    assert (sheet.rows[1499][1], sheet.rows[1599][1], sheet.rows[1699][4]) == ("#REF!", "=…", 5)
    assert sheet.hidden_rows == [1799]
