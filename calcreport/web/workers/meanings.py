"""What the name of a combination or of a load case suggests. It is only a proposal, for the engineer to confirm."""

import re

from ...inputs.tables.rows.natures import Nature, nature_of

Meaning = dict[str, str]
# The page tests the names of pasted actions with these too, so they keep to what both languages' patterns have.
# The first that fits counts; "" leaves the choice to the engineer.
STATE_NAMES = (
    (r"^(?=.*\b(?:sl[uv]|uls)\b).*\b(?:sl[es]\b|q ?p\b|quasi|q ?perm|freq|rar[ae]\b|caratt|charact)", ""),
    (r"\b(?:no|non|senza|without|escl\w*) (?:\w+ )?(?:sism|seism|eccez|accident|rar|freq|quasi)", ""),
    (r"\bsl[do]\b|\bequ\b|\bgeo\b", ""),
    (r"\bq ?p\b|quasi|\bq ?perm", "quasi_permanent"),
    (r"\bfreq", "frequent"),
    (r"\brar[ae]\b|(?:^|\b(?:sl[es]|comb\w*)\b.*)\b(?:caratt|charact)", "characteristic"),
    (r"\bsl[es]\b", ""),
    (r"\bslv\b|\b(?:slu|uls|comb\w*)\b.*\b(?:sism|seism)", "seismic"),
    (r"\beccez|\baccidental\b", "accidental"),
    (r"\bslu\b|\buls\b|\bstr\b", "uls"),
)
_SHAKING = r"\b(?:sism\w*|seism\w*|quake|spettro|e|eq|rs)"
_CASES = (
    (r"\b(?:torcente|torque|ecc)\w*\b.*x\b", "torque_x", ""),
    (r"\b(?:torcente|torque|ecc)\w*\b.*y\b", "torque_y", ""),
    (rf"{_SHAKING} ?x\b", "seismic_x", ""),
    (rf"{_SHAKING} ?y\b", "seismic_y", ""),
    (rf"{_SHAKING} ?z\b", "seismic_z", ""),
    (r"\bg ?k? ?2\b|\bportat|non ?strutt|\bsdl\b|\bsuper ?dead|\btramezz|\btampon", "G2", ""),
    (r"\bg ?k? ?1\b|\bpes[oi]\b|\bdead\b|\bpp\b|self ?weight|\bstruttural", "G1", ""),
    (r"\bneve\b|\bsnow\b", "Q", "snow"),
    (r"\bvento|\bwind", "Q", "wind"),
    (r"\btermic|\btemperatur", "Q", "temperature"),
    (r"\babitaz|\bresiden", "Q", "A"),
    (r"\buffic", "Q", "B"),
    (r"\bq ?k?\b|\blive\b|\bvariabil|\baccidental[ei]|\bfolla\b", "Q", ""),
)


def proposed_meaning(name: str) -> Meaning | None:
    """`{state}`, or a case's `{type, category}`. A variable case's category may be left to choose."""
    if nature_of(name, (), "plain") is Nature.MODE:
        return {"state": "skip"}
    # With its signs, the sum G+Q+P is not "q p".
    terms = " ".join(re.findall(r"[^\W\d_]+|\d+|[+]", name.lower()))
    for pattern, state in STATE_NAMES:
        if re.search(pattern, terms):
            return {"state": state} if state else None
    words = " ".join(terms.replace("+", "").split())
    cases = [(kind, category) for pattern, kind, category in _CASES if re.search(pattern, words)]
    # A sum, such as `1.3 G1 + 1.5 Q`, is a combination whose state its name does not tell.
    if not cases or re.search(r"[+](?! ?[xy]\b).|\bcomb", name.lower().rstrip("e0123456789%")):
        return None
    if len({kind.startswith("G") for kind, _ in cases}) > 1:
        return None  # `Peso neve` is no permanent load
    kind, category = cases[0]
    return {"type": kind, "category": category} if category else {"type": kind}
