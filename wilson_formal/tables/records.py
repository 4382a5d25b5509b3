"""JSON and JSON Lines as rows: a list of records, bare or inside an object; records one after another; or columns."""

import json
from collections.abc import Callable, Iterator
from typing import Any, TextIO

from wilson_formal.errors import WilsonError
from wilson_formal.tables.cells import is_truth
from wilson_formal.tables.delimited import Row
from wilson_formal.tables.scanner import Scanner


class Records:
    """`about` holds the other members of an object that wraps the records."""

    def __init__(self, open_text: Callable[[], TextIO], name: str) -> None:
        self._open, self._name = open_text, name
        self.about: dict[str, Any] = {}
        self.headings = list({key: None for _, record in self._records() for key in record})

    def rows(self) -> Iterator[Row]:
        for line, record in self._records():
            yield line, [_text(record.get(heading)) for heading in self.headings]

    def _records(self) -> Iterator[tuple[int, dict[str, Any]]]:
        with self._open() as stream:
            scanner = Scanner(stream, self._name)
            if scanner.peek() == "{" and scanner.object_is_alone():
                yield from self._unwrap(scanner)
            elif scanner.peek() == "[":
                yield from _as_records(scanner.items())
            while scanner.peek():
                yield from _as_records(iter([(scanner.line, scanner.value())]))

    def _unwrap(self, scanner: Scanner) -> Iterator[tuple[int, dict[str, Any]]]:
        line, members, wrapped = scanner.line, {}, None
        for key in scanner.members():
            if scanner.peek() != "[" or not scanner.list_has_objects():
                members[key] = scanner.value()
            elif wrapped is None and ("format_version" not in members or key == "intervals"):
                wrapped = key
                yield from _as_records(scanner.items())
            elif "format_version" in members:
                members[key] = sum(1 for _ in scanner.items())
            else:
                raise WilsonError(
                    f"{self._name}, line {scanner.line}: both {wrapped!r} and {key!r} hold rows; keep one"
                )
        if wrapped or "format_version" in members:
            self.about = members
        else:
            yield from ((line, record) for record in _from_members(members, f"{self._name}, line {line}"))


def _as_records(items: Iterator[tuple[int, Any]]) -> Iterator[tuple[int, dict[str, Any]]]:
    """A list is a row, or the header if it is the first and has words. Any other value is a row of one column."""
    headings = None
    for line, item in items:
        if isinstance(item, list) and headings is None and any(type(c) is str and not is_truth(c) for c in item):
            headings = list(map(_text, item))
        elif isinstance(item, list):
            headings = headings or []
            yield line, {headings[k] if k < len(headings) else f"column {k + 1}": cell for k, cell in enumerate(item)}
        else:
            yield line, item if isinstance(item, dict) else {"value": item}


def _from_members(members: dict[str, Any], place: str) -> list[dict[str, Any]]:
    """The ways in which pandas and R write a data frame as one object, or else a single record."""
    values = list(members.values())
    if isinstance(members.get("columns"), list) and isinstance(members.get("data"), list):
        return [record for _, record in _as_records((0, row) for row in [members["columns"], *members["data"]])]
    if values and all(isinstance(value, dict) for value in values):
        if all(key.isdigit() for key in members):
            return values
        return [
            {name: column.get(key) for name, column in members.items()} for key in {k: 0 for v in values for k in v}
        ]
    if values and all(isinstance(value, list) for value in values):
        if len(set(map(len, values))) > 1:
            raise WilsonError(f"{place}: the columns {', '.join(members)} differ in length")
        return [dict(zip(members, row, strict=True)) for row in zip(*values, strict=True)]
    return [members]


def _text(value: Any) -> str:
    if isinstance(value, list):
        return "[" + ", ".join(map(_nested, value)) + "]"
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_nested(key)}: {_nested(item)}" for key, item in value.items()) + "}"
    return "" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


def _nested(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False) if type(value) in (str, type(None)) else _text(value)
