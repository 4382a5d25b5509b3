"""Applies a function of scalars across arrays, lists and pandas columns."""

from collections.abc import Callable, Sequence
from typing import Any

from wilson_formal.errors import WilsonError


def elementwise(
    solve: Callable[..., Sequence[Any]], arguments: Sequence[Any], outputs: int, floats: bool
) -> Sequence[Any]:
    """`solve(*arguments)` or, if some arguments are arrays, an array for each of its outputs."""
    places = [place for place, value in enumerate(arguments) if _is_array(value)]
    if not places:
        return solve(*arguments)
    import numpy as np

    rows = _broadcast([arguments[place] for place in places])
    results: Any = np.empty((rows.size, outputs), float if floats else object)
    row, plain = list(arguments), (np.integer, np.float64, np.bool_, np.str_)
    for position, values in enumerate(rows):
        for place, value in zip(places, values, strict=True):
            row[place] = value.item() if isinstance(value, plain) else value
        try:
            for column, result in enumerate(solve(*row)):
                results[position, column] = result
        except WilsonError as error:
            index = ", ".join(map(str, np.unravel_index(position, rows.shape)))
            raise type(error)(f"at index {index}: {error}") from None
    return [column.reshape(rows.shape) for column in results.T]


def _is_array(value: Any) -> bool:
    return isinstance(value, list | tuple | range) or getattr(value, "ndim", 0) > 0


def _broadcast(arrays: Sequence[Any]) -> Any:
    import numpy as np

    if any(map(np.ma.is_masked, arrays)):
        raise WilsonError("a masked array has missing values; drop or fill them first")
    try:
        # Objects keep huge integers and exact numbers whole; an array keeps its type, so a float32 prints as one.
        return np.broadcast(*(np.asarray(array, dtype=None if hasattr(array, "dtype") else object) for array in arrays))
    except ValueError as error:
        raise WilsonError(f"the arrays do not line up: {error}") from None
