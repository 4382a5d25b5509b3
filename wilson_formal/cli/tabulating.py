"""Writes a table again with an interval added to each row."""

import csv
import json
import shutil
import tempfile
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import IO

from wilson_formal.cli import console
from wilson_formal.errors import WilsonError
from wilson_formal.numeric.intervals import read_problem
from wilson_formal.numeric.output import TextOutput
from wilson_formal.reports import sentences
from wilson_formal.tables import cells, columns
from wilson_formal.tables.cases import CaseTable

RESULTS = ("lower", "upper", "width", "effective_size")


def write_table(table: CaseTable, rounding: TextOutput, output: Path | None, as_json: bool) -> None:
    # Columns that the results would collide with, here or in `check`, are kept under another name.
    taken = {columns.simplified(name) for name in RESULTS}
    headings = [f"input_{heading}" if columns.simplified(heading) in taken else heading for heading in table.headings]
    # A bad row must not leave half a table in a pipe either.
    with (
        console.destination(output) as stream,
        tempfile.TemporaryFile("w+", encoding="utf-8", errors="backslashreplace", newline="") as draft,
    ):
        (_as_json if as_json else _as_csv)(draft, [*headings, *RESULTS], _computed(table, rounding))
        draft.seek(0)
        shutil.copyfileobj(draft, stream)


def _computed(table: CaseTable, rounding: TextOutput) -> Iterator[list[str]]:
    at_risk = 0
    for line, row, values in console.progress(table):
        try:
            problem = read_problem(**values)
        except WilsonError as error:
            raise table.error(line, error) from None
        at_risk += problem.design.unsampled and sentences.at_risk(problem.design, problem.x)
        for name, position in table.positions.items():
            value = values.get(name, "")
            row[position] = value if isinstance(value, str) else str(value).lower()
        yield [*row, *rounding.interval(problem)]
    if at_risk:
        table.source.notes.append(f"in {at_risk:,} rows {sentences.RISK}; the coverage command measures it.")


def _as_csv(stream: IO[str], headings: list[str], rows: Iterator[list[str]]) -> None:
    writer = csv.writer(stream, lineterminator="\n")
    quoting = csv.writer(stream, lineterminator="\n", quoting=csv.QUOTE_ALL)
    for row in chain([headings], rows):
        # Before Python 3.13 a lone carriage return is written without quotes.
        (quoting if "\r" in "".join(row) else writer).writerow(map(cells.inert, row))


def _as_json(stream: IO[str], headings: list[str], rows: Iterator[list[str]]) -> None:
    keys = [
        f"{heading}_{position + 1}" if heading in headings[:position] else heading
        for position, heading in enumerate(headings)
    ]
    for position, row in enumerate(rows):
        stream.write((",\n" if position else "[\n") + json.dumps(dict(zip(keys, row, strict=True)), ensure_ascii=False))
    stream.write("\n]\n")
