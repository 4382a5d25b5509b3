"""The everyday interval in one pass of ball arithmetic, without the checks and exact values that the rest need."""

from typing import Any

from flint import arb

from wilson_formal import formulas
from wilson_formal.numeric.formats import nearest_double
from wilson_formal.numeric.levels import Level, remembered_level
from wilson_formal.precision import at_precision

_BITS = 120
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
        and continuity is False
    ):
        return None
    level = remembered_level(alpha, confidence, z, alternative)
    if level is None or not level.is_everyday:
        return None
    return at_precision(_BITS, _rounded, level, share, whole, n, population, unsampled)


def _rounded(level: Level, share: Any, whole: Any, n: Any, population: Any, unsampled: bool) -> list[float] | None:
    chi, x, size = level.chi(), _ball(share) / _ball(whole), _ball(n)
    if population is not None:
        size = (formulas.unsampled_size if unsampled else formulas.population_size)(size, _ball(population))
    upper = formulas.upper(chi, size, x, arb.sqrt)
    lower = formulas.stable_lower(chi, size, x, upper)
    results: list[Any] = [
        nearest_double(lower) if share else 0.0,
        nearest_double(upper),
        nearest_double(upper - lower),
        float(n) if population is None else nearest_double(size),
    ]
    return None if None in results else results


def _ball(value: float) -> arb:
    return arb(value) if type(value) is int or value.is_integer() else arb(repr(value))
