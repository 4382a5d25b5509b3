"""Times wilson-formal beside its peers in one run. Needs the `peers` extra; prints a Markdown table."""

import platform
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
import timeit
import tracemalloc
from functools import partial
from pathlib import Path

import numpy as np
from statsmodels.stats.proportion import proportion_confint

import wilson_formal as wf

COMMAND = shutil.which("wilson-formal", path=Path(sys.executable).parent)

OURS_IN_DIGITS = "import mpmath, wilson_formal as wf", "lower, upper = wf.interval(39, 60, digits=10000)"
PLAIN_IN_DIGITS = (
    "from mpmath import erfinv, mp, mpf, sqrt",
    """
mp.dps = 10010
z, x, n = sqrt(2) * erfinv(mpf(95) / 100), mpf(39) / 60, 60
margin = z * sqrt(n * x * (1 - x) + z**2 / 4)
lower, upper = ((n * x + z**2 / 2 + sign * margin) / (n + z**2) for sign in (-1, 1))
""",
)
STATSMODELS_PROCESS = (
    "from statsmodels.stats.proportion import proportion_confint as f; print(f(39, 60, method='wilson'))"
)
# Runs a command and prints its peak memory in kilobytes, which a process can learn only of its children together.
PEAK = (
    "import resource, subprocess, sys; subprocess.run(sys.argv[1:], capture_output=True, check=True); "
    "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
)


def row(*cells):
    print("|", " | ".join(cells), "|", flush=True)


def compare(name, ours, theirs, rounds, unit, scale):
    """The two take turns, so that a busy machine slows both."""
    times = [(ours(), theirs()) for _ in range(rounds)]
    mine, other = (statistics.median(column) for column in zip(*times, strict=True))
    row(name, f"{mine * scale:.3g} {unit}", f"{other * scale:.4g} {unit}", f"{other / mine:.1f}×")


def per_call(function):
    return lambda: timeit.timeit(lambda: [function(k) for k in range(1, 51)], number=40) / 2000


def first_call(setup, work):
    """In a new process, so that nothing is cached; imports are not counted."""
    script = f"{setup}\nimport time\nstart = time.perf_counter()\n{work}\nprint(time.perf_counter() - start)"
    return lambda: float(subprocess.check_output([sys.executable, "-c", script]))


def whole_process(*command):
    return lambda: timeit.timeit(lambda: subprocess.check_output(command), number=1)


def ratios():
    row("Task", "wilson-formal", "Peer", "Ratio")
    row(*["---"] * 4)
    scalar = per_call(lambda k: wf.interval(k, 60)), per_call(lambda k: proportion_confint(k, 60, method="wilson"))
    compare("One interval in floats; statsmodels", *scalar, 9, "µs", 1e6)
    compare("10,000 digits; `mpmath.erfinv`", first_call(*OURS_IN_DIGITS), first_call(*PLAIN_IN_DIGITS), 3, "ms", 1e3)
    processes = whole_process(COMMAND, "interval", "39", "60"), whole_process(sys.executable, "-c", STATSMODELS_PROCESS)
    compare("`interval 39 60`, whole process; statsmodels", *processes, 9, "ms", 1e3)


def counts(rows):
    n = np.random.default_rng(0).integers(1, 10_000, rows)
    return n // 3, n


def array(name, successes, n, **options):
    call, rows = partial(wf.interval, successes, n, **options), len(n)
    seconds = statistics.median(timeit.repeat(call, number=1, repeat=5))
    tracemalloc.start()
    call()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    row(name, f"{rows:,}", f"{rows / seconds:,.0f}", f"{peak / rows:.0f}")


def arrays():
    row("Array", "Rows", "Rows a second", "Bytes a row")
    row(*["---"] * 4)
    for rows in (10_000, 100_000, 400_000):
        array("Counts", *counts(rows))
    successes, n = counts(50_000)
    array("Proportions", None, n, proportion=successes / n)
    array("Finite population", successes, n, population=20_000)
    array("Continuity correction", successes, n, continuity=True)
    array("One-sided", successes, n, alternative="greater")
    array("`z=1.96`", successes, n, z=1.96)
    array("Another α in every row", successes, n, alpha=np.linspace(0.001, 0.2, len(n)))


def command(*arguments, folder):
    start = time.perf_counter()
    kilobytes = int(subprocess.check_output([sys.executable, "-c", PEAK, COMMAND, *arguments], cwd=folder))
    row(f"`{' '.join(arguments)}`", f"{time.perf_counter() - start:.1f} s", f"{kilobytes / 1024:.0f} MB")


def commands():
    row("Command", "Time", "Peak memory")
    row(*["---"] * 3)
    with tempfile.TemporaryDirectory() as folder:
        command("prove", "diff(w_pop, N) > 0", "--assume", "n > 1", folder=folder)
        for line in (
            "audit --section theorems",
            "audit",
            "interval 39 60 --digits 200000",
            "coverage --n 1000000 --proportion 0.3",
            "coverage --n 10000",
            "coverage --n 50000 --population 100000",
            *(
                task.format(rows)
                for task in (
                    "vectors --random {0} --output {0}.csv",
                    "check {0}.csv",
                    "interval --table {0}.csv --output out.csv",
                )
                for rows in (100_000, 1_000_000)
            ),
        ):
            command(*line.split(), folder=folder)


if __name__ == "__main__":
    print(f"Python {platform.python_version()} on {platform.machine()}")
    for part in (ratios, arrays, commands):
        if part.__name__ in sys.argv[1:] or not sys.argv[1:]:
            print()
            part()
