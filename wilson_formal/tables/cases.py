"""A table whose rows are the inputs of intervals, and perhaps their results."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any

from wilson_formal.errors import WilsonError, shown
from wilson_formal.tables import cells, columns
from wilson_formal.tables.delimited import Delimited
from wilson_formal.tables.source import Source

_COUNTS = ("successes", "n", "population")
_FLAGS = ("unsampled", "continuity")


class CaseTable:
    """`options` give the quantities that have no column."""

    def __init__(self, source: Source, options: Mapping[str, Any], results: bool = False) -> None:
        self.source, self.options = (source, {name: value for name, value in options.items() if value is not None})
        self.table = table = source.table(columns.is_header)
        self.headings = table.headings
        place = source.name + (f", line {table.header_line}" if isinstance(table, Delimited) else "")
        if not columns.is_header(self.headings):
            raise WilsonError(
                f"{source.name} has no header with columns for successes (or x, k, count) and n (or trials, nobs)"
                + (f"; it starts with {shown(table.top[0].strip())}" if isinstance(table, Delimited) else "")
            )
        self.positions = columns.locate(self.headings, columns.SYNONYMS if results else columns.INPUTS, place)
        for name in ("lower", "upper") if results else ():
            if name not in self.positions:
                raise WilsonError(f"{place}: there is no column {name}, so there are no results to check")
        self._levels = [name for name in columns.LEVELS if name in self.positions]
        for name in self.options:
            if rivals := self._levels if name in columns.LEVELS else [name] * (name in self.positions):
                raise WilsonError(f"{place}: {name} is given as an option and {rivals[0]} as a column; give only one")
        if not self._levels and not self.options.keys() & set(columns.LEVELS):
            source.notes.append(f"{source.name} has no column alpha, confidence or z, so alpha = 0.05 is assumed.")

    def __iter__(self) -> Iterator[tuple[int, list[str], dict[str, Any]]]:
        """Each row's line, its cells, and its quantities by name in standard spelling."""
        line = 0
        for line, row in self.table.rows():
            values = dict(self.options)
            for name, position in self.positions.items():
                try:
                    if (value := self._value(name, row[position])) is not None:
                        values[name] = value
                    elif name in ("successes", "n", "proportion"):
                        raise WilsonError(f"{name} is missing")
                except WilsonError as error:
                    raise self.error(line, error, name) from None
            if self._levels and not any(name in values for name in self._levels):
                raise self.error(line, WilsonError(f"{self._levels[0]} is missing"))
            yield line, row, values
        if not line:
            raise WilsonError(f"{self.source.name} has a header but no rows")

    def error(self, line: int, problem: WilsonError, name: str | None = None) -> WilsonError:
        """The problem with its place. The column is that of the first quantity that the message names."""
        name = name or next((word for word in str(problem).split() if word in self.positions), None)
        column = "" if name is None else f", column {self.positions[name] + 1} ({self.headings[self.positions[name]]})"
        return type(problem)(f"{self.source.name}, line {line}{column}: {problem}")

    def _value(self, name: str, cell: str) -> str | bool | None:
        text = cells.numeral(cell, name in _COUNTS, self._decimal_mark)
        if text.lower() in cells.MISSING:
            return None
        if name in _FLAGS:
            return cells.truth(text)
        if name == "alternative":
            return "two-sided" if columns.simplified(text) == "twosided" else text.lower()
        return f"{text}%" if "%" in self.headings[self.positions[name]] and not text.endswith("%") else text

    def _decimal_mark(self, seen: str) -> str | None:
        """What a mark before exactly three digits is, going by the rest of the file. None if that does not tell."""
        if len(self._marks) == 1:
            return next(iter(self._marks))
        semicolons = isinstance(self.table, Delimited) and self.table.delimiter == ";"
        return "." if seen == "." and not self._marks and not semicolons else None

    @cached_property
    def _marks(self) -> set[str]:
        found = {
            cells.decimal_mark(row[position]) for _, row in self.table.rows() for position in self.positions.values()
        }
        return {mark for mark in found if mark}
