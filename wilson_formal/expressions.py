"""Certified values of SymPy expressions."""

import operator
from collections.abc import Mapping
from functools import reduce
from typing import Any

import sympy
from flint import arb, fmpq

from wilson_formal.errors import WilsonError, shown, unknown
from wilson_formal.numeric import exact, reals
from wilson_formal.numeric.levels import read_level
from wilson_formal.numeric.output import Output
from wilson_formal.numeric.reals import Number, Real
from wilson_formal.prover.derivation import derive
from wilson_formal.prover.normal_form import Sign
from wilson_formal.prover.parser import Text
from wilson_formal.prover.ranges import RANGES
from wilson_formal.prover.terms import COMPARISONS, SLOPE

_FUNCTIONS = ("exp", "log", "erf", "erfc", "erfinv", "erfcinv")
_CHI = sympy.Symbol("chi", positive=True)


def evaluate(expression: Any, digits: int = 15, *, enclosure: bool = False, **values: Any) -> Any:
    """A SymPy expression, or text such as "diff(w_pop, alpha)", as an mpmath number with every digit right.

    Give each variable by name. χ is given as `chi`, or comes from `alpha` (0.05 if none is given) or `confidence`.
    """
    return Output(digits, enclosure)(real_value(expression, values))


def real_value(expression: Any, values: Mapping[str, Any], definitions: Mapping[str, str] | None = None) -> Real:
    conditions: Any = ()
    if isinstance(expression, str):
        term = Text("", (), definitions or {}).reader.term(expression)
        if any(part.op in ("limit", "oo") for part in term.walk()):
            raise WilsonError(f"{shown(expression)} has a limit or oo; those are decided by prove")
        expression, conditions = derive(term).value, derive(term).conditions
    if not isinstance(expression, sympy.Expr):
        raise WilsonError(f"{shown(expression)} is neither a SymPy expression nor text in the claim language")
    given = dict(values)
    level = read_level(given.pop("alpha", None), given.pop("confidence", None), given.pop("chi", None))
    symbols = sympy.Tuple(expression, *(condition for condition, _ in conditions)).free_symbols
    names = {symbol.name for symbol in symbols} - {"chi", SLOPE}
    if strangers := sorted(given.keys() - names - RANGES.keys()):
        raise unknown("variable", strangers[0], [*sorted(names), "alpha", "confidence", "chi"])
    if missing := sorted(names - given.keys()):
        raise WilsonError(f"give a value for {', '.join(missing)}")
    if level.infinite_chi:
        raise WilsonError("at alpha = 0 chi is infinite and the formulas have no value; interval() takes the limit")
    chi = reals.refine(level.chi)
    point = {name: _rational(exact.read(value, name)) for name, value in given.items()}
    point["chi"] = _rational(chi) if isinstance(chi, fmpq) else _CHI
    point[SLOPE] = sympy.sqrt(sympy.pi / 2) * sympy.exp(point["chi"] ** 2 / 2)

    def real(part: Any) -> Real:
        # Exact values go in first and factoring follows, so that a value that is rational stays exact.
        constant = part.doit().xreplace({symbol: point[symbol.name] for symbol in symbols})
        if constant.has(sympy.zoo, sympy.nan, sympy.I) or constant.is_extended_real is False:
            raise _no_value()
        constant = sympy.factor(constant.replace(sympy.Pow, lambda base, power: sympy.factor(base) ** power))
        return lambda: _ball(constant, level.chi())

    if not all(COMPARISONS[op](reals.sign(real(condition)), 0) for condition, op in conditions):
        raise _no_value()
    return real(expression)


def _rational(value: fmpq) -> Any:
    return sympy.Rational(int(value.p), int(value.q))


def _no_value() -> WilsonError:
    return WilsonError("the expression has no value there: it divides by zero or takes the root of a negative number")


def _ball(expression: Any, chi: Number) -> Any:
    if expression == _CHI:
        return chi
    if expression.is_Rational or expression.is_Float:
        return exact.read(expression, "a constant")
    if expression in (sympy.pi, sympy.E):
        return arb.pi() if expression == sympy.pi else arb.const_e()
    args = [_ball(arg, chi) for arg in expression.args]
    if expression.is_Add or expression.is_Mul:
        return reduce(operator.add if expression.is_Add else operator.mul, args)
    if expression.is_Pow:
        base, power = args
        if (base == 0 and power < 0) or (base < 0 and not expression.exp.is_Integer):
            raise _no_value()
        return base ** int(expression.exp) if expression.exp.is_Integer else arb(base) ** power
    if isinstance(expression, sympy.Abs):
        return abs(args[0])
    if isinstance(expression, Sign | sympy.sign):
        return arb(args[0]).sgn()
    if (name := type(expression).__name__) in _FUNCTIONS:
        return getattr(arb(args[0]), name)()
    raise WilsonError(f"cannot evaluate {name}; there are + - * / **, sqrt, abs, sign and {', '.join(_FUNCTIONS)}")
