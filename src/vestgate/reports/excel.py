"""A report as a workbook: a summary, the findings, a sheet for each long table, and the user's lists, marked."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from openpyxl.utils import get_column_letter

from vestgate.audit.result import AuditResult
from vestgate.model.result import Provenance, Result
from vestgate.reports.digest import asides, by_gravity, finding_headers, finding_row, rule_grid
from vestgate.reports.layout import closing, file_names, for_readers, reading_lines, without_ids
from vestgate.reports.marked import add_marked_copy
from vestgate.reports.report import Bars, Block, FindingList, Grid, Heading, Note, Pairs, Report, Tone, UserSheet
from vestgate.reports.views.audit import findings_grid
from vestgate.reports.worksheet import (
    BODY,
    HEADER,
    HEADING,
    SMALL,
    TITLE,
    TOTAL,
    Book,
    Look,
    tinted,
)
from vestgate.text import Lang, say

SUMMARY_ROWS = 40  # a longer table gets a sheet of its own
MOST_FILES = 50
_FIRST_WIDTH, _OTHER_WIDTH, _LAST_WIDTH = 32, 16, 50


def workbook(report: Report, result: Result, lang: Lang, sheets: Sequence[UserSheet] = ()) -> bytes:
    book, report = Book(lang), for_readers(report, lang)
    grids = [block for block in report.blocks if isinstance(block, Grid)]
    summary = _Summary(book, max([4, *(len(grid.headers) for grid in grids if not _stands_alone(grid))]))
    summary.line(report.title, TITLE)
    summary.line(report.subtitle, Look(ruled=False, size=11))
    if report.verdict:
        summary.gap()
        summary.line(report.verdict.text, tinted(report.verdict.tone, bold=True)._replace(size=12, ruled=False))
    # A batch has a list under the heading of each plan.
    several = sum(isinstance(block, FindingList) for block in report.blocks) > 1
    for block in report.blocks:
        summary.add(
            replace(rule_grid(block.findings), title="") if several and isinstance(block, FindingList) else block
        )
    if result.provenance:
        summary.sources(result.provenance)
    _tables(book, result, [replace(grid, title=grid.title or report.title) for grid in filter(_stands_alone, grids)])
    names = file_names(result.provenance)  # a batch's clients may all call theirs 名单.xlsx
    for sheet in sheets:
        add_marked_copy(book, sheet._replace(file=names.get(sheet.file, sheet.file).replace("/", "-")))
    return book.save()


def _tables(book: Book, result: Result, grids: Sequence[Grid]) -> None:
    title, batch = say("reports.sheet-findings"), result.plans if isinstance(result, AuditResult) else ()
    if result.findings and not batch:
        _findings(book, Grid(title, finding_headers(), list(map(finding_row, by_gravity(result.findings)))))
    for grid in grids:
        book.table(grid)
    if result.findings and batch:  # last, as few will read every finding of every plan
        _findings(book, findings_grid(title, ((plan, each) for plan in batch for each in plan.findings)))


def _findings(book: Book, grid: Grid) -> None:
    lead = (10, 22, 22)[: len(grid.headers) - len(finding_headers())]  # a batch's code, company and plan
    at = grid.headers.index(say("reports.quote"))
    widths = (*lead, 11, 22, 13, 60, 28, 36 if any(row[at] for row in grid.rows) else 8, 30, 17, 20)
    grid = without_ids(grid) if book.lang == "zh" else grid
    book.table(grid, widths[: len(grid.headers)])


def template_workbook(headers: Sequence[str], notes: Mapping[str, str], rows: Sequence[Sequence[object]] = ()) -> bytes:
    """A table to fill in. A header's note is its comment, so that it is never read back as data."""
    book = Book("zh")
    sheet = book.sheet("Sheet1", [max(room, 16) for room in book.widths([headers, *rows[:300]])], frozen=1)
    sheet.sheet_view.showGridLines = True
    sheet.row_dimensions[1].height = 24
    sheet.append([book.cell(sheet, header, HEADER, notes.get(header, "")) for header in headers])
    for row in rows:
        sheet.append([book.cell(sheet, value) for value in row])
    return book.save()


def _stands_alone(grid: Grid) -> bool:
    return grid.detail or grid.export or len(grid.rows) > SUMMARY_ROWS


class _Summary:
    """The first sheet, which reads from top to bottom like the other reports."""

    def __init__(self, book: Book, across: int) -> None:
        self.book, self.count = book, 0
        self.widths = [_FIRST_WIDTH, *[_OTHER_WIDTH] * (across - 2), _LAST_WIDTH]
        self.sheet = book.sheet(say("reports.sheet-summary"), self.widths, landscape=across > 6)

    def row(self, values: Sequence[object], looks: Sequence[Look]) -> None:
        """The last value spreads over the columns that remain."""
        self.count += 1
        last, across = len(values), len(self.widths)
        if last < across:
            self.sheet.merged_cells.add(
                f"{get_column_letter(last)}{self.count}:{get_column_letter(across)}{self.count}"
            )
        cells = [self.book.cell(self.sheet, value, look) for value, look in zip(values, looks, strict=False)]
        cells += [self.book.cell(self.sheet, None, looks[-1]) for _ in range(across - last)]
        rooms = [*self.widths[: last - 1], sum(self.widths[last - 1 :])]
        self.book.append(self.sheet, self.count, cells, rooms, looks[0].size)

    def line(self, text: object, look: Look) -> None:
        if text:
            self.row([text], [look])

    def gap(self) -> None:
        self.count += 1
        self.sheet.row_dimensions[self.count].height = 8
        self.sheet.append([])

    def heading(self, text: object) -> None:
        self.gap()
        self.line(text, HEADING)

    def sources(self, provenance: Provenance) -> None:
        self.heading(say("reports.sources"))
        digests = [f"{source.file}  SHA-256 {source.sha256}" for source in provenance.inputs[:MOST_FILES]]
        for line in (*reading_lines(provenance, MOST_FILES), *digests, closing(provenance)):
            self.line(line, SMALL)

    def add(self, block: Block) -> None:
        match block:
            case Heading(text):
                self.heading(text)
            case Note(text, tone):
                self.gap()
                self.line(text, Look(ruled=False) if tone is Tone.PLAIN else tinted(tone)._replace(ruled=False))
            case Pairs(title, items) if items:
                self.heading(title)
                for item in items:
                    self.row(item, [TOTAL._replace(bold=False), Look(align="left")])
            case Grid() if block.rows and not block.detail and len(block.rows) <= SUMMARY_ROWS:
                if len(block.headers) <= len(self.widths):
                    self._grid(block)
            case Grid() if block.rows and block.title and not block.detail:
                self.heading(block.title)
                self.line(say("reports.on-its-sheet", count=len(block.rows)), Look(ruled=False))
            case Bars():
                self.add(block.as_grid())
            case FindingList(findings) if findings:
                self._grid(rule_grid(findings))
                for aside in asides(block):
                    self.add(aside)

    def _grid(self, grid: Grid) -> None:
        self.heading(grid.title)
        self.row(grid.headers, [HEADER] * len(grid.headers))
        for row in grid.rows:
            self.row(row, [BODY] * len(row))
        if grid.totals:
            self.row(grid.totals, [TOTAL] * len(grid.totals))
