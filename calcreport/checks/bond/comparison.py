"""The crack spacing, crack width and deflection of the different methods, side by side."""

from ...formula import Sheet, Term
from ..engine.result import MemberResult
from ..service.cracked_face import is_sustained

# (kind, method, then for spacing, width and deflection: the value's name and its nature)
_METHODS = (
    ("bond_cracking", "Como", ("lambda", "media"), ("w", "media, istantanea"), None),
    ("bond_cracking", "ENV 1992-1-1", ("s_rm", "media"), None, None),
    ("crack_width", "Norma", ("Delta_sm", "media"), ("w_k", "caratteristica, {duration}"), None),
    ("crack_width", "Norma", ("s_rm", "media"), ("w_k", "caratteristica, {duration}"), None),
    ("crack_width", "Norma", ("s_r_max", "massima"), ("w_k", "caratteristica, {duration}"), None),
    ("bond_deflection", "Como", None, None, ("f", "istantanea")),
    ("bond_deflection", "ACI 318", None, None, ("f_aci", "istantanea")),
    ("deflection", "Norma", None, None, ("f", "a lungo termine")),
)


def compare_methods(member: MemberResult) -> Sheet:
    """Empty unless the bond theory was applied."""
    sheet = Sheet()
    if not any(check.kind.startswith("bond_") for check in member.governing):
        return sheet
    rows = []
    for kind, method, *columns in _METHODS:
        for check in member.governing:
            values = check.values if check.kind == kind and not check.rule else {}
            found = [
                (values[column[0]].value if column[0] in values else None) if column else None for column in columns
            ]
            if found[0] is not None or found[2] is not None:
                lasts = check.state is not None and is_sustained(member.subject, check.state)
                duration = "a lungo termine" if lasts else "istantanea"
                natures = [
                    f"{label} {column[1].format(duration=duration)}"
                    for label, column, value in zip(("λ", "w", "f"), columns, found, strict=True)
                    if column and value is not None
                ]
                cells = [None if value is None else Term("v", value, "mm") for value in found]
                action = check.action
                if member.subject.along:
                    action = f"{action} ({check.place})" if check.place else action or "SLE rara, su tutte le campate"
                rows.append((method, action, *cells, "; ".join(natures)))
    if rows:
        sheet.note(
            "I valori non sono direttamente sovrapponibili: cambiano la combinazione, la durata del carico e il "
            "frattile. L’esito dipende dalle sole verifiche di norma."
        )
        headers = ("Metodo", "Azione", "$lambda$ [mm]", "$w$ [mm]", "$f$ [mm]", "Natura dei valori")
        sheet.table("Distanza tra le fessure, loro ampiezza e freccia", headers, rows)
    return sheet
