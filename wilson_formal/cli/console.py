"""Results go to standard output; progress and notes go to standard error."""

import json
import sys
import time
from collections.abc import Iterable, Iterator, Sized
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import IO, Any, TypeVar

from wilson_formal.files import replacing

T = TypeVar("T")

NEGATIVE, UNDECIDED = 1, 3


def say(lines: Iterable[str]) -> None:
    print("\n".join(lines))


def say_json(document: Any) -> None:
    print(json.dumps(document, indent=2, ensure_ascii=False))


def note(texts: Iterable[str]) -> None:
    for text in texts:
        print(f"note: {text}", file=sys.stderr)


def destination(output: Path | None) -> AbstractContextManager[IO[str]]:
    return nullcontext(sys.stdout) if output is None or str(output) == "-" else replacing(output)


def progress(items: Iterable[T], unit: str = "rows") -> Iterator[T]:
    """Counts on one line of a terminal, or a line every few seconds in a log. Quick work shows nothing."""
    total = f" of {len(items):,}" if isinstance(items, Sized) else ""
    live, due, shown = sys.stderr.isatty(), time.monotonic() + 0.5, False
    try:
        for done, item in enumerate(items):
            if time.monotonic() > due:
                print(f"{done:,}{total} {unit}", end="\r" if live else "\n", file=sys.stderr, flush=True)
                due, shown = time.monotonic() + (0.1 if live else 5), True
            yield item
    finally:
        if live and shown:
            print("\x1b[K", end="", file=sys.stderr, flush=True)
