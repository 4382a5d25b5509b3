"""The commands that give one quantity: sample sizes, coverage, critical values and the like."""

from collections.abc import Iterable, Mapping
from functools import partial
from typing import Annotated, Any

import typer

from wilson_formal.cli import console, options
from wilson_formal.cli.options import valued
from wilson_formal.errors import OutOfReachError, WilsonError, shown
from wilson_formal.numeric.covering import Experiment
from wilson_formal.numeric.intervals import read_design
from wilson_formal.numeric.levels import read_level
from wilson_formal.numeric.output import TextOutput
from wilson_formal.numeric.results import CoverageSummary
from wilson_formal.numeric.sizes import read_isoquant, read_plan
from wilson_formal.reports import sentences
from wilson_formal.reports.sentences import written

SampleSize = Annotated[str, valued("--n", "The sample size.")]


def _rounding(digits: int | None, enclosure: bool, as_json: bool) -> TextOutput:
    return TextOutput(sentences.DIGITS if digits is None and not as_json else digits, enclosure)


def _show(as_json: bool, document: Mapping[str, Any], lines: Iterable[str] | None = None) -> None:
    if as_json:
        console.say_json(document)
    else:
        console.say(map(written, document.values()) if lines is None else lines)


def sample_size(
    width: Annotated[str, valued("--width", "The full width, upper minus lower: 0.1 for ±0.05.")],
    proportion: Annotated[
        list[str] | None,
        valued("--proportion", "The expected proportion; twice for a range. The default is the worst case."),
    ] = None,
    population: options.Population = None,
    unsampled: options.Unsampled = False,
    alpha: options.Alpha = None,
    confidence: options.Confidence = None,
    z: options.Z = None,
    digits: options.Digits = None,
    enclosure: options.Enclosure = False,
    as_json: options.Json = False,
) -> None:
    """The least sample size that gives a full width.

    Example: wilson-formal sample-size --width 0.1 --population 2000
    """
    plan = read_plan(width, proportion or None, population, unsampled, read_level(alpha, confidence, z))
    try:
        result = _rounding(digits, enclosure, as_json).sample_size(plan)
    except OutOfReachError as error:
        document = {"n": None, "exact": None, "n_max": None, "least_width": repr(error.least_width)}
        _show(as_json, document, [f"{str(error)[0].upper()}{str(error)[1:]}."])
        raise typer.Exit(console.NEGATIVE) from None
    _show(as_json, vars(result), sentences.sample_size(plan, result, worst_case=not proportion))


def coverage(
    n: SampleSize,
    proportion: Annotated[str | None, valued("--proportion", "The true proportion.")] = None,
    population: options.Population = None,
    population_successes: Annotated[
        str | None, valued("--population-successes", "The true number of successes in the population.")
    ] = None,
    unsampled: options.Unsampled = False,
    alpha: options.Alpha = None,
    confidence: options.Confidence = None,
    z: options.Z = None,
    digits: options.Digits = None,
    enclosure: options.Enclosure = False,
    as_json: options.Json = False,
) -> None:
    """The exact probability that the interval covers the truth.

    With no truth given, its minimum and its mean over all truths.

    Example: wilson-formal coverage --n 190 --population 200 --unsampled
    """
    experiment = Experiment(n, population, unsampled, read_level(alpha, confidence, z))
    track = partial(console.progress, unit="truths")
    result = _rounding(digits, enclosure, as_json).coverage(experiment, proportion, population_successes, track)
    document = vars(result) if isinstance(result, CoverageSummary) else {"coverage": result}
    _show(as_json, document, sentences.coverage(experiment, result, proportion, population_successes))


def critical_value(
    alpha: options.Alpha = None,
    confidence: options.Confidence = None,
    alternative: options.Alternative = None,
    digits: options.Digits = None,
    enclosure: options.Enclosure = False,
    as_json: options.Json = False,
) -> None:
    """The critical value χ (z) of a level."""
    level = read_level(alpha, confidence, None, alternative or "two-sided")
    _show(as_json, {"critical_value": _rounding(digits, enclosure, as_json).critical_value(level)})


def effective_size(
    n: SampleSize,
    population: options.Population = None,
    unsampled: options.Unsampled = False,
    digits: options.Digits = None,
    enclosure: options.Enclosure = False,
    as_json: options.Json = False,
) -> None:
    """The effective sample size, n* or n**."""
    size = read_design(n, population, unsampled).effective_size()
    _show(as_json, {"effective_size": _rounding(digits, enclosure, as_json).size(size)})


def isoquant(
    m: Annotated[str, valued("--m", "The number left unsampled.")],
    n_eff: Annotated[str, valued("--n-eff", "The effective size wanted.")],
    unsampled: options.Unsampled = False,
    digits: options.Digits = None,
    enclosure: options.Enclosure = False,
    as_json: options.Json = False,
) -> None:
    """The sample size that gives an effective size."""
    _show(as_json, {"n": _rounding(digits, enclosure, as_json)(read_isoquant(m, n_eff, unsampled))})


def evaluate(
    expression: Annotated[str, typer.Argument(metavar="EXPRESSION", help="In the language of prove.")],
    values: Annotated[list[str] | None, typer.Argument(metavar="[NAME=VALUE]...", show_default=False)] = None,
    digits: options.Digits = None,
    enclosure: options.Enclosure = False,
    as_json: options.Json = False,
) -> None:
    """A formula or its derivative, to any number of digits.

    χ is given as chi, or comes from alpha (0.05 by default) or confidence.

    Example: wilson-formal evaluate "diff(w_pop, N)" x=0.65 n=60 N=200 --digits 30
    """
    from wilson_formal.expressions import real_value

    point = {name.strip(): value for name, equals, value in (entry.partition("=") for entry in values or []) if equals}
    if len(point) != len(values or []):
        raise WilsonError(f"got {shown(' '.join(values or []))}; give each variable once, as in n=60")
    _show(as_json, {"value": _rounding(digits, enclosure, as_json)(real_value(expression, point))})
