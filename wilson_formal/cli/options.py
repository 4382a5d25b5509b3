"""Options that several commands share. Numbers stay text until the library reads them exactly."""

from pathlib import Path
from typing import Annotated, Any

import typer

from wilson_formal.errors import WilsonError


def valued(flag: str, text: str, metavar: str = "NUMBER") -> Any:
    return typer.Option(flag, help=text, metavar=metavar, show_default=False)


Alpha = Annotated[str | None, valued("--alpha", "1 minus the confidence level. The default is 0.05.")]
Confidence = Annotated[str | None, valued("--confidence", "The level, as 0.95 or 95%, in place of --alpha.")]
Z = Annotated[str | None, valued("--z", "The critical value itself, in place of --alpha.")]
Population = Annotated[str | None, valued("--population", "The population's size. The default is infinite.")]
Unsampled = Annotated[bool, typer.Option("--unsampled", help="For the part of the population that was not sampled.")]
Alternative = Annotated[
    str | None, valued("--alternative", "two-sided (the default), greater for [L, 1], or less for [0, U].", "SIDE")
]
Continuity = Annotated[bool, typer.Option("--continuity", help="Apply the continuity correction.")]
Digits = Annotated[
    int | None, valued("--digits", "Significant digits. The default is 15, or in JSON and CSV the nearest double.", "D")
]
Enclosure = Annotated[bool, typer.Option("--enclosure", help="Give each result rounded down and rounded up.")]
Json = Annotated[bool, typer.Option("--json", help="Print JSON, with real numbers as strings.")]
Encoding = Annotated[str | None, valued("--encoding", "The file's encoding, if it is not found by itself.", "NAME")]
Output = Annotated[Path | None, valued("--output", "Write here; the file is replaced only when complete.", "FILE")]


def refuse_with(mode: str, **others: Any) -> None:
    """An option that would have no effect is an error, so that nobody believes that it had one."""
    for name, value in others.items():
        if value is not None and value is not False and value != []:
            raise WilsonError(f"--{name.replace('_', '-')} does not go with {mode}")
