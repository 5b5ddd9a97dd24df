"""The shear resistance of a member with plastic hinges, in which the concrete alone is never counted on."""

from ...codes.ntc2018.seismic import BEAM_STRENGTH
from ...formula import Sheet, Term, minimum
from ...mechanics.stirrups import Stirrups
from ..engine.subject import Subject
from ..shear.resistance import best_truss, mean_compression
from ..shear.truss import describe_links, describe_struts, truss_resistances
from ..shear.webs import Web, flat_web, is_round, round_web, web_across

NO_TRUSS = "Mancano le staffe, o le barre su un lembo: il traliccio resistente a taglio non può formarsi."


def weaker_web(sheet: Sheet, section: Subject, *, across: bool = False) -> Web | None:
    """The moment reverses, so it is that of the shallower chord. None if a chord has no bars."""
    if is_round(section.section.shape):
        return round_web(sheet, section)

    def web(on: Sheet, side: bool) -> Web:
        return web_across(on, section.section, side) if across else flat_web(on, section.geometry, side)

    seen = section.section.web_on_its_side if across else section.section
    if not (seen.tension_rows(True) and seen.tension_rows(False)):
        return None
    return web(sheet, min((True, False), key=lambda side: web(Sheet(recording=False), side).d.number))


def truss_resistance(
    sheet: Sheet, section: Subject, web: Web, stirrups: Stirrups, N_Ed: Term | None, notation: str, *, at_45: bool
) -> Term:
    sigma_cp = mean_compression(sheet, section, N_Ed)
    if at_45:
        links, strut = describe_links(sheet, web, stirrups), describe_struts(sheet, section, sigma_cp).strength
        cot_theta = sheet.given("cot theta", 1, "", "Nelle zone dissipative delle travi in CD“A”", BEAM_STRENGTH)
        V_Rsd, V_Rcd = truss_resistances(sheet, section, web, links, strut, cot_theta)
    else:
        cot_theta, V_Rsd, V_Rcd = best_truss(sheet, section, web, sigma_cp, stirrups)
    if notation == "V_Rd":
        sheet.publish(cot_theta, V_Rsd, V_Rcd)
    return sheet.derive(notation, minimum(V_Rsd, V_Rcd), "kN", "Taglio resistente del traliccio", boxed=True)
