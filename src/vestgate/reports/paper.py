"""A Word document of paragraphs and ruled tables, whose heights are known before it is opened."""

import io
import math
import re
from collections.abc import Mapping, Sequence
from datetime import date, datetime, time
from typing import Any
from xml.sax.saxutils import escape

import docx
from docx.enum.section import WD_ORIENT
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Cm, Pt, RGBColor

from vestgate.reports.columns import width
from vestgate.reports.palette import INKS, MUTED, NAVY, TINTS
from vestgate.reports.report import Grid, Tone, tone_of
from vestgate.reports.wording import is_number, number_columns, word
from vestgate.text import Lang, Term

SHORT_CM, LONG_CM, MARGIN_CM = 21, 29.7, 2.2
PAGE_POINTS = Cm(LONG_CM - 2 * MARGIN_CM).pt
LONGEST_LABEL = 32  # in half-width characters
_CELL_MARGINS = 11  # points, both sides together
_BORDER = "9AA4B2"
# Chinese font, size, ink, and in points the exact height of a line and the space before and after.
_STYLES = {
    "Normal": ("宋体", 10.5, INKS[Tone.PLAIN], 16, 3, 3),
    "Title": ("黑体", 18, NAVY, 26, 0, 4),
    "Subtitle": ("宋体", 12, INKS[Tone.PLAIN], 18, 0, 2),
    "Heading 1": ("黑体", 12, NAVY, 18, 10, 4),
    "Cell": ("宋体", 9, INKS[Tone.PLAIN], 13, 2, 2),
    "Note": ("宋体", 9, INKS[Tone.PLAIN], 14, 6, 3),
    "Gap": ("宋体", 6, MUTED, 6, 0, 0),
    "Small": ("宋体", 8, MUTED, 12, 2, 2),
    "Signatures": ("宋体", 10.5, INKS[Tone.PLAIN], 16, 20, 0),
}


