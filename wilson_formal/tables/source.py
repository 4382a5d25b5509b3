"""Opens a file or standard input as a table, whatever its encoding and format."""

import re
import shutil
import sys
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TextIO

from wilson_formal.errors import WilsonError
from wilson_formal.files import scratch
from wilson_formal.tables.decoding import detect_encoding
from wilson_formal.tables.delimited import Delimited
from wilson_formal.tables.records import Records

_JSON_START = re.compile(r'[\s\ufeff]*(\{\s*["}]|\[\s*([\[\]{"0-9]|true|false))')


@dataclass
class Source:
    """Text that can be read more than once. `notes` collects what a user should know of how it was read."""

    name: str
    path: Path
    encoding: str
    notes: list[str]

    def open(self) -> TextIO:
        return self.path.open(encoding=self.encoding, newline="")

    def table(self, is_header: Callable[[Sequence[str]], bool]) -> Delimited | Records:
        with self.open() as stream:
            start = stream.read(4096)
        if not start.strip():
            raise WilsonError(f"{self.name} is empty")
        try:
            return (
                Records(self.open, self.name)
                if _JSON_START.match(start)
                else Delimited(self.open, self.name, is_header)
            )
        except RecursionError:
            raise WilsonError(f"{self.name} is nested too deeply") from None


@contextmanager
def open_source(file: str | Path, encoding: str | None = None) -> Iterator[Source]:
    """The file, or standard input for "-"."""
    path, name = Path(file), "standard input" if file == "-" else str(file)
    with ExitStack() as stack:
        try:
            if file == "-" or not path.is_file():  # A pipe can be read only once.
                stream = sys.stdin.buffer if file == "-" else stack.enter_context(path.open("rb"))
                path = stack.enter_context(scratch(Path(tempfile.gettempdir())))
                path.touch(mode=0o600, exist_ok=False)
                with path.open("wb") as copy:
                    shutil.copyfileobj(stream, copy)
            encoding, guessed = detect_encoding(path, name, encoding)
        except OSError as error:
            raise WilsonError(f"cannot read {name}: {error.strerror}") from None
        guess = f"{name} is not UTF-8 and was read as {encoding}; if its text looks wrong, give --encoding."
        yield Source(name, path, encoding, [guess] * guessed)
