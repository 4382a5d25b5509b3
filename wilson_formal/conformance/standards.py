"""How close a result has to be."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from wilson_formal.conformance.precisions import Precision
from wilson_formal.numeric import exact
from wilson_formal.numeric.formats import BINARY64

# With this many digits a file is taken to hold its numbers in full; with fewer than two, it proves nothing.
_FULL_DIGITS, _LEAST_DIGITS = 16, 2


@dataclass(frozen=True)
class Printing:
    """The most decimals and the most significant digits that a file's results show."""

    decimals: int
    digits: int
    fixed: bool

    def place(self, value: Any) -> int:
        """The exponent of the last digit. Either count may be the one that was fixed, so the coarser decides."""
        return max(-self.decimals, Decimal(value).adjusted() - self.digits + 1) if value else -self.decimals

    def __str__(self) -> str:
        fixed_decimals = self.decimals <= self.digits or self.fixed
        return f"{self.decimals} decimals" if fixed_decimals else f"{self.digits} significant digits"


def detect_printing(results: Iterable[Decimal]) -> Printing | None:
    decimals = digits = 0
    places = set()
    for value in results:
        if value.is_finite() and value not in (0, 1):
            _, coefficient, exponent = value.as_tuple()
            digits, decimals = max(digits, len(coefficient)), max(decimals, -int(exponent))
            places.add(exponent)
            if digits >= _FULL_DIGITS:
                return None
    if not digits:
        return None
    return Printing(max(decimals, _LEAST_DIGITS), max(digits, _LEAST_DIGITS), len(places) == 1)


@dataclass(frozen=True)
class Standard:
    """`ulps`, if given, replaces both the usual tolerance and any allowance for printing."""

    precision: Precision
    ulps: float | None = None
    printing: Printing | None = None

    def allowance(self, expected: Any) -> Any:
        kind = type(expected)
        if self.ulps is not None:
            return kind(self.ulps) * self.precision.ulp(expected)
        usual = max(self.precision.tolerance * abs(expected), self.precision.ulp(expected) if expected else 0)
        return usual + self.half_digit(expected) if self.printing else usual

    def half_digit(self, value: Any) -> Any:
        return type(value)(f"5e{self.printing.place(value) - 1}" if self.printing else 0)

    def __str__(self) -> str:
        name = self.precision.name if self.precision.name.startswith("binary") else f"{self.precision.name} digits"
        if self.ulps is not None:
            return f"to {self.ulps:g} ulps in {name}"
        if self.printing and 10.0**-self.printing.digits > self.precision.tolerance:
            return f"to the {self.printing} that are printed"
        printed = f", printed to {self.printing}" if self.printing else ""
        return f"to a relative error of {self.precision.tolerance:g} in {name}{printed}"


def read_ulps(ulps: Any) -> float | None:
    return None if ulps is None else min(BINARY64.from_exact(exact.read_size(ulps, "ulps"), "nearest"), 1e300)
