"""The command `interval`."""

import json
from typing import Annotated

import typer

from wilson_formal.cli import console, options
from wilson_formal.cli.options import refuse_with, valued
from wilson_formal.cli.tabulating import RESULTS, write_table
from wilson_formal.errors import WilsonError, shown
from wilson_formal.numeric.intervals import read_problem
from wilson_formal.numeric.output import TextOutput
from wilson_formal.reports import sentences
from wilson_formal.tables.cases import CaseTable
from wilson_formal.tables.samples import count_column
from wilson_formal.tables.source import open_source


def interval(
    counts: Annotated[list[str] | None, typer.Argument(metavar="[SUCCESSES N_SAMPLED]", show_default=False)] = None,
    n: Annotated[str | None, valued("--n", "The sample size, which may be real; goes with --proportion.")] = None,
    proportion: Annotated[str | None, valued("--proportion", "The sample proportion.")] = None,
    sample: Annotated[str | None, valued("--sample", "A file of raw binary data; - is standard input.", "FILE")] = None,
    column: Annotated[str | None, valued("--column", "The column of --sample to read.", "NAME")] = None,
    table: Annotated[
        str | None, valued("--table", "A file with columns successes and n, one interval a row.", "FILE")
    ] = None,
    population: options.Population = None,
    unsampled: options.Unsampled = False,
    alpha: options.Alpha = None,
    confidence: options.Confidence = None,
    z: options.Z = None,
    alternative: options.Alternative = None,
    continuity: options.Continuity = False,
    digits: options.Digits = None,
    enclosure: options.Enclosure = False,
    encoding: options.Encoding = None,
    output: options.Output = None,
    as_json: options.Json = False,
) -> None:
    """The Wilson interval, correctly rounded.

    Example: wilson-formal interval 39 60 --population 200
    """
    given = {"population": population, "unsampled": unsampled or None, "alpha": alpha, "confidence": confidence, "z": z}
    given |= {"alternative": alternative, "continuity": continuity or None}
    settings = {name: value for name, value in given.items() if value is not None}
    rounding = TextOutput(digits, enclosure)
    if strangers := [word for word in counts or [] if word.startswith("--")]:
        raise WilsonError(f"no such option: {shown(strangers[0])}; see wilson-formal interval --help")
    if counts and (len(counts) != 2 or sample or table):
        raise WilsonError(
            f"got {shown(' '.join(counts))}; give the two numbers SUCCESSES N_SAMPLED, or a file without them"
        )
    if table is not None:
        refuse_with("--table", n=n, proportion=proportion, sample=sample, column=column, enclosure=enclosure)
        with open_source(table, encoding) as source:
            write_table(CaseTable(source, settings), rounding, output, as_json)
        return console.note(source.notes)
    if sample is not None:
        refuse_with("--sample", n=n, proportion=proportion)
        with open_source(sample, encoding) as source:
            problem = read_problem(*count_column(source, column, console.progress), **settings)
        console.note(source.notes)
    elif counts:
        refuse_with("SUCCESSES N_SAMPLED", n=n, proportion=proportion, column=column, encoding=encoding)
        problem = read_problem(*counts, **settings)
    elif n is not None and proportion is not None:
        refuse_with("--proportion", column=column, encoding=encoding)
        problem = read_problem(None, n, proportion, **settings)
    else:
        raise WilsonError(
            "give SUCCESSES N_SAMPLED (as in: interval 39 60), --n with --proportion, --sample or --table"
        )
    with console.destination(output) as stream:
        if as_json:
            print(json.dumps(dict(zip(RESULTS, rounding.interval(problem), strict=True)), indent=2), file=stream)
        else:
            print(*sentences.interval(problem, digits, enclosure), sep="\n", file=stream)
    return console.note(sentences.cautions(problem.design, problem.x))
