"""Rows under a header that are not data: blanks, footnotes, the header again, the lower half of a merged row."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import pairwise

from vestgate.inputs.tables.cells import is_figure, sift
from vestgate.inputs.tables.headers import Header, row_texts, squeezed
from vestgate.inputs.tables.vocabulary import Column
from vestgate.inputs.values import is_blank

_NOTE = re.compile(
    r"[(\[【*]? ?(?:(?:注[释意]?|备 ?注|附注|说 ?明|特别说明|notes?) ?(?:[\d:\]】(]|$)|# |//)", re.IGNORECASE
)
_SIGNATURE = re.compile(
    r"(?:制表|填表|填报|编制|审核|审批|复核|批准|经办|负责|签字|签名|盖章|日期|单位|数据来源|导出|打印)\w{0,3} ?:"
)
_CLOSING = re.compile(r".*(?:有限公司|董事会|监事会|委员会|盖章|以下无正文|以下空白)\)?$|第 ?\d+ ?页|共 ?\d+ ?[页条]")
_RULE = re.compile(r"[-=|:+ ]{3,}|```\w*")
_DATE = re.compile(r"[\d〇○零一二三四五六七八九]{4}\s*[年./-].{1,4}[月./-].{0,5}")


def merge_down(
    header: Header,
    texts: Mapping[str, Sequence[str]],
    columns: Sequence[Column],
    rewrite: Callable[[str, int, str], None],
) -> list[int]:
    """Give each row the text of a cell merged down over it. Returns the rows that only continue the row above."""
    by_index = {header.found[column.key][0]: column for column in columns}
    covered: dict[int, dict[str, int]] = {}
    for span in header.sheet.spans:
        if span.top > header.last and span.left in by_index:
            for row in range(span.top + 1, min(span.bottom + 1, len(header.sheet.rows))):
                covered.setdefault(row, {})[by_index[span.left].key] = span.top
    required = {column.key for column in columns if column.required}
    amounts = {column.key for column in columns if column.amount}
    continuing = []
    for row, tops in sorted(covered.items()):
        own_figure = any(texts[key][row] for key in amounts - tops.keys())
        if required <= tops.keys() and not own_figure:
            continuing.append(row)
            top = max(tops.values())
            for key in texts.keys() - tops.keys():
                rewrite(key, top, "、".join(dict.fromkeys(filter(None, (texts[key][top], texts[key][row])))))
        else:
            for key in tops.keys() - amounts:
                rewrite(key, row, texts[key][tops[key]])
    return continuing


def asides(
    header: Header, texts: Mapping[str, Sequence[str]], columns: Sequence[Column]
) -> tuple[list[int], list[int]]:
    """The blank rows, and the rows that hold a note, a signature or the header again."""
    keys = [column.key for column in columns if column.required] or [column.key for column in columns]
    suspects: set[int] = set()
    for key in keys:
        column = texts[key]
        marks = {"", " ", "\u3000", "\xa0", "-", "/", "---", column[header.first], column[header.last]}
        suspects.update(sift(column, marks.intersection, range(header.last + 1, len(column))))
        suspects.update(range(max(0, len(column) - 3), len(column)))
    titles = [_squeezed(row_texts(header.sheet, row)) for row in range(header.last + 1)]
    blank, other, last_note = [], [], -1
    for row in sorted(suspects):
        if row <= header.last:
            continue
        if not any(header.sheet.rows[row]):
            blank.append(row)
            continue
        cells = [text for text in row_texts(header.sheet, row) if not is_blank(text)]
        unread = all(is_blank(column[row]) for column in texts.values())
        if not cells or (unread and len(cells) == 1 and cells[0].isdigit()):  # a serial number alone
            blank.append(row)
        elif _is_note(cells, last_note >= 0):
            other.append(row)
            last_note = row
        elif _squeezed(cells) in titles:
            other.append(row)
    return blank, other


def _squeezed(cells: Sequence[str]) -> list[str]:
    return [squeezed(text) for text in cells if text]


def _is_note(cells: Sequence[str], below_note: bool) -> bool:
    if any(map(is_figure, cells)):
        return False
    first, words = cells[0], "".join(cells)
    if _NOTE.match(first) or _SIGNATURE.match(first) or _RULE.fullmatch(words):
        return True
    if words.endswith(("。", ";")) and len(first) > 8 and not first.isascii() and (len(cells) == 1 or below_note):
        return True
    if below_note and re.match(r"\(?\d+[、.)]\D", first):
        return True
    return len(cells) == 1 and bool(_CLOSING.match(first) or (below_note and _DATE.fullmatch(first)))


def split_numbers(header: Header, rows: Sequence[int]) -> Iterator[int]:
    """Rows of comma-separated text with more fields than the header, as when 1,200,000 is typed without quotes."""
    widths = header.sheet.commas
    if not widths:
        return
    named = max(index for index, text in enumerate(header.texts) if text) + 1
    if header.sheet.width <= named:
        return
    for row in rows:
        if widths[row] > named:
            cells = header.sheet.rows[row][: widths[row]]
            if widths[row] <= widths[header.first] and not any(cells[named:]):
                continue
            start = min(index for found in header.found.values() for index in found)
            pairs = pairwise(map(str, cells[start:]))
            split = any(re.fullmatch(r"-?\d{1,3},\d{3}(\.\d+)?\D{0,2}", f"{a},{b}") for a, b in pairs)
            if split or (widths[row] > widths[header.first] and any(cells[named:])):
                yield row
