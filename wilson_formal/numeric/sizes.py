"""Sample sizes for a given full width, and isoquants."""

from dataclasses import dataclass
from typing import Any

from flint import fmpq

from wilson_formal import formulas
from wilson_formal.errors import OutOfReachError, UndecidedError, WilsonError, shown
from wilson_formal.numeric import exact
from wilson_formal.numeric.exact import HALF, ONE, ZERO
from wilson_formal.numeric.formats import BINARY64, DecimalFormat, to_text
from wilson_formal.numeric.intervals import Design, Problem, read_population
from wilson_formal.numeric.levels import Level
from wilson_formal.numeric.reals import Number, Real, ceiling, sign, sqrt


@dataclass(frozen=True)
class Plan:
    """The search for a sample size: the full width `w` is to be met at the sample proportion `x`."""

    w: fmpq
    x: fmpq
    population: fmpq | None
    unsampled: bool
    level: Level

    def exact(self) -> Number:
        """The real n at which the width is exactly `w`."""
        chi = self.level.chi()
        size: Number = (
            formulas.conservative_size(chi, self.w)
            if self.x == HALF
            else formulas.required_size(chi, self.w, self.x, sqrt)
        )
        if self.population == ONE:
            return ONE
        if self.population is not None and self.unsampled:
            size = formulas.unsampled_sample(size, self.population, sqrt)
        elif self.population is not None:
            size = formulas.population_sample(size, self.population)
        return size

    def whole_sizes(self) -> tuple[int, int | None]:
        """The least n that meets the width and, for the unsampled part, the greatest."""
        if self.level.infinite_chi:
            raise OutOfReachError("the width is out of reach: at alpha = 0 every interval has full width 1")
        limited = self.unsampled and self.population is not None
        if self.population is not None and limited and not self._meets(best := int(self.population.p) // 2):
            least = self._width_at(best)
            raise OutOfReachError(
                f"the width is out of reach for the unsampled part of a population of {shown(self.population)}; the "
                f"least full width is {to_text(DecimalFormat(6).round(least, 'up'))}, at n = {shown(best)}",
                BINARY64.round(least),
            )
        n = max(1, ceiling(self.exact))
        # The closed form proposes; the interval itself confirms.
        if not self._meets(n) or self._meets(n - 1):
            raise UndecidedError(f"the sample size {shown(n)} failed its own check; this is a bug")
        return n, int(self.population.p) - n if self.population is not None and limited else None

    def _width_at(self, n: int) -> Real:
        if n == 0:
            return lambda: ONE
        return Problem(self.x, Design(fmpq(n), self.population, self.unsampled), self.level).width

    def _meets(self, n: int) -> bool:
        width = self._width_at(n)
        return sign(lambda: width() - self.w) <= 0


def read_plan(width: Any, proportion: Any, population: Any, unsampled: Any, level: Level) -> Plan:
    w = exact.read(width, "width")
    if not ZERO < w < ONE:
        raise WilsonError(
            f"width is {shown(width)}; it is the full width, upper minus lower, and must be above 0 and below 1"
        )
    population = read_population(population)
    whole = None if population is None else fmpq(exact.read_whole(population, "population", 1))
    return Plan(w, _hardest(proportion), whole, exact.read_flag(unsampled, "unsampled"), level)


def _hardest(proportion: Any) -> fmpq:
    """Of no proportion, one, or a range, the one nearest ½."""
    if proportion is None:
        return HALF
    ends = proportion if isinstance(proportion, tuple | list) else [proportion]
    values = [exact.read_proportion(end, "proportion") for end in ends]
    if len(values) not in (1, 2) or values[0] > values[-1]:
        raise WilsonError(f"proportion is {shown(proportion)}; give one value, or a range as its low and high end")
    return min(max(HALF, values[0]), values[-1])


def read_isoquant(m: Any, n_eff: Any, unsampled: Any) -> Real:
    rest, size = exact.read_size(m, "m", ONE), exact.read_size(n_eff, "n_eff")
    if not exact.read_flag(unsampled, "unsampled"):
        return lambda: formulas.population_isoquant(rest, size, sqrt)
    if rest <= max(size, ONE):
        raise WilsonError(f"m is {shown(m)}; for the unsampled part it must be above 1 and above n_eff, {shown(n_eff)}")
    return lambda: formulas.unsampled_isoquant(rest, size)
