"""Word documents, read as if every tracked change were accepted, and whatever is struck through deleted.

A paragraph's number is its rank among all the `w:p` elements of the body, which is how comments find it again.
"""

from collections.abc import Iterator
from typing import Any

from vestgate.inputs.draft.formats.blocks import Block, Cell, Grid, Paragraph
from vestgate.inputs.draft.formats.numbering import Numbering
from vestgate.inputs.files import Source
from vestgate.inputs.wordfile import WordFile, opened
from vestgate.inputs.wordml import W, is_struck, nearest, setting, table_rows, visible_text
from vestgate.model.where import Where


def word_blocks(source: Source) -> tuple[list[Block], list[int]]:
    """The text, and the numbers of the paragraphs from which struck words were left out."""
    with opened(source) as file:
        body = _Body(source.name, file)
        struck = sorted(set(body.drop_struck()))
        return [*body.stock_code(), *body.blocks(body.root)], struck


class _Body:
    def __init__(self, name: str, file: WordFile) -> None:
        self.file, self.root = name, file.body()
        self.headers = list(file.related("header"))
        self.numbering = Numbering(next(file.related("numbering"), None), next(file.related("styles"), None))
        self.numbers = {paragraph: number for number, paragraph in enumerate(self.root.iter(W + "p"), 1)}

    def drop_struck(self) -> Iterator[int]:
        """A revision may keep an old figure beside the new one, and the two must not run together."""
        for run in [mark.getparent().getparent() for mark in self.root.iter(W + "strike", W + "dstrike")]:
            if run.tag == W + "r" and is_struck(run) and visible_text(run).strip():
                yield self._where(next(run.iterancestors(W + "p"), None)).paragraph
                run.clear()

    def stock_code(self) -> list[Paragraph]:
        """Many drafts print the code only in the page header."""
        lines = [text for header in self.headers if "代码" in (text := visible_text(header))]
        return [Paragraph(line + "。", Where(self.file, paragraph=1)) for line in lines[:1]]

    def blocks(self, parent: Any) -> Iterator[Block]:
        pending: Paragraph | None = None
        for element in nearest(parent, "p", "tbl"):
            if element.tag == W + "tbl":
                yield self._grid(element)
                continue
            text, where = visible_text(element), self._where(element)
            if pending and pending.text:
                text, where = pending.text + text, pending.where
            if any(setting(element, "pPr", "rPr", mark) is not None for mark in ("del", "moveFrom")):
                pending = Paragraph(text, where)  # its end was deleted, so it runs into the next paragraph
                continue
            pending = None
            yield Paragraph(f"{self.numbering.label(element)} {text}", where)
            for box in nearest(element, "txbxContent"):
                yield from self.blocks(box)
        if pending:
            yield pending

    def _grid(self, table: Any) -> Grid:
        cells: list[Cell] = []
        places: list[Where] = []
        above: dict[int, int] = {}  # a column, to the index of its latest cell
        for row, placed in table_rows(table):
            for cell in placed:
                if cell.continues_above and cell.column in above:
                    merged = cells[above[cell.column]]
                    cells[above[cell.column]] = merged._replace(height=len(places) - merged.row + 1)
                else:
                    above[cell.column] = len(cells)
                    cells.append(Cell(self._cell_text(cell.element), len(places), cell.column, 1, cell.width))
            worded = (paragraph for paragraph in row.iter(W + "p") if visible_text(paragraph).strip())
            places.append(self._where(next(worded, None)))
        return Grid(cells, places)

    def _cell_text(self, cell: Any) -> str:
        return " ".join(
            block.text if isinstance(block, Paragraph) else " ".join(inner.text for inner in block.cells)
            for block in self.blocks(cell)
        )

    def _where(self, paragraph: Any) -> Where:
        return Where(self.file, paragraph=self.numbers.get(paragraph, 0))
