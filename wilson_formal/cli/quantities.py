"""The commands that give one quantity: sample sizes, coverage, critical values and the like."""

import sys
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from typing import Any

import click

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

_sample_size = valued("--n", "The sample size.", required=True)


def _rounding(digits: int | None, enclosure: bool, as_json: bool) -> TextOutput:
    return TextOutput(sentences.DIGITS if digits is None and not as_json else digits, enclosure)


def _show(as_json: bool, document: Mapping[str, Any], lines: Iterable[str] | None = None) -> None:
    if as_json:
        console.say_json(document)
    else:
        console.say(map(written, document.values()) if lines is None else lines)


@click.command()
@valued("--width", "The full width, upper minus lower: 0.1 for ±0.05.", required=True)
@valued("--proportion", "The expected proportion; twice for a range. The default is the worst case.", multiple=True)
@options.population
@options.unsampled
@options.level
@options.rounding
@options.as_json
def sample_size(
    width: str,
    proportion: Sequence[str],
    population: str | None,
    unsampled: bool,
    alpha: str | None,
    confidence: str | None,
    z: str | None,
    digits: int | None,
    enclosure: bool,
    as_json: bool,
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
        sys.exit(console.NEGATIVE)
    _show(as_json, vars(result), sentences.sample_size(plan, result, worst_case=not proportion))


@click.command()
@_sample_size
@valued("--proportion", "The true proportion.")
@options.population
@valued("--population-successes", "The true number of successes in the population.")
@options.unsampled
@options.level
@options.rounding
@options.as_json
def coverage(
    n: str,
    proportion: str | None,
    population: str | None,
    population_successes: str | None,
    unsampled: bool,
    alpha: str | None,
    confidence: str | None,
    z: str | None,
    digits: int | None,
    enclosure: bool,
    as_json: bool,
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


@click.command()
@options.alpha
@options.confidence
@options.alternative
@options.rounding
@options.as_json
def critical_value(
    alpha: str | None,
    confidence: str | None,
    alternative: str | None,
    digits: int | None,
    enclosure: bool,
    as_json: bool,
) -> None:
    """The critical value χ (z) of a level."""
    level = read_level(alpha, confidence, None, alternative or "two-sided")
    _show(as_json, {"critical_value": _rounding(digits, enclosure, as_json).critical_value(level)})


@click.command()
@_sample_size
@options.population
@options.unsampled
@options.rounding
@options.as_json
def effective_size(
    n: str, population: str | None, unsampled: bool, digits: int | None, enclosure: bool, as_json: bool
) -> None:
    """The effective sample size, n* or n**."""
    size = read_design(n, population, unsampled).effective_size()
    _show(as_json, {"effective_size": _rounding(digits, enclosure, as_json).size(size)})


@click.command()
@valued("--m", "The number left unsampled.", required=True)
@valued("--n-eff", "The effective size wanted.", required=True)
@options.unsampled
@options.rounding
@options.as_json
def isoquant(m: str, n_eff: str, unsampled: bool, digits: int | None, enclosure: bool, as_json: bool) -> None:
    """The sample size that gives an effective size."""
    _show(as_json, {"n": _rounding(digits, enclosure, as_json)(read_isoquant(m, n_eff, unsampled))})


@click.command(context_settings=options.MINUS_ALLOWED)
@click.argument("expression")
@click.argument("values", nargs=-1, metavar="[NAME=VALUE]...")
@options.rounding
@options.as_json
def evaluate(expression: str, values: Sequence[str], digits: int | None, enclosure: bool, as_json: bool) -> None:
    """A formula or its derivative, to any number of digits.

    EXPRESSION is in the language of prove. χ is given as chi, or comes from alpha (0.05 by default) or confidence.

    Example: wilson-formal evaluate "diff(w_pop, N)" x=0.65 n=60 N=200 --digits 30
    """
    from wilson_formal.expressions import real_value

    point = {name.strip(): value for name, equals, value in (entry.partition("=") for entry in values) if equals}
    if len(point) != len(values):
        raise WilsonError(f"got {shown(' '.join(values))}; give each variable once, as in n=60")
    _show(as_json, {"value": _rounding(digits, enclosure, as_json)(real_value(expression, point))})
