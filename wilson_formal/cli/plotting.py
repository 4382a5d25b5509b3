"""The command `plot`."""

from functools import partial
from pathlib import Path

import click

from wilson_formal.cli import console, options
from wilson_formal.cli.options import refuse_with, valued
from wilson_formal.errors import WilsonError, unknown
from wilson_formal.files import replacing
from wilson_formal.numeric.levels import read_level

_FIGURES = ("isoquants", "width", "coverage", "sample-size")


@click.command()
@click.argument("figure")
@valued("--output", "A .png, .svg or .pdf file.", "FILE", type=Path, required=True)
@valued("--n", "For coverage: the sample size. The default is 60.")
@valued("--population", "For width (default 200) and coverage (default infinite).")
@valued("--proportion", "For width: the sample proportion. The default is 0.5.")
@options.unsampled
@options.level
@options.as_json
def plot(
    figure: str,
    output: Path,
    n: str | None,
    population: str | None,
    proportion: str | None,
    unsampled: bool,
    alpha: str | None,
    confidence: str | None,
    z: str | None,
    as_json: bool,
) -> None:
    """Draw a FIGURE: isoquants, width, coverage or sample-size.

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
