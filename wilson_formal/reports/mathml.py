"""Typesets the claim language as MathML, which browsers draw without scripts or downloads."""

import ast
import re

from markupsafe import Markup

_SIGNS = {ast.Lt: "&lt;", ast.LtE: "≤", ast.Eq: "=", ast.NotEq: "≠", ast.GtE: "≥", ast.Gt: "&gt;"}
_PRECEDENCE = {ast.Add: 1, ast.Sub: 1, ast.Mult: 2, ast.Div: 3, ast.Pow: 4}
_LETTERS = {"chi": "χ", "alpha": "α", "theta": "θ", "phi": "φ", "oo": "∞", "w2": "w′"}
_SUBSCRIPTS = {"inf": "∞", "pop": "N", "uns": "n:N", "phi": "φ"}
_WHOLE_NAMES = {
    "x": '<mover accent="true"><mi>x</mi><mo stretchy="false">¯</mo></mover>',
    "n_hat": '<mover accent="true"><mi>n</mi><mo stretchy="false">ˆ</mo></mover>',
    **{
        f"{name}_{kind}": f"<msub><mi>{letter}</mi><mtext>{stars}</mtext></msub>"
        for name, letter in (("n", "n"), ("phi", "φ"))
        for kind, stars in (("pop", "∗"), ("uns", "∗∗"))
    },
}


def typeset(text: str) -> Markup:
    """One <math> for each side of a relation, so that a long chain can wrap."""
    source = text.replace("^", "**")
    tree = ast.parse(source, mode="eval").body
    writer, chains = _Writer(source), []
    for chain in tree.values if isinstance(tree, ast.BoolOp) else [tree]:
        pieces = [writer.write(chain.left if isinstance(chain, ast.Compare) else chain)]
        if isinstance(chain, ast.Compare):
            for op, side in zip(chain.ops, chain.comparators, strict=True):
                pieces.append(f'<mo form="infix" lspace="0">{_SIGNS[type(op)]}</mo>{writer.write(side)}')
        chains.append(" ".join(f'<math displaystyle="true">{piece}</math>' for piece in pieces))
    return Markup(' <span class="and">and</span> '.join(chains))


def _fenced(inner: str, left: str = "(", right: str = ")") -> str:
    return f"<mrow><mo>{left}</mo>{inner}<mo>{right}</mo></mrow>"


def _name(name: str) -> str:
    if name in _WHOLE_NAMES:
        return _WHOLE_NAMES[name]
    if name in _LETTERS:
        return f"<mi>{_LETTERS[name]}</mi>"
    for whole, markup in _WHOLE_NAMES.items():
        if name.startswith(f"{whole}_"):
            return f"<msup>{markup}<mtext>{name.removeprefix(f'{whole}_')}</mtext></msup>"
    if parts := re.fullmatch(r"([A-Za-z]+?)_?(\d+)|([A-Za-z]+)_(\w+)", name):
        base, index = parts[1] or parts[3], parts[2] or parts[4]
        return f"<msub>{_name(base)}<mtext>{_SUBSCRIPTS.get(index, index.replace('_', ', '))}</mtext></msub>"
    return f"<mi>{name}</mi>"


class _Writer:
    def __init__(self, source: str) -> None:
        self.source = source

    def write(self, node: ast.expr, least: int = 0) -> str:
        markup, precedence = self._plain(node)
        return _fenced(markup) if precedence < least else f"<mrow>{markup}</mrow>" if precedence < 3 else markup

    def _plain(self, node: ast.expr) -> tuple[str, int]:
        match node:
            case ast.Name(id=name):
                return _name(name), 5
            case ast.UnaryOp():
                return f'<mo form="prefix">−</mo>{self.write(node.operand, 2)}', 1
            case ast.BinOp():
                return self._operation(node)
            case ast.Call():
                return self._call(node)
        mantissa, _, exponent = self.source[node.col_offset : node.end_col_offset].partition("e")
        if exponent:
            return (f"<mn>{mantissa}</mn><mo>×</mo><msup><mn>10</mn><mn>{exponent.replace('-', '−')}</mn></msup>", 2)
        return f"<mn>{mantissa}</mn>", 5

    def _operation(self, node: ast.BinOp) -> tuple[str, int]:
        left, right, precedence = node.left, node.right, _PRECEDENCE[type(node.op)]
        match node.op:
            case ast.Div():
                return f"<mfrac>{self.write(left)}{self.write(right)}</mfrac>", precedence
            case ast.Pow():
                return f"<msup>{self.write(left, 5)}{self.write(right)}</msup>", precedence
            case ast.Mult():
                second = self.write(right, 2)
                spelled_out = re.match(r"(<\w+>)*<mn>", second) or re.search(r"<mi>[A-Za-z]{2}", second)
                gap = "<mo>·</mo>" if spelled_out else '<mspace width="0.12em"></mspace>'
                return self.write(left, 0 if isinstance(left, ast.UnaryOp) else 2) + gap + second, precedence
        return (f"{self.write(left)}<mo>{'+' if isinstance(node.op, ast.Add) else '−'}</mo>{self.write(right, 2)}", 1)

    def _call(self, node: ast.Call) -> tuple[str, int]:
        if node.keywords:
            values = (f"{_name(str(entry.arg))}<mo>=</mo>{self.write(entry.value)}" for entry in node.keywords)
            return (
                f"<msub>{_fenced(self.write(node.func), '[', ']')}<mrow>{'<mo>,</mo>'.join(values)}</mrow></msub>",
                4,
            )
        function, (body, *rest) = ast.unparse(node.func), node.args
        if function == "sqrt":
            return f"<msqrt>{self.write(body)}</msqrt>", 4
        if function == "abs":
            return _fenced(self.write(body), "|", "|"), 5
        if function == "limit":
            under = f"<mrow>{self.write(rest[0])}<mo>→</mo>{self.write(rest[1])}</mrow>"
            return (f'<munder><mi>lim</mi>{under}</munder><mspace width="0.2em"></mspace>{self.write(body, 2)}', 2)
        if function != "diff":
            return f"<mrow><mi>{function.replace('sign', 'sgn')}</mi>{_fenced(self.write(body))}</mrow>", 4
        top, bottom = '<mi mathvariant="normal">∂</mi>', self.write(rest[0])
        if rest[1:]:
            top, bottom = (f"<msup>{part}{self.write(rest[1])}</msup>" for part in (top, bottom))
        bottom = f'<mrow><mi mathvariant="normal">∂</mi>{bottom}</mrow>'
        if isinstance(body, ast.Name):
            return f"<mfrac><mrow>{top}{self.write(body)}</mrow>{bottom}</mfrac>", 3
        return f"<mfrac>{top}{bottom}</mfrac>{self.write(body, 4)}", 2
