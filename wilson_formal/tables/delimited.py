"""CSV and its relatives: finds the delimiter and the header, and gives the rows under it."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from typing import TextIO

from wilson_formal.errors import WilsonError, shown

Row = tuple[int, list[str]]

MAX_LINE = 1 << 20
_DELIMITERS = ",;\t| "
_LINES_ABOVE_HEADER = 100


class Delimited:
    """`is_header` recognises the header among the first rows. If there is none, `headings` is empty."""

    def __init__(self, open_text: Callable[[], TextIO], name: str, is_header: Callable[[Sequence[str]], bool]) -> None:
        self._open, self._name = open_text, name
        with open_text() as stream:
            self.top = list(islice(self._lines(stream), _LINES_ABOVE_HEADER))
        self.headings: list[str] = []
        self.header_line, self.delimiter = 0, ","
        for number, line in enumerate(self.top, 1):
            for delimiter in _DELIMITERS:
                # A title in plain words is not a header whose columns are separated by spaces.
                if is_header(split(line.lstrip("# "), delimiter)) and (
                    delimiter != " " or self._numbers_follow(number)
                ):
                    self.take_header(number, delimiter)
                    return

    def take_header(self, number: int, delimiter: str) -> None:
        below = [line for line in self.top[number:] if line.strip()][:3]
        line = re.sub(r"^# +|^#(?=\w)", "", self.top[number - 1])  # NumPy writes its header as a comment.
        self.headings = [cell.strip().lstrip("\ufeff") for cell in split(line, delimiter)] or [""]
        if len(self.headings) == 1 and below and (row_name := re.match(r'"[^"]*"([ \t;])\S', below[0])):
            delimiter = row_name[1]
        self.header_line, self.delimiter = number, delimiter
        # R's write.table gives row names no heading. They are quoted, or count from 1.
        rows = [split(line, delimiter) or [""] for line in below]
        named = all(line.startswith('"') for line in below) or [row[0] for row in rows] == ["1", "2", "3"][: len(rows)]
        if named and all(len(row) == len(self.headings) + 1 for row in rows) and any(row[-1] for row in rows):
            self.headings.insert(0, "")

    def _numbers_follow(self, number: int) -> bool:
        below = next((line for line in self.top[number:] if line.strip()), "")
        return len(split(below, " ")) > 1 and bool(re.search(r"(^|\s)[0-9.]+([eE][-+]?[0-9]+)?(\s|$)", below))

    def rows(self) -> Iterator[Row]:
        width, repeated = len(self.headings), [heading for heading in self.headings if heading]
        with self._open() as stream:
            lines = islice(self._lines(stream), self.header_line, None)
            spaced = self.delimiter == " "
            reader = csv.reader(
                map(str.strip, lines) if spaced else lines, delimiter=self.delimiter, skipinitialspace=True, strict=True
            )
            number = self.header_line + 1
            try:
                for cells in reader:
                    filled = [text for cell in cells if (text := cell.strip().strip("\ufeff\x1a"))]
                    comment = filled and filled[0].startswith("# ") and len(filled) < max(width, 2)
                    if any(cell.strip() for cell in cells[width:]) and not comment:
                        raise WilsonError(
                            f"{self._name}, line {number}, column {width + 1}: {shown(cells[width])} has no heading; "
                            f"put quotes around any cell that contains {self.delimiter!r}"
                        )
                    if filled and filled != repeated and not comment:
                        yield number, cells[:width] + [""] * (width - len(cells))
                    number = self.header_line + reader.line_num + 1
            except csv.Error as error:
                raise WilsonError(f"{self._name}, line {number}: {error}; check the quotes") from None

    def _lines(self, stream: TextIO) -> Iterator[str]:
        for number, line in enumerate(iter(lambda: stream.readline(MAX_LINE), ""), 1):
            if len(line) == MAX_LINE:
                raise WilsonError(f"{self._name}, line {number}: a line must have fewer than {MAX_LINE:,} characters")
            yield line


def split(line: str, delimiter: str) -> list[str]:
    try:
        return next(
            csv.reader([line.strip() if delimiter == " " else line], delimiter=delimiter, skipinitialspace=True), []
        )
    except csv.Error:
        return []
