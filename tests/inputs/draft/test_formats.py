import zipfile
from io import BytesIO

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.draft_files import pdf_file
from scripts.make_sample_draft import TARGET, word_file
from tests.inputs.draft.texts import CLEAN, SAMPLE, findings, read
from vestgate.inputs.draft.formats.load import load_document
from vestgate.inputs.draft.read import read_draft
from vestgate.inputs.dump import to_data
from vestgate.inputs.files import MemoryFiles, Source
from vestgate.inputs.kinds import Kind, kind_of
from vestgate.inputs.reader import Reader
from vestgate.model.problems import InputError


def word_text(*elements, numbering=""):
    document = docx.Document()
    for at, xml in enumerate(elements):
        document.element.body.insert(at, parse_xml(xml.replace(">", f" {nsdecls('w')}>", 1)))
    for definition in parse_xml(f"<w:numbering {nsdecls('w')}>{numbering}</w:numbering>"):
        document.part.numbering_part.element.append(definition)
    output = BytesIO()
    document.save(output)
    return load_document(Source("a.docx", output.getvalue()))[0].text


def run(text, style=""):
    return f"<w:r><w:rPr>{style}</w:rPr><w:t>{text}</w:t></w:r>"


@pytest.mark.parametrize(
    ("name", "make"),
    [
        ("a.docx", lambda: word_file(SAMPLE)),
        ("shipped.docx", TARGET.read_bytes),
        ("a.pdf", lambda: pdf_file(SAMPLE)),
        ("open-sides.pdf", lambda: pdf_file(SAMPLE, height=5000, lines="open")),
        ("gbk.txt", lambda: SAMPLE.replace("\n", "\r\n").encode("gb18030")),
    ],
)
def test_every_format_gives_the_same_plan(name, make):
    assert to_data(read(make(), name).plan) == to_data(read(SAMPLE).plan)


@pytest.mark.parametrize("height", range(200, 330, 16))
@pytest.mark.parametrize("lines", ["grid", "horizontal"])
def test_page_breaks_anywhere_change_nothing(height, lines):
    found = read(pdf_file(CLEAN, height=height, lines=lines), "a.pdf")
    assert to_data(found.plan) == to_data(read(CLEAN).plan)
    assert found.plan.grants[0].tranches[0].origin.at().page > 3
    assert findings(found) == []


def test_tracked_changes_are_read_as_accepted():
    gone = "<w:del><w:r><w:delText>90</w:delText></w:r></w:del>"
    moved = f"<w:moveFrom>{run('旧')}</w:moveFrom>"
    ends_deleted = "<w:pPr><w:rPr><w:del/></w:rPr></w:pPr>"
    text = word_text(
        f"<w:p>{ends_deleted}{run('授予')}{gone}{moved}<w:ins>{run('80')}</w:ins></w:p>", f"<w:p>{run('万股')}</w:p>"
    )
    assert text == "授予80万股\n"


def test_hidden_text_and_note_marks_are_left_out():
    raised = run("1", '<w:vertAlign w:val="superscript"/>')
    assert word_text(f"<w:p>{run('共80')}{raised}{run('9', '<w:vanish/>')}{run('万股')}</w:p>") == "共80万股\n"


def test_a_struck_figure_does_not_join_the_one_that_replaces_it():
    document = docx.Document()
    document.add_paragraph("甲乙科技股份有限公司2026年股票期权激励计划（草案）")
    paragraph = document.add_paragraph("本激励计划拟授予股票期权")
    paragraph.add_run("100").font.strike = True
    paragraph.add_run("120万份。").font.strike = False
    document.save(output := BytesIO())
    reader = Reader(MemoryFiles({"a.docx": output.getvalue()}))
    assert read_draft(reader, reader.open("a.docx")).plan.grants[0].shares == 1_200_000
    assert "第 2 段中带删除线" in reader.readings[0].notes[0].render("zh")


def test_merged_cells_and_deleted_rows():
    def cell(text, merge=""):
        return f"<w:tc><w:tcPr>{merge}</w:tcPr><w:p>{run(text)}</w:p></w:tc>"

    rows = [
        cell("董事", '<w:vMerge w:val="restart"/>') + cell("甲"),
        "<w:trPr><w:del/></w:trPr>" + cell("", "<w:vMerge/>") + cell("乙"),
        cell("", "<w:vMerge/>") + cell("丙"),
        cell("合计", '<w:gridSpan w:val="2"/>'),
    ]
    table = "<w:tbl>" + "".join(f"<w:tr>{row}</w:tr>" for row in rows) + "</w:tbl>"
    assert word_text(table) == "|董事|甲|\n|董事|丙|\n|合计|\n"


