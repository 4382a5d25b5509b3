"""Rounds problems into results: floats, mpmath numbers or text, alone or as enclosures."""

import math
from decimal import Decimal
from typing import Any

from flint import fmpq, fmpz

from wilson_formal.numeric import covering
from wilson_formal.numeric.exact import read_flag, read_whole
from wilson_formal.numeric.formats import BINARY64, DecimalFormat, Direction, Format, read_format, to_text
from wilson_formal.numeric.intervals import Problem
from wilson_formal.numeric.levels import Level
from wilson_formal.numeric.reals import MAX_BITS, Real
from wilson_formal.numeric.results import CoverageSummary, Enclosure, SampleSize
from wilson_formal.numeric.sizes import Plan


class Output:
    """Turns reals into floats or mpmath numbers, alone or as enclosures."""

    def __init__(self, digits: Any = None, enclosure: Any = False, most: int = MAX_BITS) -> None:
        self.format: Format[Any] = read_format(digits)
        self.enclosure = read_flag(enclosure, "enclosure")
        self.most = most
        self.plain = digits is None and not enclosure

    def __call__(self, real: Real | None, sign: int = 1) -> Any:
        """No `real` is infinity, with that `sign`."""
        if self.enclosure:
            return Enclosure(self._rounded(real, sign, "down"), self._rounded(real, sign, "up"))
        return self._rounded(real, sign, "nearest")

    def size(self, size: fmpq | None) -> Any:
        return self(None if size is None else lambda: size)

    def critical_value(self, level: Level) -> Any:
        return self(None, level.infinite_chi) if level.infinite_chi else self(level.chi)

    def interval(self, problem: Problem) -> tuple[Any, Any, Any, Any]:
        return self(problem.lower), self(problem.upper), self(problem.width), self.size(problem.size)

    def sample_size(self, plan: Plan) -> SampleSize:
        n, n_max = plan.whole_sizes()
        return SampleSize(n, self(plan.exact), n_max)

    def coverage(
        self, experiment: covering.Experiment, proportion: Any, population_successes: Any, track: covering.Track = iter
    ) -> Any:
        if isinstance(self.format, DecimalFormat):
            read_whole(self.format.digits, "for coverage, digits", 1, covering.MAX_DIGITS)
        if proportion is not None or population_successes is not None:
            return self(experiment.at(proportion, population_successes))
        minimum, at, mean = experiment.summary(track)
        return CoverageSummary(self(minimum), at if isinstance(at, int) else self(at), self(mean))

    def _rounded(self, real: Real | None, sign: int, direction: Direction) -> Any:
        value = sign * math.inf if real is None else self.format.round(real, direction, self.most)
        return self._present(value, direction)

    def _present(self, value: float | Decimal, direction: Direction) -> Any:
        if self.format is BINARY64:
            return value
        import mpmath

        if isinstance(value, float):
            return mpmath.inf if value > 0 else mpmath.ninf
        negative, digits, exponent = value.as_tuple()
        assert isinstance(exponent, int)
        top = int(fmpz("-" * negative + "".join(map(str, digits))) * fmpz(10) ** max(exponent, 0))
        mode = {"nearest": "n", "down": "f", "up": "c"}[direction]
        # make_mpf keeps every bit, whatever mpmath's own precision. The spare bits make nstr give the digits back.
        binary = mpmath.libmp.from_rational(top, int(fmpz(10) ** max(-exponent, 0)), self.format.bits + 32, mode)
        return mpmath.mp.make_mpf(binary)


class TextOutput(Output):
    """Gives the rounded numbers as text."""

    def _present(self, value: float | Decimal, direction: Direction = "nearest") -> str:
        # A float's shortest text is not its value, and could lie on the wrong side of the truth.
        return to_text(value if direction == "nearest" or value in (math.inf, -math.inf) else Decimal(value))
