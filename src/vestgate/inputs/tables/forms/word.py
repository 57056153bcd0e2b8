"""Tables in a Word file, read as if every tracked change were accepted."""

from xml.etree.ElementTree import Element
from zipfile import ZipFile

from defusedxml.ElementTree import fromstring

from vestgate.inputs.archive import guarded, read_part
from vestgate.inputs.files import Source
from vestgate.inputs.tables.forms.grid import Grid, how_struck, numbered
from vestgate.inputs.tables.limits import check_sheets
from vestgate.inputs.tables.sheet import Sheet, Span
from vestgate.inputs.wordml import W, is_struck, nearest, table_rows, visible_text
from vestgate.model.problems import InputError
from vestgate.model.where import Where
from vestgate.text import say


def word_sheets(source: Source, archive: ZipFile) -> list[Sheet]:
    """Each table. One that follows another of the same width with no words between them continues it."""
    grids: list[Grid] = []
    width, caption = -1, ""
    with guarded(source):
        root = fromstring(read_part(source, archive, "word/document.xml"))
    for block in nearest(root, "p", "tbl"):
        if block.tag == f"{W}p":
            if text := visible_text(block).strip():
                width, caption = -1, text
            continue
        columns = len(block.findall(f"{W}tblGrid/{W}gridCol"))
        if columns != width:
            grids.append(Grid(source.name))
            grids[-1].caption, width, caption = caption, columns, ""
            check_sheets(source.name, len(grids))
        _add_rows(grids[-1], block)
    if not grids:
        raise InputError.at(Where(source.name), say("tables.document-without-table"))
    return numbered([grid.sheet() for grid in grids])


def _struck(cell: Element) -> bool | None:
    runs = list(nearest(cell, "r"))
    return how_struck((visible_text(run), is_struck(run)) for run in runs) if any(map(is_struck, runs)) else None


def _add_rows(grid: Grid, table: Element) -> None:
    merging: dict[int, int] = {}  # a column, to the index of the span that is growing down it
    for _, cells in table_rows(table):
        grid.new_row()
        line = len(grid.rows) - 1
        for cell in cells:
            column = cell.column
            if cell.continues_above and column in merging:
                grid.spans[merging[column]] = grid.spans[merging[column]]._replace(bottom=line)
                continue
            grid.put(line, column, visible_text(cell.element, " ").strip(), struck=_struck(cell.element))
            merging.pop(column, None)
            if cell.merge == "restart":
                merging[column] = len(grid.spans)
            if cell.merge == "restart" or cell.width > 1:
                grid.spans.append(Span(line, column, line, column + cell.width - 1))
