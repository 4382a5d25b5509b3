"""What the numeric functions return."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple


class Enclosure(NamedTuple):
    """low ≤ the true value ≤ high. The two are neighbours at the precision asked for, or equal."""

    low: Any
    high: Any


@dataclass(frozen=True, slots=True)
class Interval:
    """Unpacks as `lower, upper`. The width is the full width, rounded by itself."""

    lower: Any
    upper: Any
    width: Any
    effective_size: Any

    def __iter__(self) -> Iterator[Any]:
        return iter((self.lower, self.upper))

    def __getitem__(self, index: int) -> Any:
        return (self.lower, self.upper)[index]

    def __len__(self) -> int:
        return 2


@dataclass(frozen=True)
class SampleSize:
    """The least whole `n` that meets the width, and the real one. For the unsampled part, `n_max` is the greatest."""

    n: int
    exact: Any
    n_max: int | None = None


@dataclass(frozen=True)
class CoverageSummary:
    """Over all truths. `minimum_at` is a count of successes in the population or, if that is infinite, a proportion."""

    minimum: Any
    minimum_at: Any
    mean: Any
