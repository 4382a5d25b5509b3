"""The list of commands. Each imports what is heavy only when it runs."""

from typing import Annotated

import typer

from wilson_formal import __version__
from wilson_formal.cli import checking, intervals, plotting, proving, quantities

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    epilog="Exit status: 0 done; 1 a negative answer; 2 bad input; 3 undecided.",
)


def _show_version(asked: bool) -> None:
    if asked:
        print(f"wilson-formal {__version__}")
        raise typer.Exit


@app.callback()
def _top(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Show the version.")] = False,
) -> None:
    """The Wilson score interval and its finite-population forms (O'Neill 2021): proved, and correctly rounded."""


# A leading minus is then a negative number or a claim, not an unknown option.
_MINUS_ALLOWED = {"ignore_unknown_options": True}

app.command()(proving.audit)
app.command(context_settings=_MINUS_ALLOWED)(proving.prove)
app.command()(proving.recheck)
app.command(context_settings=_MINUS_ALLOWED)(intervals.interval)
app.command()(quantities.sample_size)
app.command()(quantities.coverage)
app.command()(quantities.critical_value)
app.command()(quantities.effective_size)
app.command()(quantities.isoquant)
app.command(context_settings=_MINUS_ALLOWED)(quantities.evaluate)
app.command()(checking.vectors)
app.command()(checking.check)
app.command()(plotting.plot)
