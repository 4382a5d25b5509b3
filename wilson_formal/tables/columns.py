"""Which heading means which quantity."""

import re
import unicodedata
from collections.abc import Collection, Sequence

from wilson_formal.errors import WilsonError

# After the quantity's own name come its synonyms, as `simplified` leaves them.
SYNONYMS = {
    "successes": "x k count success nsuccess nsuccesses numsuccesses events hits positives",
    "n": "trials nobs ntrials numtrials total samplesize size sampled nsampled",
    "proportion": "p phat prop sampleproportion",
    "alpha": "α significance significancelevel siglevel",
    "confidence": "conflevel confidencelevel conf",
    "z": "criticalvalue zvalue",
    "population": "populationsize popsize pop",
    "unsampled": "",
    "alternative": "side sides",
    "continuity": "correct continuitycorrection cc",
    "lower": "lwr low lo lcl lb lowerbound lowerlimit cilower cilow lowerci conflow",
    "upper": "upr upp high hi ucl ub upperbound upperlimit ciupper ciupp cihigh upperci confhigh",
}
INPUTS = [name for name in SYNONYMS if name not in ("lower", "upper")]
LEVELS = ("alpha", "confidence", "z")
_MEANINGS = {word: name for name, words in SYNONYMS.items() for word in (name, *words.split())}


def simplified(heading: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", heading).casefold())


def meaning(heading: str) -> str | None:
    name = _MEANINGS.get(simplified(heading))
    return "proportion" if name == "successes" and "%" in heading else None if name == "n" and "%" in heading else name


def is_header(cells: Sequence[str]) -> bool:
    meanings = set(map(meaning, cells))
    return "n" in meanings and bool(meanings & {"successes", "proportion"})


def locate(headings: Sequence[str], wanted: Collection[str], place: str) -> dict[str, int]:
    """The position of each wanted quantity that has a column. Its own name wins over a synonym."""
    bare = [heading.strip() for heading in headings]
    meanings = ["population" if heading == "N" and "n" in bare else meaning(heading) for heading in bare]
    if bare[:1] == ["X"] and meanings.count("successes") > 1:  # R's row names, read and saved again.
        meanings[0] = None
    found: dict[str, int] = {}
    for name in wanted:
        positions = [position for position, each in enumerate(meanings) if each == name]
        # A capital N beside another name for the sample size may well be the population.
        own = [position for position in positions if simplified(bare[position]) == name and bare[position] != "N"]
        if len(positions := own or positions) > 1:
            rivals = " and ".join(f"{position + 1} ({bare[position]!r})" for position in positions)
            raise WilsonError(f"{place}: columns {rivals} could each be {name}; rename all but one")
        found |= {name: positions[0]} if positions else {}
    if "successes" in found:
        found.pop("proportion", None)
    return found