class Paper:
    def __init__(self, lang: Lang, names: Mapping[str, str], landscape: bool) -> None:
        self.lang = lang
        self.used = 0.0  # points down the page, were it endless
        self._names = names
        self._paths = re.compile("|".join(map(re.escape, sorted(names, key=len, reverse=True))) or "(?!)")
        self._document: Any = docx.Document()
        self._lay(self._document.sections[0], landscape)
        self._ids = {name: self._style(name, *look) for name, look in _STYLES.items()}
        footer = self._document.sections[0].footer.paragraphs[0]
        footer.alignment = WD_ALIGN_PARAGRAPH.CENTER
        footer._p.append(OxmlElement("w:fldSimple", {qn("w:instr"): "PAGE"}))
        self._end = self._document.element.body.sectPr

    def _lay(self, section: Any, landscape: bool) -> None:
        across, down = (LONG_CM, SHORT_CM) if landscape else (SHORT_CM, LONG_CM)
        section.orientation = WD_ORIENT.LANDSCAPE if landscape else WD_ORIENT.PORTRAIT
        section.page_width, section.page_height = Cm(across), Cm(down)
        section.left_margin = section.right_margin = section.top_margin = section.bottom_margin = Cm(MARGIN_CM)
        self._across = Cm(across - 2 * MARGIN_CM).pt

    def _style(self, name: str, chinese_font: str, size: float, ink: str, line: int, before: int, after: int) -> str:
        styles = self._document.styles
        style = styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        style.font.size, style.font.italic, style.font.color.rgb = Pt(size), False, RGBColor.from_string(ink)
        for inherited in style.element.xpath("w:pPr/w:pBdr | w:pPr/w:contextualSpacing | w:rPr/w:spacing"):
            inherited.getparent().remove(inherited)
        # The template names theme fonts, which would win over ours.
        fonts = style.element.get_or_add_rPr().get_or_add_rFonts()
        fonts.attrib.clear()
        for script, font in {"ascii": "Times New Roman", "hAnsi": "Times New Roman", "eastAsia": chinese_font}.items():
            fonts.set(qn(f"w:{script}"), font)
        if self.lang == "zh":  # else quotation marks are set as Latin, and a line may begin with a comma
            style.element.rPr.append(OxmlElement("w:lang", {qn("w:eastAsia"): "zh-CN"}))
        spacing = style.paragraph_format
        spacing.line_spacing, spacing.space_before, spacing.space_after = Pt(line), Pt(before), Pt(after)
        spacing.keep_with_next = name in ("Heading 1", "Gap", "Small")
        if name.endswith(("Title", "title")):
            spacing.alignment = WD_ALIGN_PARAGRAPH.CENTER
        return str(style.style_id)

    def new_page(self, landscape: bool) -> None:
        """Begins a section. The last one ends with a paragraph that is already there, so no page is left blank."""
        section = self._document.add_section()
        closing = self._end.getprevious()
        closing.getprevious().get_or_add_pPr().append(closing.pPr.sectPr)
        closing.getparent().remove(closing)
        self._lay(section, landscape)

    def word(self, value: object) -> str:
        """The board has no use for the folders on someone's computer."""
        return self._paths.sub(lambda path: self._names[path[0]], word(value, self.lang))

    def height(self, text: object, style: str = "Normal", across: float = 0) -> float:
        """In points, erring on the long side."""
        _, size, _, line, before, after = _STYLES[style]
        length, across = width(self.word(text)) * size / 2, across or self._across
        lines = 1 if length <= across else math.ceil(length / (across - size))  # a line may break a character early
        return lines * line + before + after

    def table_height(self, grid: Grid, shares: Sequence[int]) -> float:
        rooms = [self._across * share / sum(shares) - _CELL_MARGINS for share in shares]
        return sum(
            1 + max(self.height(value, "Cell", room) for value, room in zip(row, rooms, strict=False))
            for row in _rows(grid)
        )

    def paragraph(self, text: object, style: str = "Normal", tone: Tone = Tone.PLAIN, bold: bool = False) -> None:
        self.used += self.height(text, style)
        self._append("p", self._text(text, style, tone, bold))

    def centred(self, text: object, style: str) -> None:
        self.used += self.height(text, style)
        self._append("p", self._text(text, style, form='<w:jc w:val="center"/>'))

    def table(self, grid: Grid, shares: Sequence[int] = ()) -> None:
        """Written as one piece of XML: python-docx takes a millisecond for each cell."""
        shares = shares or self.shares(grid)
        twips = [round(20 * self._across * share / sum(shares)) for share in shares]
        right = number_columns(grid.rows)
        worded = {
            column
            for row in grid.rows
            for column, value in enumerate(row)
            if value not in (None, "") and not isinstance(value, Term)
        }
        labelled = not grid.headers and all(width(self.word(row[0])) <= LONGEST_LABEL for row in grid.rows)
        sides = ("top", "left", "bottom", "right", "insideH", "insideV")
        xml = [
            f'<w:tblPr><w:tblStyle w:val="TableGrid"/><w:tblW w:w="{sum(twips)}" w:type="dxa"/><w:jc w:val="center"/>',
            "<w:tblBorders>",
            *(f'<w:{side} w:val="single" w:sz="4" w:color="{_BORDER}"/>' for side in sides),
            '</w:tblBorders><w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>',
            *(f'<w:gridCol w:w="{room}"/>' for room in twips),
            "</w:tblGrid>",
        ]
        for row in _rows(grid):
            head = row is grid.headers
            xml.append(f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * head}</w:trPr>")
            for column, room in enumerate(twips):
                value = row[column] if column < len(row) else ""
                strong = head or row is grid.totals or (labelled and column == 0)
                align = "center" if head or column not in worded else "right" if column in right else "left"
                xml.append(self._cell(value, room, strong, "<w:keepNext/>" * head + f'<w:jc w:val="{align}"/>'))
            xml.append("</w:tr>")
        self._append("tbl", "".join(xml))

    def shares(self, grid: Grid) -> list[int]:
        """A header may wrap, and so may a sentence, but a figure or a date must not."""
        body = _rows(grid)[bool(grid.headers) :]
        columns = [[row[at] for row in body if at < len(row)] for at in range(max(map(len, _rows(grid))))]
        wanted = [min(max([5, *(width(self.word(value)) for value in column)]), 90) + 4 for column in columns]
        rigid = [any(is_number(value) or isinstance(value, date) for value in column) for column in columns]
        room = self._across / (_STYLES["Cell"][1] / 2)
        for most in range(max(wanted), 7, -1):
            shares = [share if fixed else min(share, most) for share, fixed in zip(wanted, rigid, strict=True)]
            if sum(shares) <= room:
                break
        return shares

    def _cell(self, value: object, twips: int, strong: bool, form: str) -> str:
        tone = tone_of(value)
        strong = strong or tone is not Tone.PLAIN
        fill = f'<w:shd w:val="clear" w:color="auto" w:fill="{TINTS[tone]}"/>' if strong else ""
        return (
            f'<w:tc><w:tcPr><w:tcW w:w="{twips}" w:type="dxa"/>{fill}<w:vAlign w:val="center"/></w:tcPr>'
            f"<w:p>{self._text(value, 'Cell', tone, strong, form)}</w:p></w:tc>"
        )

    def _text(self, value: object, style: str, tone: Tone = Tone.PLAIN, bold: bool = False, form: str = "") -> str:
        look = '<w:rFonts w:hint="eastAsia"/>' * (self.lang == "zh") + "<w:b/>" * bold
        look += "" if tone is Tone.PLAIN else f'<w:color w:val="{INKS[tone]}"/>'
        return (
            f'<w:pPr><w:pStyle w:val="{self._ids[style]}"/>{form}</w:pPr>'
            f'<w:r><w:rPr>{look}</w:rPr><w:t xml:space="preserve">{escape(self.word(value))}</w:t></w:r>'
        )

    def _append(self, tag: str, inner: str) -> None:
        self._end.addprevious(parse_xml(f"<w:{tag} {nsdecls('w')}>{inner}</w:{tag}>"))

    def save(self, title: object, day: date | None) -> bytes:
        properties = self._document.core_properties
        properties.title, properties.comments = self.word(title)[:255], ""
        properties.author = properties.last_modified_by = "Vestgate"
        if day:
            properties.created = properties.modified = datetime.combine(day, time())
        data = io.BytesIO()
        self._document.save(data)
        return data.getvalue()


def _rows(grid: Grid) -> list[Sequence[object]]:
    return [row for row in (grid.headers, *grid.rows, grid.totals) if row]
