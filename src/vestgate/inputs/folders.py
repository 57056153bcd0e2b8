"""Everything in a folder: its files, and what is not looked into, with the reason."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from vestgate.inputs.files import Files
from vestgate.inputs.kinds import TABLE_SUFFIXES
from vestgate.inputs.lists import list_headers
from vestgate.inputs.manifest import Failure
from vestgate.inputs.own import own_output
from vestgate.model.problems import InputError, Problem
from vestgate.model.where import Where
from vestgate.text import Message, say

_NOT_USERS = (".", "~$", "__MACOSX")  # hidden files, and Word's lock beside an open document
_SYSTEM = ("thumbs.db", "desktop.ini")
_OUTPUT_SUFFIXES = (".html", ".htm", ".json", ".ics")  # besides those that a table or a draft may have


class Unopened(NamedTuple):
    path: str
    reason: Message | None = None  # None where it turns on whether a plan names the file


def contents(folder: str) -> Iterator[str | Unopened | Failure]:
    """At any depth, in the same order on every system. A folder that cannot be listed is reported, not passed over."""
    errors: list[OSError] = []
    for parent, folders, names in os.walk(Path(folder), onerror=errors.append):
        for name in sorted(names) + sorted(folders):
            path = os.path.join(parent, name).removeprefix(os.curdir + os.sep)
            if name.startswith(_NOT_USERS) or name.lower() in _SYSTEM:
                yield Unopened(path, say("files.hidden"))
            elif name not in folders:
                yield path
            elif os.path.islink(path):
                yield Unopened(path, say("files.linked"))
        folders[:] = sorted(name for name in folders if not name.startswith(_NOT_USERS))
    for error in errors:
        name = str(error.filename)
        yield name, (Problem(Where(name), say("inputs.unreadable", cause=error.strerror)),)


def why_unread(path: str, files: Files) -> Message:
    """For a file that is no plan and that nothing names. A grant list is told from other tables, as it wants a row."""
    is_table = path.lower().endswith(TABLE_SUFFIXES)
    if not (is_table or path.lower().endswith(_OUTPUT_SUFFIXES)):
        return say("files.other")
    try:
        source = files.read(path)
        if own := own_output(source):
            return own
        return say("files.other" if not is_table else "files.list" if list_headers(source) else "files.table")
    except InputError as error:
        return error.problems[0].message
