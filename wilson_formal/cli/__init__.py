"""The command line: reads arguments and tables, calls the library, prints."""

import io
import signal
import sys

from wilson_formal.errors import UndecidedError, WilsonError


def main() -> None:
    if hasattr(signal, "SIGPIPE"):  # A closed pipe ends the program quietly, as it does other tools.
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")
    sys.set_int_max_str_digits(0)  # Sample sizes may be that long; inputs have limits of their own.
    try:
        from wilson_formal.cli.app import app

        app(prog_name="wilson-formal")
    except KeyboardInterrupt:
        sys.exit(130)
    except WilsonError as error:
        print(f"error: {error}", file=sys.stderr)
        sys.exit(3 if isinstance(error, UndecidedError) else 2)
    except OSError as error:
        print(f"error: {error.strerror}" + f": {error.filename}" * bool(error.filename), file=sys.stderr)
        sys.exit(2)
