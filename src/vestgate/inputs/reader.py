"""One job's reading: the files it opened, how it read them, and every problem it met."""

import hashlib
from collections.abc import Callable
from typing import TypeVar

from vestgate.inputs.files import Files, MemoryFiles, Source
from vestgate.model.problems import InputError, Problem
from vestgate.model.result import InputFile, Reading
from vestgate.model.where import Where
from vestgate.text import Message, say

T = TypeVar("T")


class Reader:
    def __init__(self, files: Files) -> None:
        self.files = files
        self.inputs: dict[str, InputFile] = {}
        self.readings: list[Reading] = []
        self.problems: list[Problem] = []

    def open(self, path: str, beside: str = "") -> Source:
        source = self.files.read(path, beside)
        self.inputs[source.name] = InputFile(source.name, hashlib.sha256(source.data).hexdigest())
        return source

    def named(self, path: str, where: Where) -> Source:
        """A file that another one names at `where`, which is blamed if it does not open."""
        try:
            return self.open(path.strip(), where.file)
        except InputError as error:
            raise InputError.at(where, say("common.placed", place=path, text=error.problems[0].message)) from None

    def once(self, read: "Callable[[Reader, Source], T]", source: Source) -> T:
        """A slow reading that depends on nothing but the source. Files that offer `recall` spare its repetition."""
        recall = getattr(self.files, "recall", None)
        if recall is None:
            return read(self, source)

        def afresh() -> tuple[T, Reader]:
            own = Reader(MemoryFiles({}))
            return read(own, source), own

        found: tuple[T, Reader] = recall((read, source.name, hashlib.sha256(source.data).digest()), afresh)
        self.readings += found[1].readings
        self.problems += found[1].problems
        return found[0]

    def problem(self, where: Where, message: Message) -> None:
        """Note a problem and carry on, so that the user learns of them all in one run."""
        self.problems.append(Problem(where, message))

    def finish(self) -> None:
        """Raise the problems noted so far, each once, file by file and in line order."""
        if self.problems:
            unique = {(problem.where, problem.render()): problem for problem in self.problems}
            files = list(dict.fromkeys(problem.where.file for problem in self.problems))
            raise InputError(sorted(unique.values(), key=lambda p: (files.index(p.where.file), p.where.line)))
