"""The everyday interval in one pass of ball arithmetic, without the checks and exact values that the rest need."""

from typing import Any

from flint import arb

from wilson_formal import formulas
from wilson_formal.numeric.formats import nearest_double
from wilson_formal.numeric.levels import Level, remembered_level
from wilson_formal.precision import at_precision

_BITS = 120
_ZERO, _ONE = arb(0), arb(1)
_PLAIN = (int, float)
# Below this, floats and integers compare as the decimals that they stand for.
_LARGEST = 2**53


def quick_interval(
    successes: Any,
    n: Any,
    proportion: Any,
    population: Any,
    unsampled: Any,
    alpha: Any,
    confidence: Any,
    z: Any,
    alternative: Any,
    continuity: Any,
) -> list[float] | None:
    """Lower, upper, width and effective size. None if the case is unusual or the rounding is not yet certain."""
    share, whole = (successes, n) if proportion is None else (proportion, 1)
    if not (
        type(n) in _PLAIN
        and type(share) in _PLAIN
        and 0 < n < _LARGEST
        and 0 <= share <= whole
        and (successes is None or proportion is None)
        and (population is None or (type(population) in _PLAIN and max(n, 1) < population < _LARGEST))
        and type(unsampled) is bool
        and type(continuity) is bool
    ):
        return None
    level = remembered_level(alpha, confidence, z, alternative)
    if level is None or level.infinite_chi:
        return None
    return at_precision(_BITS, _rounded, level, share, whole, n, population, unsampled, continuity)


def _rounded(
    level: Level, share: Any, whole: Any, n: Any, population: Any, unsampled: bool, continuity: bool
) -> list[float] | None:
    chi, x, size = arb(level.chi()), _ball(share) / _ball(whole), _ball(n)
    if not chi > _ZERO:
        return None
    # The formulas give 0 and 1 at the ends, so a ball that straddles an end still encloses its bound.
    below, above = (x - 1 / (2 * size), x + 1 / (2 * size)) if continuity else (x, x)
    from_zero = not share or below < _ZERO or level.alternative == "less"
    to_one = above > _ONE or level.alternative == "greater"
    if population is not None:
        size = (formulas.unsampled_size if unsampled else formulas.population_size)(size, _ball(population))
    upper = _ONE if to_one else formulas.upper(chi, size, above, arb.sqrt)
    if from_zero:
        lower = _ZERO
    else:
        other_root = formulas.upper(chi, size, below, arb.sqrt) if continuity or to_one else upper
        lower = formulas.stable_lower(chi, size, below, other_root)
    results: list[Any] = [
        0.0 if from_zero else nearest_double(lower),
        nearest_double(upper),
        nearest_double(upper - lower),
        float(n) if population is None else nearest_double(size),
    ]
    return None if None in results else results


def _ball(value: float) -> arb:
    return arb(value) if type(value) is int or value.is_integer() else arb(repr(value))
