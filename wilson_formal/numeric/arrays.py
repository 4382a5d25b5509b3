"""Applies a function of scalars across arrays, lists and pandas columns."""

from collections.abc import Callable, Mapping
from typing import Any

from wilson_formal.errors import WilsonError

_SCALARS = frozenset({type(None), int, float, str, bool})


def is_array(value: Any) -> bool:
    return type(value) not in _SCALARS and (isinstance(value, list | tuple | range) or getattr(value, "ndim", 0) > 0)


def broadcast(
    function: Callable[..., tuple[Any, ...]], arguments: Mapping[str, Any], outputs: int, dtype: type
) -> list[Any]:
    """One array for each of the function's outputs, in the shape to which the arguments broadcast."""
    import numpy as np

    def as_array(value: Any) -> Any:
        if np.ma.is_masked(value):
            raise WilsonError("a masked array has missing values; drop or fill them first")
        # Objects keep huge integers and exact numbers whole; an array keeps its type, so a float32 prints as one.
        return np.asarray(value, dtype=None if hasattr(value, "dtype") else object)

    try:
        arrays = {name: as_array(value) for name, value in arguments.items() if is_array(value)}
        rows = np.broadcast(*arrays.values())
    except ValueError as error:
        names = " and ".join(name for name, value in arguments.items() if is_array(value))
        raise WilsonError(f"cannot line up {names}: {error}") from None
    results: Any = np.empty((outputs, rows.size), dtype)
    row_arguments = dict(arguments)
    for position, row in enumerate(rows):
        for name, value in zip(arrays, row, strict=True):
            plain = isinstance(value, np.integer | np.float64 | np.bool_ | np.str_)
            row_arguments[name] = value.item() if plain else value
        try:
            for result, value in zip(results, function(**row_arguments), strict=True):
                result[position] = value
        except WilsonError as error:
            index = ", ".join(map(str, np.unravel_index(position, rows.shape)))
            raise type(error)(f"at index {index}: {error}") from None
    return [result.reshape(rows.shape) for result in results]
