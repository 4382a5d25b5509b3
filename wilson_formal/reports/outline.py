"""What every form of the audit report says, before it is laid out."""

from collections import Counter, defaultdict
from typing import Any, NamedTuple

from wilson_formal.auditing.findings import (
    FAILING,
    Audit,
    Finding,
    by_section,
    companions,
    further_hypotheses,
    loose_ends,
)
from wilson_formal.claims import Section
from wilson_formal.prover.decision import Decision

TRANSCRIPTION = "A slip of typography may be the transcription's and not the paper's."
CORNERS = (
    "Some theorems state a closed domain, or none. Their verdicts are for 0 < α < 1, 0 < n < N and N > 1. "
    "They extend by limits to the edges of that domain, except as follows."
)
HOW_TO_READ = (
    "In a line of a sign argument that ends in a sign, every factor is positive on the cell. For a factor without a "
    "root, that is the case at hand, or substitutions such as x = a/(1+a) with a > 0 leave only positive coefficients. "
    "A + B√R has the sign of A where A² − B²R > 0, and that of B where A² − B²R < 0. polynomial(K) has K terms and is "
    "written out in the certificate."
)
_ROUTES = {"checker": "the exact checker", "z3": "Z3"}
_HEADINGS = {
    "theorem": "Theorem {}",
    "proof": "Proof of Theorem {}",
    "section": "Section {}",
    "appendix": "Appendix II",
}


class Faults(NamedTuple):
    """The claims that fail, in three kinds."""

    in_numbers: list[Finding]
    in_hypotheses: list[Finding]
    in_proofs: list[Finding]


def faults(audit: Audit) -> Faults:
    found = Faults([], [], [])
    for claim in audit.claims:
        if claim.verdict in FAILING and claim.section.startswith("proof-"):
            found.in_proofs.append(claim)
        elif claim.verdict in FAILING:
            (found.in_hypotheses if further_hypotheses(claim) else found.in_numbers).append(claim)
    return found


def corners(audit: Audit) -> list[tuple[list[str], str]]:
    """Each note on a corner that a limit does not remove, with the ids of the claims that have it."""
    ids = defaultdict(list)
    for claim in audit.claims:
        for each in (claim, *companions(claim)):
            for note in each.notes:
                if "iterated limits differ" in note:
                    ids[note].append(each.id)
    return [(names, note) for note, names in ids.items()]


def heading(section: str) -> str:
    kind, _, number = section.partition("-")
    return _HEADINGS.get(kind, "Additions").format(number)


def tally(claims: list[Finding]) -> str:
    counts = Counter(claim.verdict for claim in claims)
    return ", ".join(f"{count} {verdict}" for verdict, count in sorted(counts.items()))


def standings(audit: Audit) -> list[tuple[Section, str]]:
    """A few words on each theorem, its printed proof included, and on each other section."""
    sections = {section.id: claims for section, claims in by_section(audit)}
    rows = []
    for section, claims in by_section(audit):
        if section.id.replace("proof-", "theorem-") in sections.keys() - {section.id}:
            continue
        open_verdicts = Counter(claim.verdict for claim in claims if claim.verdict != "proved")
        words = ", ".join(f"{count} of {len(claims)} {verdict}" for verdict, count in open_verdicts.items())
        words = words or ("proved" if claims else "nothing to decide")
        proof = sections.get(section.id.replace("theorem-", "proof-"), []) if section.id.startswith("theorem-") else []
        if steps := sum(step.verdict in FAILING for step in proof):
            words += f"; {steps} faulty proof step{'s' * (steps > 1)}"
        rows.append((section, words))
    return rows


def conclusion(audit: Audit) -> str:
    total = f"{len(audit.claims)} claims: {tally(list(audit.claims)) or 'none'}."
    if audit.complete:
        return f"{total} None is undecided, and every correction is proved."
    open_ends = [f"{finding.id} ({finding.verdict})" for finding in loose_ends(audit)]
    open_ends += [f"the lemma {part}" for part, holds in audit.lemma.items() if not holds]
    return f"{total} NOT SETTLED: {', '.join(open_ends)}."


def routes(decision: Decision) -> str:
    names = " and ".join(_ROUTES[route] for route in decision.routes)
    return f"by {names}{' alone' * (len(decision.routes) == 1)}" if names else f"({decision.reason or 'not decided'})"


def counterexample(decision: Decision) -> str:
    point = ", ".join(f"{name} = {value}" for name, value in (decision.counterexample or {}).items())
    return ": ".join(filter(None, [point, ", ".join(decision.values)])) or "the statement has no variables"


def decision_json(decision: Decision) -> dict[str, Any]:
    fields = ("statement", "hypotheses", "verdict", "routes", "counterexample", "reason", "values", "derivation")
    return {name: getattr(decision, name) for name in fields} | {"argument": list(map(vars, decision.argument))}


def finding_json(finding: Finding) -> dict[str, Any]:
    return {
        **{name: getattr(finding, name) for name in ("id", "theorem", "section")},
        **decision_json(finding),
        **{name: getattr(finding, name) for name in ("assume", "definitions", "notes", "example")},
        "correction": None if finding.correction is None else finding_json(finding.correction),
        "supporting": list(map(finding_json, finding.supporting)),
    }


def audit_json(audit: Audit) -> dict[str, Any]:
    fields = ("paper", "complete", "lemma", "remarks")
    return {name: getattr(audit, name) for name in fields} | {"claims": list(map(finding_json, audit.claims))}
