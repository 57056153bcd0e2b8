"""Runs a batch's steps on several cores. Steps and items must pickle, as Windows starts each worker afresh."""

import gc
import os
import pickle
import signal
from collections import Counter, deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, Any, Generic, TypeVar

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

T = TypeVar("T")
R = TypeVar("R")

_LARGEST_CHUNK = 40
_kept: list[Any] = []  # in a worker, the contents of the parcels that it has sent

Chunks = deque[list[int]]  # the places of items that go to a worker together


class Parcel(Generic[T]):
    """What one step leaves for a later one."""

    def __init__(self, contents: T) -> None:
        self._contents = contents

    def open(self) -> T:
        return self._contents

    def __reduce__(self) -> tuple[Any, ...]:
        """Copying a plan costs a quarter as much as reading it, so the worker keeps it and sends a receipt."""
        _kept.append(self._contents)
        return _Receipt, (os.getpid(), len(_kept) - 1)


class _Receipt:
    def __init__(self, keeper: int, number: int) -> None:
        self.keeper, self.number = keeper, number
        self.copy: bytes | None = None  # fetched for a step that runs in another worker

    def open(self) -> Any:
        return _kept[self.number] if self.copy is None else pickle.loads(self.copy)

    def packed(self) -> bytes:
        return pickle.dumps(self.open())


class Workers:
    """This process alone, doing the steps in turn."""

    def map(
        self, step: Callable[[T], R], items: Sequence[T], parcels: Callable[[T], Sequence[Parcel[Any]]] | None = None
    ) -> Iterator[tuple[int, R]]:
        """Each item's place and outcome, in any order. `parcels` gives those that the step will open for an item."""
        return enumerate(_each(step, items))


class _Crew(Workers):
    def __init__(self, lines: "Mapping[int | None, Connection]") -> None:
        self._lines = lines  # by process id

    def map(
        self, step: Callable[[T], R], items: Sequence[T], parcels: Callable[[T], Sequence[Any]] | None = None
    ) -> Iterator[tuple[int, R]]:
        """An item goes to the worker that keeps most of its parcels or, if it has none, to the first that is free."""
        if parcels is None:
            chunks = self._chunks(range(len(items)), len(self._lines))
            return self._run(step, items, dict.fromkeys(self._lines, chunks))
        receipts = list(map(parcels, items))
        homes = [Counter(receipt.keeper for receipt in own).most_common(1)[0][0] for own in receipts]
        strays = [one for own, home in zip(receipts, homes, strict=True) for one in own if one.keeper != home]
        for at, copy in self._run(_Receipt.packed, strays, self._queues([stray.keeper for stray in strays])):
            strays[at].copy = copy
        return self._run(step, items, self._queues(homes))

    def _queues(self, homes: Sequence[int]) -> dict[int | None, Chunks]:
        return {pid: self._chunks([at for at, home in enumerate(homes) if home == pid], 1) for pid in self._lines}

    @staticmethod
    def _chunks(places: Sequence[int], workers: int) -> Chunks:
        size = max(1, min(_LARGEST_CHUNK, len(places) // (16 * workers)))
        return deque(list(places[start : start + size]) for start in range(0, len(places), size))

    def _run(
        self, step: Callable[[T], R], items: Sequence[T], queues: Mapping[int | None, Chunks]
    ) -> Iterator[tuple[int, R]]:
        from multiprocessing.connection import wait

        busy: dict[Any, tuple[Chunks, list[int]]] = {}

        def feed(line: Any, queue: Chunks) -> None:
            if queue:
                chunk = queue.popleft()
                line.send((step, [items[at] for at in chunk]))
                busy[line] = queue, chunk

        for pid, queue in queues.items():
            feed(self._lines[pid], queue)
        while busy:
            line: Any = wait(busy)[0]
            answer, (queue, chunk) = line.recv_bytes(), busy.pop(line)
            feed(line, queue)  # before unpacking, so that the worker does not wait
            yield from zip(chunk, pickle.loads(answer), strict=True)


def _each(step: Callable[[T], R], items: Sequence[T]) -> Iterator[R]:
    """A step's garbage is collected at once, so the next reuses its memory, and what is kept is walked only once."""
    for item in items:
        yield step(item)
        gc.collect(0)


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def with_workers(count: int, work: Callable[[Workers], R]) -> R:
    """Where processes cannot start, or one is lost with what it kept, the work is done afresh in this one."""
    if count > 1:
        with suppress(OSError, EOFError):
            return _with_crew(min(count, 32), work)  # Windows cannot wait on many more
    return work(Workers())


def _with_crew(count: int, work: Callable[[Workers], R]) -> R:
    from multiprocessing import Pipe, Process

    lines: dict[int | None, Connection] = {}
    processes = []
    try:
        for _ in range(count):
            ours, theirs = Pipe()
            with theirs:
                process = Process(target=_serve, args=(theirs, [ours, *lines.values()]), daemon=True)
                process.start()
            processes.append(process)
            lines[process.pid] = ours
        return work(_Crew(lines))
    finally:
        for process in processes:
            process.kill()
        for process in processes:
            process.join()
            lines[process.pid].close()


def _serve(line: "Connection", parents: "Sequence[Connection]") -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C reaches every process, and only the first should answer it
    gc.disable()
    for inherited in parents:  # else this process would not notice its parent's end
        inherited.close()
    with suppress(Exception):  # the parent does the work again, and reports the error if it meets it too
        while True:
            step, items = line.recv()
            line.send(list(_each(step, items)))
