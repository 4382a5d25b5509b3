"""The exact probability that an interval covers the truth."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from functools import cache, partial
from typing import Any, NamedTuple

from flint import fmpq

from wilson_formal import formulas
from wilson_formal.errors import WilsonError, shown
from wilson_formal.numeric import exact
from wilson_formal.numeric.distributions import binomial, binomial_tail, hypergeometric, support
from wilson_formal.numeric.exact import ONE, ZERO
from wilson_formal.numeric.intervals import Design, Problem, read_population
from wilson_formal.numeric.levels import Level
from wilson_formal.numeric.reals import Number, Real, refine, sign

MAX_N = 100_000_000
MAX_POPULATION = 10**15
MAX_N_FOR_SUMMARY = 10_000
MAX_POPULATION_FOR_SUMMARY = 100_000
MAX_DIGITS = 100
MAX_Z = 1000

# Wraps a long loop, to show its progress.
Track = Callable[[Sequence[int]], Iterable[int]]


class Summary(NamedTuple):
    minimum: Real
    minimum_at: Real | int
    mean: Real


class Experiment:
    """Samples of n, each turned into a two-sided interval."""

    def __init__(self, n: Any, population: Any, unsampled: Any, level: Level) -> None:
        self.n = exact.read_whole(n, "n", 1, MAX_N)
        self.population = read_population(population)
        if self.population is not None:
            self.population = exact.read_whole(population, "population", self.n, MAX_POPULATION)
        whole = None if self.population is None else fmpq(self.population)
        self.design = Design(fmpq(self.n), whole, exact.read_flag(unsampled, "unsampled"))
        if level.z is not None and level.z > MAX_Z:
            raise WilsonError(f"z is {shown(level.z)}; for coverage it must be at most {MAX_Z}")
        self.level = level
        self.size = Problem(ZERO, self.design, level).size
        if self.size == ZERO:
            raise WilsonError(f"n is the whole population of {self.n}, so there is no unsampled part to cover")

    def at(self, proportion: Any, population_successes: Any) -> Real:
        """The coverage at one truth."""
        if proportion is not None and population_successes is not None:
            raise WilsonError("proportion and population_successes were given; give only one of them")
        if self.population is None:
            if proportion is None:
                raise WilsonError("population_successes needs a population; for an infinite one give proportion")
            return self._binomial_at(exact.read_proportion(proportion, "proportion"))
        if proportion is not None:
            count = exact.read_proportion(proportion, "proportion") * self.population
            return self._finite_at(exact.read_whole(count, "proportion times population", 0))
        return self._finite_at(exact.read_whole(population_successes, "population_successes", 0, self.population))

    def summary(self, track: Track = iter) -> Summary:
        name, size, most = (
            ("n", self.n, MAX_N_FOR_SUMMARY)
            if self.population is None
            else ("population", self.population, MAX_POPULATION_FOR_SUMMARY)
        )
        if size > most:
            raise WilsonError(f"{name} is {size:,}; the minimum and mean need at most {most:,}, so give one truth")
        return self._binomial_summary(track) if self.population is None else self._finite_summary(track)

    def _covers(self, k: int, truth: fmpq) -> bool:
        x = fmpq(k, self.n)
        if self.level.infinite_chi or x == truth:
            return True
        return self.size is not None and sign(lambda: formulas.pivot_slack(self.level.chi(), self.size, x, truth)) >= 0

    def _covering_counts(self, counts: range, expected: fmpq, truth: Callable[[int], fmpq]) -> range:
        """The slack is concave in the count and not negative at `expected`, so these form one run around that."""
        middle = int(expected.ceil())
        start = bisect_left(range(middle), True, counts.start, key=lambda k: self._covers(k, truth(k)))
        stop = bisect_left(range(counts.stop), True, middle, key=lambda k: not self._covers(k, truth(k)))
        return range(start, stop)

    def _binomial_at(self, theta: fmpq) -> Real:
        if theta in (ZERO, ONE):
            return lambda: ONE
        counts = self._covering_counts(range(self.n + 1), self.n * theta, lambda _: theta)
        return partial(binomial, self.n, theta, counts)

    def _finite_at(self, successes: int) -> Real:
        N, n = self.population, self.n

        def truth(k: int) -> fmpq:
            return fmpq(successes - k, N - n) if self.design.unsampled else fmpq(successes, N)

        counts = self._covering_counts(support(N, successes, n), fmpq(n * successes, N), truth)
        return partial(hypergeometric, N, successes, n, counts)

    def _finite_summary(self, track: Track) -> Summary:
        N = self.population
        # Successes and failures are symmetric, so half of the truths tell all.
        truths, at = range(N // 2 + 1), cache(self._finite_at)
        least = _least(truths, at, track)

        def mean() -> Number:
            total: Number = sum((at(K)() * (1 if 2 * K == N else 2) for K in track(truths)), ZERO)
            return total / int(N + 1)

        return Summary(at(least), least, mean)

    def _binomial_summary(self, track: Track) -> Summary:
        n = self.n
        if self.level.infinite_chi or self.level.no_confidence:
            everywhere = ONE if self.level.infinite_chi else ZERO
            return Summary(lambda: everywhere, lambda: ZERO, lambda: everywhere)
        intervals = [Problem(fmpq(k, n), self.design, self.level) for k in range(n + 1)]

        # Between jumps the coverage rises and then falls, so its infimum is a one-sided limit at a jump.
        # By symmetry it is enough to look just below each lower bound.
        @cache
        def just_below(k: int) -> Real:
            theta = intervals[k].lower
            first = bisect_left(range(k), True, key=lambda j: sign(lambda: intervals[j].upper() - theta()) >= 0)
            return lambda: binomial(n, theta(), range(first, k))

        # Integrating over θ, the chance that count k has θ below its interval is a tail of Binomial(n + 1, L_k).
        def mean() -> Number:
            missed = sum((binomial_tail(n + 1, intervals[k].lower(), k + 1) for k in track(range(1, n + 1))), ZERO)
            return ONE - 2 * missed / (n + 1)

        least = _least(range(1, n + 1), just_below, track)
        return Summary(just_below(least), intervals[least].lower, mean)


def _least(keys: Sequence[int], real_at: Callable[[int], Real], track: Track) -> int:
    """The first key with the least value. Each rise in precision drops the keys that are certainly not it."""
    candidates = list(keys)

    def attempt() -> int | None:
        values = {key: real_at(key)() for key in track(candidates)}
        bound = min(value if isinstance(value, fmpq) else value.upper() for value in values.values())
        candidates[:] = [key for key, value in values.items() if not value > bound]
        tied = all(isinstance(values[key], fmpq) for key in candidates)
        if tied:
            return min(candidates, key=values.__getitem__)
        return candidates[0] if len(candidates) == 1 else None

    return refine(attempt, 96)
