"""An auditor's first run: a manifest row for each list that nothing in the batch names, as far as the list says."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import PureWindowsPath

from vestgate.api.common import Job
from vestgate.inputs.files import MemoryFiles, Source
from vestgate.inputs.kinds import TABLE_SUFFIXES, has_yaml_name
from vestgate.inputs.lists import list_headers, open_list, rival_sheets
from vestgate.inputs.manifest import Listed, is_manifest, read_manifest
from vestgate.inputs.own import own_output
from vestgate.inputs.plans import read_either
from vestgate.inputs.reader import Reader
from vestgate.inputs.tables.cells import text_of
from vestgate.inputs.tables.roster import read_roster
from vestgate.inputs.values import BadValue, normal, parse_date, parse_shares
from vestgate.model.problems import InputError
from vestgate.model.terms import board_of

_LINES_BELOW = 6  # footnotes may give the share capital
_CODE = re.compile(r"(?<![\d.,])(?:00[0-3]|30[0-2]|60[0-5]|68[89]|920|8[37]\d|430)\d{3}(?![\d股万]|[.,]\d)")
_NUMBERING = re.compile(
    r"(?i:s[hz]|bj)?\d{6,}(?:\.(?i:s[hz]|bj))?|^(?:附[件表] ?\d*|0\d+|\d\d?(?![\dA-Za-z])|\d+[.、)])"
)
_COMPANY = re.compile(
    r"(?:^|[\s_\-—/:、.)\]】])(?:关于)?((?!20\d\d)[*\dA-Za-z一-鿿](?:[\dA-Za-z一-鿿]|\([一-鿿]{2,4}\)){1,24}?)"
    r"(?:股份有限公司|(?=[\s_\-—:]*20\d\d))"
)
_FOLDER = re.compile(r"(?:^|/)\d{6}[ _-]*(?![^/]*(?:名单|激励|授予|20\d\d))([*\w]*[一-鿿][^\W_]*)/")  # 600001示例/
_NO_COMPANY = re.compile("名单|激励|附件|授予|股票|计划|截至|日期|公司于")
_PLAN = re.compile(
    r"20\d\d ?年度?(?:第.期)?(?:第[一二]类|限制性股票|股票期权|股权|与|和|及)+激励计划|第.{1,2}期\w{2,12}?激励计划"
)
_CAPITAL = re.compile(r"(?:总股本|股本总额)[为是:： ]*([\d,.]+ ?[万亿]?股?)(?![\d,.]*%)")
_GRANTED = re.compile(r"授[予权]日[期为是:： ]*(20\d\d[-/.年]\d\d?[-/.月]\d\d?)")
_INSTRUMENTS = {
    "第二类限制性股票": "第二类",
    "第一类限制性股票": "第一类",
    "股票期权": "期权",
    "限制性股票": "限制性股票",
}


def rows_for(files: Mapping[str, bytes]) -> list[dict[str, str]]:
    """Under the manifest's own headers."""
    named = {name for source in map(Source, files, files.values()) for name in _named_by(source, files)}
    tables = [name for name in sorted(files) if name not in named and name.lower().endswith(TABLE_SUFFIXES)]
    return [row for name in tables for row in _rows(Source(name, files[name]))]


def _named_by(source: Source, files: Mapping[str, bytes]) -> Iterator[str]:
    job = Job(files=MemoryFiles(files))
    with suppress(InputError):
        if has_yaml_name(source.name):
            read_either(job.reader, source)
        elif source.name.lower().endswith(TABLE_SUFFIXES) and is_manifest(source):
            yield source.name
            for entry in read_manifest(job.reader, source):
                for path in [row.roster for row in entry.rows] if isinstance(entry, Listed) else entry[:1]:
                    with suppress(InputError):
                        open_list(job.reader, path, source.name)
    yield from job.reader.inputs


def _rows(source: Source) -> Iterator[dict[str, str]]:
    """A row for the file, or for each of several sheets with a list. None for a table that is no grant list."""
    with suppress(InputError):
        headers = [] if own_output(source) else list_headers(source)
        sheets = _rivals(source) if headers[1:] else []
        shown = [header for header in headers if not header.sheet.hidden] or headers
        for header in [header for header in headers if header.sheet.name in sheets] or shown[:1]:
            sheet = header.sheet
            above, below = sheet.rows[: header.first], sheet.rows[max(len(sheet.rows) - _LINES_BELOW, header.last) :]
            titles, notes = ([" ".join(map(text_of, row)).strip() for row in rows] for rows in (above, below))
            names = [PureWindowsPath(source.name).stem, *titles, sheet.name]
            row = _said(source.name, [*map(normal, names)], header.text(header.found["shares"][0]), notes)
            if sheets:
                row["名单文件"] += f" [{sheet.name}]"
                row["是否预留"] = _reserve(sheet.name) or row["是否预留"]
            yield row


def _rivals(source: Source) -> list[str]:
    try:
        read_roster(Reader(MemoryFiles({})), source)
    except InputError as error:
        return rival_sheets(error)
    return []


def _reserve(words: str) -> str:
    return {(True, False): "是", (False, True): "否"}.get(("预留" in words, "首次" in words), "")


def _company(texts: list[str]) -> str:
    """The shortest name. A digit or a letter may be part of it, but a stock code, a date or a serial number is not."""
    bare = (_NUMBERING.sub(" ", text) for text in texts)
    names = [name for text in bare for name in _COMPANY.findall(text) if not _NO_COMPANY.search(name)]
    return min((name for name in names if re.search("[一-鿿]", name)), key=len, default="")


def _said(file: str, names: list[str], quantity: str, notes: list[str]) -> dict[str, str]:
    """`names` are the file's name, the titles and the sheet's name. Where they differ, a cell is left to the user."""
    named, whole = "\n".join(names), normal("\n".join([*names, *notes]))
    codes = _CODE.findall(named) or _CODE.findall(file)
    row = {
        "名单文件": file,
        "证券代码": _only([code for code in codes if board_of(code)]),
        "公司名称": _company(names) or _only(_FOLDER.findall(file)),
        "计划名称": _only(_PLAN.findall(named)),
        "激励工具": _instrument(quantity, named),
        "是否预留": _reserve(named),
    }
    with suppress(BadValue):
        row["总股本"] = str(parse_shares(_only(_CAPITAL.findall(whole))))
    with suppress(BadValue):
        row["授予日"] = parse_date(re.sub(r"\D", "-", _only(_GRANTED.findall(whole)))).isoformat()
    return row


def _only(found: list[str]) -> str:
    return found[0] if len(set(found)) == 1 else ""


def _instrument(quantity: str, named: str) -> str:
    """The quantity's header knows best: a title may name both instruments of a plan."""

    def found(text: str) -> list[str]:
        kinds = [kind for kind, word in _INSTRUMENTS.items() if word in text]
        return [kind for kind in kinds if not any(kind != other and other.endswith(kind) for other in kinds)]

    headed, titled = found(quantity.replace("份", "期权")), found(named)
    closer = [kind for kind in titled if any(kind.endswith(other) for other in headed)]
    return _only(closer or headed or titled)
