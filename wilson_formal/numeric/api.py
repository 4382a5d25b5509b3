"""The public numeric functions.

One contract holds for all. Inputs are exact, and a float means the decimal that it prints as. The level is one of
`alpha` (0.05 if none is given), `confidence` or `z`. Results are correctly rounded: floats, or with `digits`
mpmath numbers that `mpmath.nstr(value, digits)` prints in full. With `enclosure=True` each is an Enclosure instead.
"""

from collections.abc import Callable, Sequence
from typing import Any

from wilson_formal.errors import WilsonError
from wilson_formal.numeric import covering
from wilson_formal.numeric.arrays import elementwise
from wilson_formal.numeric.intervals import count_sample, read_design, read_problem
from wilson_formal.numeric.levels import read_level
from wilson_formal.numeric.output import Output
from wilson_formal.numeric.quick import quick_interval
from wilson_formal.numeric.results import Interval, SampleSize
from wilson_formal.numeric.sizes import read_isoquant, read_plan


def interval(
    successes: Any = None,
    n: Any = None,
    *,
    proportion: Any = None,
    sample: Any = None,
    population: Any = None,
    unsampled: Any = False,
    alpha: Any = None,
    confidence: Any = None,
    z: Any = None,
    alternative: Any = "two-sided",
    continuity: Any = False,
    digits: int | None = None,
    enclosure: bool = False,
) -> Interval:
    """The Wilson interval from `successes` or `proportion` with `n`, or from a `sample` of 0s and 1s.

    With `population` it is for that population's proportion, or with `unsampled` for that of the part not sampled.
    `alternative` may be "greater" for [L, 1] or "less" for [0, U]. Arrays broadcast.
    """
    if sample is not None:
        if not (successes is None and n is None and proportion is None):
            raise WilsonError("sample was given with successes, n or proportion; give it alone")
        successes, n = count_sample(sample)
    row = successes, n, proportion, population, unsampled, alpha, confidence, z, alternative, continuity
    floats = digits is None and enclosure is False
    if floats and (fields := quick_interval(*row)):
        return Interval(*fields)
    output = Output(digits, enclosure)

    def solve(*row: Any) -> Sequence[Any]:
        return (floats and quick_interval(*row)) or output.interval(read_problem(*row))

    return Interval(*elementwise(solve, row, 4, output.plain))


def sample_size(
    width: Any,
    *,
    proportion: Any = None,
    population: Any = None,
    unsampled: bool = False,
    alpha: Any = None,
    confidence: Any = None,
    z: Any = None,
    digits: int | None = None,
    enclosure: bool = False,
) -> SampleSize:
    """The least sample whose two-sided interval has at most this full `width`.

    `proportion` is the expected one, a range `(low, high)`, or None for the worst case.
    """
    plan = read_plan(width, proportion, population, unsampled, read_level(alpha, confidence, z))
    return Output(digits, enclosure).sample_size(plan)


def coverage(
    n: Any,
    *,
    proportion: Any = None,
    population: Any = None,
    population_successes: Any = None,
    unsampled: bool = False,
    alpha: Any = None,
    confidence: Any = None,
    z: Any = None,
    digits: int | None = None,
    enclosure: bool = False,
) -> Any:
    """The probability that the two-sided interval covers the truth. With no truth given, a CoverageSummary."""
    experiment = covering.Experiment(n, population, unsampled, read_level(alpha, confidence, z))
    return Output(digits, enclosure).coverage(experiment, proportion, population_successes)


def critical_value(
    alpha: Any = None,
    *,
    confidence: Any = None,
    alternative: Any = "two-sided",
    digits: int | None = None,
    enclosure: bool = False,
) -> Any:
    """χ, the normal quantile: 1.959... at the default level. Arrays broadcast."""

    output = Output(digits, enclosure)
    return _single(read_level, output.critical_value, (alpha, confidence, None, alternative), output)


def effective_size(
    n: Any, population: Any = None, *, unsampled: Any = False, digits: int | None = None, enclosure: bool = False
) -> Any:
    """n* for the population's proportion or n** for the unsampled part's. Arrays broadcast."""

    output = Output(digits, enclosure)
    return _single(read_design, lambda design: output.size(design.effective_size()), (n, population, unsampled), output)


def isoquant(m: Any, n_eff: Any, *, unsampled: Any = False, digits: int | None = None, enclosure: bool = False) -> Any:
    """The sample size that gives the effective size `n_eff` while `m` are left unsampled. Arrays broadcast."""

    output = Output(digits, enclosure)
    return _single(read_isoquant, output, (m, n_eff, unsampled), output)


def _single(read: Callable[..., Any], rounded: Callable[[Any], Any], row: tuple[Any, ...], output: Output) -> Any:
    return elementwise(lambda *row: (rounded(read(*row)),), row, 1, output.plain)[0]