def test_automatic_numbers_are_spelt_out():
    levels = "".join(
        f'<w:lvl w:ilvl="{at}"><w:start w:val="{start}"/><w:numFmt w:val="{style}"/><w:lvlText w:val="{text}"/></w:lvl>'
        for at, (start, style, text) in enumerate([(10, "chineseCounting", "第%1章"), (1, "decimal", "（%2）")])
    )
    numbering = f'<w:abstractNum w:abstractNumId="90">{levels}</w:abstractNum>'
    numbering += '<w:num w:numId="91"><w:abstractNumId w:val="90"/></w:num>'
    item = '<w:p><w:pPr><w:numPr><w:ilvl w:val="{}"/><w:numId w:val="91"/></w:numPr></w:pPr>' + run("甲") + "</w:p>"
    text = word_text(*map(item.format, (0, 1, 1, 0, 1)), numbering=numbering)
    assert text.split() == ["第十章甲", "（1）甲", "（2）甲", "第十一章甲", "（1）甲"]


def zipped(name, data):
    output = BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, data)
    return output.getvalue()


COMPOUND = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)


@pytest.mark.parametrize(
    ("name", "make", "advice"),
    [
        ("a.docx", lambda: b"", "empty"),
        ("a.doc", lambda: COMPOUND, "save it as .docx"),
        ("a.docx", lambda: COMPOUND + "EncryptedPackage".encode("utf-16-le"), "password"),
        ("a.docx", lambda: word_file(SAMPLE)[:3000], "damaged"),
        ("a.docx", lambda: zipped("xl/workbook.xml", "<a/>"), "not a .docx"),
        ("a.docx", lambda: zipped("word/document.xml", bytes(40 * 2**20)), "far longer"),
        ("a.docx", lambda: word_file(""), "scan"),
        ("a.pdf", lambda: pdf_file(SAMPLE, password="secret"), "password"),
        ("a.pdf", lambda: pdf_file("<table><tr><td></td><td></td></tr></table>", header=""), "scan"),
        ("a.pdf", lambda: pdf_file("鎶ュ憡鏈熷唴" * 200, header=""), "text layer is damaged"),
        ("a.pdf", lambda: b"%PDF-1.7 cut short", "incomplete"),
        ("a.txt", lambda: "董事会会议通知\n定于周五开会。", "No equity incentive plan"),
        ("a.txt", lambda: SAMPLE.replace("2026年限制性股票激励计划", "第一期员工持股计划"), "No equity incentive plan"),
        ("a.txt", lambda: SAMPLE.replace("（草案）", "的法律意见书"), "not the plan itself"),
    ],
)
def test_unusable_files_are_refused_with_advice(name, make, advice):
    with pytest.raises(InputError) as raised:
        read(make(), name)
    assert raised.value.render("en").startswith(name)
    assert advice in raised.value.render("en")


def test_a_plan_file_is_no_draft():
    assert kind_of(Source("plan.yaml", b"name: x")) is not Kind.DRAFT
    assert kind_of(Source("草案.PDF", b"")) is kind_of(Source("upload", TARGET.read_bytes())) is Kind.DRAFT


@given(
    st.lists(
        st.tuples(st.integers(0, len(SAMPLE)), st.integers(0, 60), st.text("0.,%万|\n（）十", max_size=3)), max_size=25
    )
)
def test_damaged_text_is_checked_or_refused_but_never_crashes(edits):
    text = SAMPLE
    for at, length, new in edits:
        text = text[:at] + new + text[at + length :]
    try:
        found = read(text)
    except InputError as error:
        assert error.problems[0].where.file == "草案.md"
    else:
        assert all(finding.message.render("en") for finding in findings(found, "breach", "warning", "unknown"))


@pytest.mark.parametrize(
    ("end", "start", "joined"),
    [
        ("8.1", "6%的", "8.16%"),
        ("160,000,0", "00股", "160,000,000股"),
        ("160,00", "0,000股", "160,000,000股"),
        ("1,600.12", "34万股", "1,600.1234万股"),
        ("13.42", "20个交易日", "13.42 20个"),
    ],
)
def test_a_figure_cut_by_a_lines_end_is_rejoined(end, start, joined):
    text = f"约占本激励计划草案公告时公司股本总额的比例和数量{end}\n{start}"
    assert joined in load_document(Source("草案.txt", text.encode()))[0].text
