"""The commands `audit`, `prove` and `recheck`."""

import sys
from collections.abc import Sequence
from contextlib import ExitStack
from functools import partial
from pathlib import Path

import click

from wilson_formal.cli import console, options
from wilson_formal.cli.options import valued
from wilson_formal.files import replacing


@click.command()
@valued("--theorem", "Only this theorem, 1 to 14, with its evidence.", "K", type=int)
@valued("--section", "Only theorems, proof-K, section-1, section-2, section-4, appendix-2 or additions.", "NAME")
@valued("--html", "Also write the report as one HTML page.", "FILE", type=Path)
@valued("--markdown", "Also write the errata as Markdown.", "FILE", type=Path)
@valued("--export", "Also write certificates and SMT-LIB files.", "DIR", type=Path)
@options.as_json
def audit(
    theorem: int | None,
    section: str | None,
    html: Path | None,
    markdown: Path | None,
    export: Path | None,
    as_json: bool,
) -> None:
    """Prove or refute each claim of the paper.

    A refuted claim is a finding, not a failure: the status is 0 if every claim is decided and every correction proved.
    """
    from wilson_formal.auditing import findings, run, saved
    from wilson_formal.reports import outline, terminal

    sections = run.select(theorem, section)
    in_detail = len(sections) == 1
    if theorem is not None and not as_json:
        sections += run.select(None, f"proof-{theorem}")
    with ExitStack() as stack:
        # Opened first, so that a bad path is reported before the work is done.
        page, errata = (path and stack.enter_context(replacing(path)) for path in (html, markdown))
        if export:
            export.mkdir(parents=True, exist_ok=True)
        result = run.run(sections, partial(console.progress, unit="claims decided"))
        if page:
            from wilson_formal.reports.page import render

            page.write(render(result))
        if errata:
            from wilson_formal.reports.markdown import errata as render_errata

            errata.write(render_errata(result))
    if export:
        console.note([f"wrote {saved.export(result, export)} certificates, each with an SMT-LIB file, to {export}"])
    if as_json:
        console.say_json(outline.audit_json(result))
    else:
        console.say(terminal.details(result) if in_detail else terminal.summary(result))
    if not result.complete:
        undecided = any(finding.verdict == "unknown" for finding in findings.loose_ends(result))
        sys.exit(console.UNDECIDED if undecided else console.NEGATIVE)


@click.command(context_settings=options.MINUS_ALLOWED)
@click.argument("claim")
@valued("--assume", "A further hypothesis; may be repeated.", "CONDITION", multiple=True)
@valued("--timeout", "When to give up as unknown. The default is 20.", "SECONDS", type=float, default=20)
@options.as_json
def prove(claim: str, assume: Sequence[str], timeout: float, as_json: bool) -> None:
    """Prove or refute a claim of your own.

    Example: wilson-formal prove "diff(w_pop, N) > 0" --assume "n > 1"

    \b
    Variables:  chi > 0, 0 <= x <= 1, n > 0, N > 1 with n < N, 0 < w < 1, m >= 1, n_eff > 0
    Intervals:  L_inf U_inf w_inf, L_pop U_pop w_pop, L_uns U_uns w_uns
    Sizes:      n_pop n_uns n_hat n_cons iso_pop iso_uns
    Functions:  diff(f, v), diff(f, v, k), limit(f, v, point), sqrt, abs, sign; v may be alpha
    Values:     w_inf(x=0) puts 0 for x
    """
    from wilson_formal.prover import timed
    from wilson_formal.reports import outline, terminal

    decision = timed.prove(claim, assume, timeout=timeout)
    if as_json:
        console.say_json(outline.decision_json(decision))
    else:
        console.say([f"{decision.verdict.upper()} {outline.routes(decision)}", *terminal.evidence(decision, 2)])
    sys.exit({"proved": 0, "unknown": console.UNDECIDED}.get(decision.verdict, console.NEGATIVE))


@click.command()
@click.argument("paths", type=Path, nargs=-1, metavar="PATH...", required=True)
@options.as_json
def recheck(paths: Sequence[Path], as_json: bool) -> None:
    """Verify saved certificates with the checker alone.

    Each PATH is a certificate, or a folder that audit --export wrote.
    """
    from wilson_formal.auditing import saved

    results = [saved.recheck(path) for path in console.progress(saved.certificate_files(paths), "certificates")]
    rejected = [result for result in results if result.problem]
    if as_json:
        console.say_json({"passed": not rejected, "certificates": [result._asdict() for result in results]})
    else:
        for result in results:
            print(f"{result.file}: " + (f"REJECTED, {result.problem}" if result.problem else f"{result.verdict}"))
            print(f"  {result.statement}", *(f"for {hypothesis}" for hypothesis in result.assume), sep=", ")
            for name, meaning in result.definitions.items():
                print(f"  where {name} = {meaning}")
        print(f"{len(results) - len(rejected)} verified, {len(rejected)} rejected")
    sys.exit(console.NEGATIVE if rejected else 0)
