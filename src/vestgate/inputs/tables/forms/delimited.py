"""CSV, and text separated by tabs, semicolons, bars or spaces."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice, zip_longest
from typing import NamedTuple

from vestgate.inputs.tables.forms.gathering import Gathering
from vestgate.inputs.tables.limits import MAX_ROWS, check_extent
from vestgate.inputs.tables.sheet import Sheet
from vestgate.model.problems import InputError
from vestgate.model.where import Where
from vestgate.text import say

_DELIMITERS = "\t,;|，；"
_MAX_LINE = 2**20
_SAMPLE_LINES = 120
_THOUSANDS = re.compile(r"[,，](?<=\d.)(?=\d{3})")
_GUARDED = r'(?<![^\n{0}])="([^"\n{0}]*)"(?![^\n{0}])'  # ="007", which keeps Excel from dropping the zeros
_WORD = re.compile(r"[^ \u3000\0][^ \u3000]*")
_WIDE = r"[\u2e80-\ud7ff\uff00-\uff60]"  # two places wide; slow to compile, and seldom needed
_MOST_ALIGNED = 2**24  # characters
_FEWEST_ALIGNED, _MOST_HEADERS = 3, 60


class Batch(NamedTuple):
    """Some rows."""

    counts: list[int]  # the number of fields in each
    width: int
    columns: Iterable[Sequence[str]]


def delimited_sheet(file: str, pieces: Iterable[str]) -> Sheet:
    """Rows are numbered as a spreadsheet would show them, so a line break inside quotes starts no new row."""
    blocks = _blocks(file, pieces)
    head = next(blocks, "")
    declared = re.match(r'"?sep=([^"\n])"?\n', head)
    delimiter = declared[1] if declared else _delimiter(head)
    blocks = chain([head] if head else [], blocks)
    if delimiter == " ":
        whole = list(blocks)
        aligned = _by_position("\n".join(whole))
        blocks, delimiter = (iter([aligned]), "\t") if aligned else (iter(whole), " ")
    gathered, widths = Gathering(), list[int]()
    for counts, width, columns in _batches(file, blocks, delimiter):
        widths += counts
        check_extent(Where(file, len(widths), max(width, gathered.width)))
        gathered.extend(columns, len(counts))
    return Sheet(file, gathered.columns(), commas=widths if delimiter in ",，" else ())


def _delimiter(sample: str) -> str:
    """The mark that splits most lines alike. Commas inside numbers count only where the header has commas too."""
    unquoted = re.sub(r'"[^"]*"', "", sample) if '"' in sample else sample
    marks, header = [mark for mark in _DELIMITERS if mark in sample], unquoted.partition("\n")[0]
    if len(marks) == 1 and marks[0] in header and " " not in header:
        return marks[0]
    lines = unquoted.split("\n", _SAMPLE_LINES)[:_SAMPLE_LINES]
    wording = _THOUSANDS.sub("", "\n".join(lines))

    def regularity(mark: str) -> int:
        counts = [line.count(mark) for line in lines if mark in line] if mark in wording else []
        return len(counts) + max(Counter(counts).values(), default=0)

    best = max(_DELIMITERS, key=regularity)
    if 2 * regularity(best) > sum(" " in line.strip() or "\u3000" in line for line in lines):
        return best
    return " " if " " in sample or "\u3000" in sample else ","


def _by_position(text: str) -> str | None:
    """Columns of fixed width, as brokers print them, with tabs. Only a cell's position shows a blank before it."""
    if "  " not in text or "\t" in text or len(text) > _MOST_ALIGNED:
        return None
    ruler: list[re.Match[str]] = []
    rows, moved = [], False
    for line in text.split("\n"):
        words = list(_WORD.finditer(re.sub(_WIDE, "\\g<0>\0", line)))
        cells = [word[0] for word in words]
        if _FEWEST_ALIGNED < len(words) <= _MOST_HEADERS and not re.search(r"[\d:：]", line):
            ruler = words
        elif 1 < len(words) < len(ruler) and (placed := _under(ruler, words)):
            cells, moved = placed, True
        rows.append("\t".join(cells))
    return "\n".join(rows).replace("\0", "") if moved else None


def _under(headers: list[re.Match[str]], words: list[re.Match[str]]) -> list[str] | None:
    """The row's cells, if each word stands under one header of its own."""
    cells = [""] * len(headers)
    for word in words:
        found = [at for at, header in enumerate(headers) if word.start() < header.end() and header.start() < word.end()]
        if len(found) != 1 or cells[found[0]]:
            return None
        cells[found[0]] = word[0]
    return cells


def _blocks(file: str, pieces: Iterable[str]) -> Iterator[str]:
    """Whole lines, some at a time, without the last one's end. Blank lines are held back until others follow them."""
    newlines = io.IncrementalNewlineDecoder(None, translate=True)
    rest, lines, blank = "", 0, 0
    for piece in chain(pieces, "\n"):
        text, end, rest = (rest + newlines.decode(piece)).rpartition("\n")
        if kept := text.rstrip("\x1a\n"):
            yield "\n" * min(blank, MAX_ROWS) + kept
            blank = -1
        blank += text.count("\n", len(kept)) + len(end)
        lines += text.count("\n") + len(end)
        if len(rest) > _MAX_LINE:
            raise InputError.at(Where(file, lines + 1), say("tables.long-line"))


def _batches(file: str, blocks: Iterator[str], delimiter: str) -> Iterator[Batch]:
    """Text is simply cut at each delimiter, up to the first quotes."""
    guarded = _GUARDED.format(re.escape(delimiter))
    blocks = (re.sub(guarded, r"\1", block) if '"' in block and '="' in block else block for block in blocks)
    done = 0
    for block in blocks:
        if '"' in block or delimiter == " ":
            yield from _parsed(file, chain([block], blocks), delimiter, done)
        else:
            yield (batch := _split(block, delimiter))
            done += len(batch.counts)


def _split(block: str, delimiter: str) -> Batch:
    """Each line's end becomes a cell. If those fall evenly, the columns can be cut with no list for each row."""
    marked = block.replace("\n", f"{delimiter}\n{delimiter}")
    cells, ends = marked.split(delimiter), (len(marked) - len(block)) // 2
    step, over = divmod(len(cells) + 1, ends + 1)
    if over or cells[step - 1 :: step].count("\n") != ends:
        return _batch([line.split(delimiter) for line in block.split("\n")])
    return Batch([step - 1] * (ends + 1), step - 1, (cells[index::step] for index in range(step - 1)))


def _parsed(file: str, blocks: Iterable[str], delimiter: str, done: int) -> Iterator[Batch]:
    if delimiter == " ":
        blocks = (block.replace("\u3000", " ") for block in blocks)
    lines = chain.from_iterable(io.StringIO(block + "\n") for block in blocks)
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    while True:
        rows: list[list[str]] = []
        try:
            rows.extend(islice(reader, 512))
        except csv.Error as error:
            raise InputError.at(Where(file, done + len(rows) + 1), say("tables.bad-quotes")) from error
        if not rows:
            return
        done += len(rows)
        yield _batch(rows)


def _batch(rows: list[list[str]]) -> Batch:
    counts = list(map(len, rows))
    return Batch(counts, max(counts), zip_longest(*rows, fillvalue=""))
