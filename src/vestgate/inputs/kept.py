"""A company's folder. Beside its ordinary files, the page keeps a note of its plans, with their drafts and papers."""

import json
import os
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from vestgate.inputs.files import DiskFiles, Files, names_for
from vestgate.inputs.kinds import Kind, has_yaml_name, kind_of
from vestgate.inputs.plans import under
from vestgate.inputs.tree import Items, Scalar, read_tree
from vestgate.model.company import Company
from vestgate.model.problems import InputError
from vestgate.model.where import Where
from vestgate.text import say

NOTE = ".page.json"
DEEPEST = 3  # levels of the folder in which a plan may lie

_SHAPES = {"company": str, "plans": dict, "files": list, "asked": dict, "clearances": list, "pending": dict}


class KeptPlan(NamedTuple):
    """Paths that lead from the working directory."""

    draft: str = ""
    papers: tuple[str, ...] = ()
    unfinished: bool = False  # the page holds entries with a mistake in them, which the files lack


def read_note(data: bytes | None, name: str = NOTE) -> dict[str, Any]:
    """A damaged note is refused, because saving over it would lose the clearances."""
    with suppress(ValueError, TypeError, RecursionError):
        note = {key: shape() for key, shape in _SHAPES.items()} | dict(json.loads(data or "{}"))
        if all(isinstance(note[key], shape) for key, shape in _SHAPES.items()):
            return note
    raise InputError.at(Where(name), say("web.bad-note"))


def _note_in(files: Files, folder: Path) -> dict[str, Any]:
    """Only a disk has folders: the page sends what its note says with each request."""
    path = folder / NOTE
    there = isinstance(files, DiskFiles) and os.path.isfile(path)  # noqa: PTH113
    return read_note(files.read(str(path)).data if there else None, str(path))


def kept_plan(files: Files, plan: str) -> KeptPlan:
    """What the page holds beside this plan file."""
    path = Path(plan)
    for depth in range(1, DEEPEST + 1):
        folder = Path(os.path.normpath(path.joinpath(*[".."] * depth)))
        name = "/".join(Path(os.path.abspath(plan)).parts[-depth:])  # noqa: PTH100
        note = _note_in(files, folder)
        if isinstance(own := note["plans"].get(name), Mapping):
            draft, papers = own.get("draft"), own.get("papers")
            return KeptPlan(
                str(folder / str(draft)) if draft else "",
                tuple(str(folder / str(paper)) for paper in papers) if isinstance(papers, list) else (),
                not note["pending"].keys().isdisjoint((name, note["company"])),
            )
    return KeptPlan()


def with_kept_plans(files: Files, company: Company) -> Company:
    """A company that lists no `plans`, as nobody has said that they are all there, still has those in its folder."""
    if company.plans is not None:
        return company
    path = Path(company.origin.at("plans").file)
    note = _note_in(files, path.parent)
    plans = tuple(name for name in note["plans"] if (path.parent / name).is_file())
    return replace(company, plans=plans) if plans and note["company"] == path.name else company


def file_for(files: Files, path: str) -> str:
    """What a folder stands for: its only plan, or else its company. Any other path stands for itself."""
    if not (isinstance(files, DiskFiles) and os.path.isdir(path)):  # noqa: PTH112
        return path
    plans, companies = _held_in(files, Path(path))
    if len(plans) == 1 and not any(listed_plans(files, str(one))[1:] for one in companies):
        return str(plans[0])
    if len(companies) == 1:
        return str(companies[0])
    names = [one.name for one in (*companies, *plans)]
    raise InputError.at(Where(path), say("inputs.which-file", names=names) if names else say("inputs.is-folder"))


def _held_in(files: Files, folder: Path) -> tuple[list[Path], list[Path]]:
    """Its plan files and its company files: by the page's note, or else by what they hold."""
    note = _note_in(files, folder)
    if note["company"]:
        return [folder / name for name in note["plans"] if (folder / name).is_file()], [folder / note["company"]]
    found = (one for one in sorted(folder.glob("*")) if has_yaml_name(one.name) and one.is_file())
    kinds = {one: kind_of(files.read(str(one))) for one in found}
    plans = [one for one, kind in kinds.items() if kind in (Kind.PLAN, Kind.EITHER) and one.stem != "company"]
    return plans, [one for one, kind in kinds.items() if kind is not Kind.OTHER_YAML and one not in plans]


def listed_plans(files: Files, company: str) -> list[str]:
    """The plans that a company file lists, even while another of its keys has a mistake."""
    with suppress(InputError):
        for _, value in under(Company, read_tree(files.read(company)), "plans") if company else ():
            items = value.items if isinstance(value, Items) else [value]
            return [names_for(item.text, company)[0] for item in items if isinstance(item, Scalar) and item.text]
    return []
