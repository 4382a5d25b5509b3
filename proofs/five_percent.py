"""The hypothesis that pins χ to its value at α = 0.05, for the numbers that the paper prints."""

from wilson_formal.numeric.formats import DecimalFormat
from wilson_formal.numeric.levels import read_level

_LOW, _HIGH = DecimalFormat(25).enclose(read_level(alpha="0.05").chi)

AT_FIVE_PERCENT = [f"{_LOW} <= chi <= {_HIGH}"]
