"""The usual ways to write a number, a truth value or nothing in a cell."""

import re
from collections.abc import Callable

from wilson_formal.errors import WilsonError, shown

MISSING = frozenset({"", "na", "n/a", "#n/a", "<na>", "nan", "null", "none", "\\n"})
_TRUTHS = {
    **dict.fromkeys(("1", "true", "t", "yes", "y", "wahr", "vrai"), True),
    **dict.fromkeys(("0", "false", "f", "no", "n", "falsch", "faux"), False),
}
_LOOKALIKES = {
    **{0xFF01 + offset: chr(0x21 + offset) for offset in range(94)},  # full-width ASCII
    **dict.fromkeys(map(ord, "\u00a0\u2009\u202f"), " "),
    **dict.fromkeys(map(ord, "\u200b\u200e\u200f\ufeff"), ""),
    ord("−"): "-",
}
_PLAIN = re.compile(r"[0-9]+|0\.[0-9]+")
_GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2}([.,'’ _])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]+)?")
_ONE_GROUP = re.compile(r"[-+]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_FRACTIONAL = re.compile(r"[-+]?[0-9]*([.,])[0-9]+(?:[eE][-+]?[0-9]+)? ?%?")


def tidy(cell: str) -> str:
    """Without padding, invisible characters, or the marks that keep a number text in a spreadsheet."""
    cell = (cell if cell.isascii() else cell.translate(_LOOKALIKES)).strip().removeprefix("'")
    return cell[2:-1] if cell.startswith('="') and cell.endswith('"') else cell


def truth(cell: str) -> bool:
    text = tidy(cell).lower()
    if (value := _TRUTHS.get(re.sub(r"(?<=^[01])([.,]0*)?(e[-+]?0+)?$", "", text))) is None:
        raise WilsonError(f"{shown(cell)} is not one of 1/0, TRUE/FALSE or yes/no")
    return value


def is_truth(cell: str) -> bool:
    try:
        truth(cell)
    except WilsonError:
        return False
    return True


def decimal_mark(cell: str) -> str | None:
    """The decimal mark that the cell shows beyond doubt, if any."""
    match = _FRACTIONAL.fullmatch(text := tidy(cell))
    return match[1] if match and not _ONE_GROUP.fullmatch(text) else None


def numeral(cell: str, is_count: bool, mark_of_file: Callable[[str], str | None]) -> str:
    """The number with a decimal point and no grouping. Only counts have thousands; anything else is left as it is."""
    if _PLAIN.fullmatch(cell):
        return cell
    text = tidy(cell)
    if is_count and (grouped := _GROUPED.fullmatch(text)):
        mark = mark_of_file(grouped[1]) if _ONE_GROUP.fullmatch(text) else ""
        if mark is None:
            as_fraction, as_whole = text.replace(",", "."), text.replace(grouped[1], "")
            raise WilsonError(
                f"{shown(cell)} could be {as_whole} or the fraction {as_fraction}; write {as_whole} or {as_fraction}0"
            )
        if mark != grouped[1]:
            text = text.replace(grouped[1], "")
    return text.replace(",", ".").replace(" %", "%") if _FRACTIONAL.fullmatch(text) else text


def inert(cell: str) -> str:
    """The cell, with a leading apostrophe if a spreadsheet would take it for a formula."""
    is_formula = cell.lstrip()[:1] in ("=", "+", "-", "@") or cell[:1] in ("\t", "\r")
    return f"'{cell}" if is_formula and not re.fullmatch(r"[-+]?[0-9.]+([eE][-+]?[0-9]+)?", cell) else cell
