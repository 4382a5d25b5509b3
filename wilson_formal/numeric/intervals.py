"""The three intervals, with their sides, continuity correction and corners."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from flint import fmpq

from wilson_formal import formulas
from wilson_formal.errors import WilsonError, shown
from wilson_formal.numeric import exact
from wilson_formal.numeric.exact import ONE, ZERO
from wilson_formal.numeric.levels import Level, read_level
from wilson_formal.numeric.reals import Number, sqrt


class Design(NamedTuple):
    """How the sample was drawn and what is estimated. No `population` is an infinite one."""

    n: fmpq
    population: fmpq | None = None
    unsampled: bool = False

    def effective_size(self) -> fmpq | None:
        """None stands for ∞, which is a census."""
        n, population, unsampled = self
        if population is None or not n:
            return n
        if n == population:
            return ZERO if unsampled else None
        size: fmpq = (formulas.unsampled_size if unsampled else formulas.population_size)(n, population)
        return size


def read_population(population: Any) -> Any:
    """None for an infinite population, however that is written."""
    return None if population is None or exact.is_infinite(population) else population


def read_design(n: Any, population: Any = None, unsampled: Any = False) -> Design:
    size, unsampled = exact.read_size(n, "n"), exact.read_flag(unsampled, "unsampled")
    if read_population(population) is None:
        return Design(size, None, unsampled)
    whole = exact.read_size(population, "population", ONE)
    if size > whole:
        raise WilsonError(f"n is {shown(n)}; it must be at most the population, {shown(population)}")
    if whole == ONE and ZERO < size < ONE:
        raise WilsonError(f"n is {shown(n)}; in a population of 1 no value exists unless n is 0 or 1")
    return Design(size, whole, unsampled)


def count_sample(sample: Any) -> tuple[int, int]:
    """The successes and the size of raw binary data."""
    if (
        isinstance(sample, str | bytes | Mapping | set)
        or not isinstance(sample, Iterable)
        or getattr(sample, "ndim", 1) != 1
    ):
        raise WilsonError(f"sample is {shown(sample)}; it must be one sequence of 0s and 1s")
    successes = n = 0
    for n, value in enumerate(sample.tolist() if hasattr(sample, "tolist") else sample, 1):
        try:
            successes += {0: 0, 1: 1}[value]
        except (KeyError, TypeError):
            raise WilsonError(f"item {n} of sample is {shown(value)}; it must be 0, 1, True or False") from None
    return successes, n


class Problem:
    """One interval, checked and exact. `lower`, `upper` and `width` are reals."""

    __slots__ = ("design", "level", "shift", "size", "x")

    def __init__(self, x: fmpq, design: Design, level: Level, continuity: bool = False) -> None:
        self.x, self.design, self.level = x, design, level
        self.size = size = design.effective_size()
        self.shift = ONE / (2 * design.n) if continuity and size else None
        if size is None and level.infinite_chi:
            raise WilsonError(f"no value exists: a census gives the point x, but alpha = {level.alpha} does not")
        if size is not None and not size and level.no_confidence:
            raise WilsonError("no value exists: alpha = 1 gives a point, but an effective size of 0 gives [0, 1]")

    def lower(self) -> Number:
        if self.level.alternative == "less":
            return ZERO
        x = self.x - self.shift if self.shift else self.x
        return ZERO if x < ZERO else self._bound(x, upper=False)

    def upper(self) -> Number:
        if self.level.alternative == "greater":
            return ONE
        x = self.x + self.shift if self.shift else self.x
        return ONE if x > ONE else self._bound(x, upper=True)

    def width(self) -> Number:
        if self.size and not (self.shift or self.level.one_sided or self.level.infinite_chi):
            width: Number = formulas.width(self.level.chi(), self.size, self.x, sqrt)
            return width
        return self.upper() - self.lower()

    def _bound(self, x: fmpq, upper: bool) -> Number:
        if self.size is None:
            return x
        if not self.size:
            return ONE if upper else ZERO
        if infinite := self.level.infinite_chi:
            return ONE if upper == (infinite > 0) else ZERO
        chi = self.level.chi()
        if self.level.one_sided and chi < 0:
            chi, upper = -chi, not upper
        if x == (ONE if upper else ZERO):
            return x
        bound: Number = formulas.upper(chi, self.size, x, sqrt)
        return bound if upper else formulas.stable_lower(chi, self.size, x, bound)


def read_problem(
    successes: Any = None,
    n: Any = None,
    proportion: Any = None,
    population: Any = None,
    unsampled: Any = False,
    alpha: Any = None,
    confidence: Any = None,
    z: Any = None,
    alternative: Any = "two-sided",
    continuity: Any = False,
) -> Problem:
    if n is None or (successes is None) == (proportion is None):
        raise WilsonError("give successes and n, or proportion and n, or a sample")
    design = read_design(n, population, unsampled)
    if successes is None:
        x = exact.read_proportion(proportion, "proportion")
    elif ZERO <= (count := exact.read(successes, "successes")) <= design.n:
        x = count / design.n if design.n else ZERO
    else:
        raise WilsonError(f"successes is {shown(successes)}; it must be between 0 and n, which is {shown(n)}")
    return Problem(x, design, read_level(alpha, confidence, z, alternative), exact.read_flag(continuity, "continuity"))
