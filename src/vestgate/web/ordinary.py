"""The page's company and plans as ordinary files. In a user's own file, only the changed keys are rewritten."""

import posixpath
from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import PurePosixPath
from typing import Any, NamedTuple

from vestgate.api.common import Job
from vestgate.inputs.bind import slot_named
from vestgate.inputs.dump import to_data, to_yaml
from vestgate.inputs.files import Source, decode, names_for
from vestgate.inputs.plans import read_company, read_plan
from vestgate.inputs.tree import Pairs, read_tree
from vestgate.model.company import Company
from vestgate.model.plan import Plan
from vestgate.model.problems import InputError
from vestgate.model.record import Record
from vestgate.model.roster import Roster
from vestgate.model.where import Where
from vestgate.text import say
from vestgate.web.upload import Upload, malformed
from vestgate.web.work import Work, facts_of, own_file, with_tables

_SOME_COMPANY = Company(name="-")  # an empty company would not be written at all


class ExactFiles:
    """Finds a file only where the command line would, and notes each that it was asked for."""

    def __init__(self, fetch: Callable[[str], bytes | None]) -> None:
        self.fetch = fetch
        self.asked: dict[str, bytes | None] = {}

    def read(self, path: str, beside: str = "") -> Source:
        for name in names_for(path, beside):
            if name not in self.asked:
                self.asked[name] = self.fetch(name)
            if (data := self.asked[name]) is not None:
                return Source(name, data)
        raise InputError.at(Where(path), say("inputs.no-file"))


class Part(NamedTuple):
    """The company or one plan: the file that it is kept in, and what it is made from."""

    file: str
    main: str
    changes: Mapping[str, Any]

    @classmethod
    def all_of(cls, upload: Upload) -> list["Part"]:
        """The company comes first."""
        try:
            parts = [cls(part["file"], part["main"], dict(part["changes"])) for part in upload.fields["parts"]]
        except (LookupError, TypeError, ValueError):
            raise malformed() from None
        if not parts or not all(isinstance(part.file, str) and part.file for part in parts):
            raise malformed()
        return parts


class Ordinary(NamedTuple):
    files: dict[str, bytes]  # all that were sent, with the parts' files in their place
    facts: dict[str, Any]  # by file, for each part that has no mistake in it
    failed: dict[str, InputError]


def ordinary(upload: Upload) -> Ordinary:
    company, *plans = Part.all_of(upload)
    made, seen = Ordinary(dict(upload.files), {}, {}), upload.mapping("seen")
    for part in (*plans, company):
        try:
            if part is company:
                written = [plan.file for plan in plans if plan.file in made.files or plan.file in seen]
                _company(upload, part, written if _may_list(upload, written, made) else [], made)
            else:
                _plan(upload, part, company.file, made)
        except InputError as error:
            made.failed[part.file] = error
    made.files.setdefault(company.file, b"format: 1\n")
    return made


def _may_list(upload: Upload, plans: list[str], made: Ordinary) -> bool:
    """A company's `plans` says that it has no others. That takes the user's word, or each plan's own."""
    return bool(upload.fields.get("all_plans")) or all("other_plans" in made.facts.get(file, ()) for file in plans)


def among_plans(upload: Upload, wanted: bool) -> Upload:
    """The request with the company's other plans as they now stand; if they are not `wanted`, with none."""
    if "parts" not in upload.fields:
        return upload
    files: dict[str, bytes] = {}
    for part in Part.all_of(upload)[1:] if wanted else ():
        if part.file != upload.text("file"):
            try:
                plan = replace(_typed(upload, part)[1], company=Company())
            except InputError:
                raise InputError.at(Where(""), say("web.other-plan", name=PurePosixPath(part.file).stem)) from None
            files[part.file] = _plan_text(upload, part, plan, "").encode()
    changes = {**upload.mapping("changes"), "company.plans": list(files) if wanted else None}
    own = {**upload.mapping("own"), **dict.fromkeys(files, True)}
    return Upload({**upload.fields, "changes": changes, "own": own}, {**upload.files, **files})


