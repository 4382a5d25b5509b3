"""The command `plot`."""

from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from wilson_formal.cli import console, options
from wilson_formal.cli.options import refuse_with, valued
from wilson_formal.errors import WilsonError, unknown
from wilson_formal.files import replacing
from wilson_formal.numeric.levels import read_level

_FIGURES = ("isoquants", "width", "coverage", "sample-size")


def plot(
    figure: Annotated[str, typer.Argument(metavar="FIGURE", help=f"One of {', '.join(_FIGURES)}.")],
    output: Annotated[Path, valued("--output", "A .png, .svg or .pdf file.", "FILE")],
    n: Annotated[str | None, valued("--n", "For coverage: the sample size. The default is 60.")] = None,
    population: Annotated[
        str | None, valued("--population", "For width (default 200) and coverage (default infinite).")
    ] = None,
    proportion: Annotated[
        str | None, valued("--proportion", "For width: the sample proportion. The default is 0.5.")
    ] = None,
    unsampled: options.Unsampled = False,
    alpha: options.Alpha = None,
    confidence: options.Confidence = None,
    z: options.Z = None,
    as_json: options.Json = False,
) -> None:
    """Draw isoquants, widths, coverage, or the printed and true sample size.

    Example: wilson-formal plot coverage --n 190 --population 200 --unsampled --output coverage.png
    """
    kind, level, mode = (output.suffix.lower().removeprefix("."), read_level(alpha, confidence, z), f"plot {figure}")
    if figure not in _FIGURES:
        raise unknown("figure", figure, _FIGURES)
    if kind not in ("png", "svg", "pdf"):
        raise WilsonError(f"output is {output}; it must end in .png, .svg or .pdf")
    from wilson_formal.reports import plots

    with replacing(output, binary=True) as stream:
        if figure == "coverage":
            refuse_with(mode, proportion=proportion)
            drawing = plots.coverage(n or 60, population, unsampled, level, partial(console.progress, unit="truths"))
        elif figure == "width":
            refuse_with(mode, n=n, unsampled=unsampled)
            drawing = plots.width(population or 200, proportion or "0.5", level)
        else:
            refuse_with(mode, n=n, population=population, proportion=proportion, unsampled=unsampled)
            if figure == "isoquants":
                refuse_with(mode, alpha=alpha, confidence=confidence, z=z)
            drawing = plots.isoquants() if figure == "isoquants" else plots.sample_size(level)
        plots.save(drawing, stream, kind)
    if as_json:
        console.say_json({"output": str(output)})
    else:
        print(f"Wrote {output}")
