"""The only place that touches Arb's working precision, which is shared by the whole process."""

import threading
from collections.abc import Callable
from typing import TypeVar

from flint import ctx

T = TypeVar("T")

_lock = threading.RLock()


def at_precision(bits: int, compute: Callable[..., T], *arguments: object) -> T:
    """Run `compute` with `bits` of working precision, one thread at a time, and restore the caller's."""
    with _lock:
        before = ctx.prec
        try:
            ctx.prec = bits
            return compute(*arguments)
        finally:
            ctx.prec = before