def _typed(upload: Upload, part: Part) -> tuple[Plan, Plan]:
    return Work(replace(upload, fields={"main": part.main, "changes": part.changes})).versions()


def _company(upload: Upload, part: Part, plans: list[str], made: Ordinary) -> None:
    read, changed = _typed(upload, part)
    company = replace(changed.company, plans=tuple(plans) or None)
    keys = {path.split(".")[1] for path in part.changes if "." in path}
    keys |= {"plans"} if read.company.plans != company.plans else set()

    def is_true(files: ExactFiles) -> bool:
        return bool(to_data(read_company(Job(files=files).reader, files.read(part.file))) == to_data(company))

    made.files[part.file] = _text(upload, part, company, to_yaml(company, upload.lang, lambda _: None), keys, is_true)
    made.facts[part.file] = to_data(replace(company, plans=None))


def _plan(upload: Upload, part: Part, company: str, made: Ordinary) -> None:
    read, plan = _typed(upload, part)
    keys = {path.split(".")[0] for path in part.changes}
    keys |= {"company"} if read.company.origin.at().file != company else set()
    facts = facts_of(replace(plan, company=Company()), part.main)

    def is_true(files: ExactFiles) -> bool:
        files.asked.setdefault(company, b"format: 1\n")
        again = read_plan(Job(files=files).reader, files.read(part.file))
        return facts_of(replace(again, company=Company()), part.file) == facts

    text = _plan_text(upload, part, replace(plan, company=_SOME_COMPANY), company)
    made.files[part.file] = _text(upload, part, plan, text, keys, is_true)
    made.facts[part.file] = {key: value for key, value in facts.items() if key != "company"}


def _plan_text(upload: Upload, part: Part, plan: Plan, company: str) -> str:
    def relative(name: str) -> str:
        return posixpath.relpath(f"/{name}", posixpath.dirname(f"/{part.file}"))

    def apart(value: Any) -> str | None:
        name = company if isinstance(value, Company) else isinstance(value, Roster) and own_file(value, part.main)
        return relative(name) if name else None

    return to_yaml(with_tables(plan, relative), upload.lang, apart)


def _text(
    upload: Upload, part: Part, record: Record, whole: str, keys: Collection[str], is_true: Callable[[ExactFiles], bool]
) -> bytes:
    """The user's file with these keys replaced, if that reads back as the record. Otherwise the whole new text."""
    if part.main == part.file:
        with suppress(InputError):
            own = Source(part.file, upload.files[part.file])
            data = _spliced(type(record), own, Source(part.file, whole.encode()), keys) if keys else own.data
            if is_true(ExactFiles({**upload.files, part.file: data}.get)):
                return data
    return whole.encode()


def _spliced(cls: type, old: Source, new: Source, keys: Collection[str]) -> bytes:
    (lines, spans), (new_lines, new_spans) = _spans(cls, old), _spans(cls, new)
    fresh = {key: new_lines[span] for key, span in new_spans.items() if key in keys}
    for key, span in reversed(spans.items()):
        if key in keys:
            lines[span] = fresh.pop(key, [])
    return "".join(f"{line}\n" for block in (lines, *fresh.values()) for line in block).encode()


def _spans(cls: type, source: Source) -> tuple[list[str], dict[str, slice]]:
    """A file's lines, and those of each key. The comments that follow a value belong to the next key."""
    lines, tree = decode(source).replace("\r\n", "\n").removesuffix("\n").split("\n"), read_tree(source)
    keys = [key for key, _ in tree.pairs] if isinstance(tree, Pairs) else []
    starts = [min(key.where.line, len(lines)) - 1 for key in keys]
    spans = {}
    for key, start, stop in zip(keys, starts, [*starts[1:], len(lines)], strict=False):
        last = max((at for at in range(start, stop) if lines[at].strip()[:1] not in ("", "#")), default=start)
        if slot := slot_named(cls, key.text or ""):
            spans[slot.key] = slice(start, last + 1)
    return lines, spans
