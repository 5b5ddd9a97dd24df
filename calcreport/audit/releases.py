"""What every release is known to have written, so that something taken out of a record does not pass for new."""

import re

_FIRST = "0"
# Each key and value with the first release that wrote it. Whatever a release adds belongs here, under its number.
# A # stands for the number of a span or of a node.
_KEYS = {
    _FIRST: "format id passed not_checked warnings load_steps kind rule action state place utilisation clause field "
    "values steps",
    "0.2.0": "passed_in_part in_part_because",
    "0.4.0": "load_cases",
}
_RESISTANCE = "M_Ed M_Rd M_Rd_min My_Ed My_Rd N_Ed N_max x"
_VALUES = {
    _FIRST: {
        "bending": f"{_RESISTANCE} beta eps_c_max eps_s kappa omega_2a omega_2b omega_3 omega_s xi",
        "minimum_eccentricity": _RESISTANCE,
        "slenderness": "N_Ed lambda lambda_lim",
        "shear": "V_Ed V_Rcd V_Rd V_Rsd Vx_Ed Vx_Rd cot_theta",
        "stress": "M_Ed modular_ratio sigma_c sigma_s",
        "crack_width": "Delta_sm M_Ed eps_sm s_r_max s_rm sigma_s w_k w_lim",
        "deflection": "f f_0 f_lim f_t",
        "bond_cracking": "M_f N_f chi lambda modular_ratio s_rm sigma_s0 varrho w xi",
        "bond_deflection": "M_0 Phi d_f f f_aci",
        "detailing": "A_s A_s_max A_s_min A_s_tot A_st A_st_min M_Ed M_Rd_0 Phi_max Phi_min Phi_w Phi_w_min c_b c_l "
        "c_nom c_w d_g h i i_max i_min n_b n_sp rho_w rho_w_min s s_max s_t s_t_max",
    },
    "0.2.0": {"shear": "V_Rdc"},
    "0.6.0": {
        "envelope": "M_face_# M_max M_node_# M_span_# R_#",
        "neutral_axis": "delta delta_min x xi xi_lim",
        "solid_strip": "l_max",
        "anchorage": "a_l l l_0 l_bd l_min",
        "end_support": "F_Ed F_Rd V_Ed l_bd",
        "bond_deflection": "M_elastic_# M_node_#",
        "detailing": "b b_f b_f_max b_min b_p h_f h_f_min h_n h_n_max",
    },
    "0.7.0": {
        "second_order": f"{_RESISTANCE} e_2 e_2_x",
        "second_order_across": f"{_RESISTANCE} e_2 e_2_x",
        "torsion": f"{_RESISTANCE} A_k A_l_nec F_l T_Ed T_Rcd T_Rd T_Rdc T_Rsd cot_theta e_2 e_2_x eta_c t_ef u_k",
        "punching": "A_sw V_Ed a a_out beta d u_0 u_1 u_out v_Ed v_Ed0 v_Rd v_Rdc v_Rdcs v_Rdmax",
        "detailing": "A_st A_st_min d n_r s_0 s_0_max s_0_min s_r s_r_max",
    },
    "0.8.0": {
        **dict.fromkeys(
            ("bending", "minimum_eccentricity", "second_order", "second_order_across", "torsion"), "M_yd My_yd"
        ),
        "capacity_shear": "V_Ed V_Rcd V_Rd V_Rsd Vx_Ed Vx_Rd cot_theta",
        "axial_limit": "N_Ed nu nu_max",
        "ductility": "N_Ed alpha mu_phi mu_phi_Ed mu_phi_omega omega_wd",
        "strong_column": "M_b M_c M_c_Ed",
        "joint": "F_sh_Ed F_sh_Rd V_jRd V_jbd nu_d r_min sigma_jc sigma_jc_max sigma_jt sigma_jt_max",
        "chord_rotation": "theta_SLV theta_SLV_x theta_u theta_u_x theta_y theta_y_x",
        "safety_index": "zeta_E zeta_V",
        "detailing": "A_s_c A_s_min_prime A_s_prime A_s_w D M_Rd_i M_Rd_j Phi b_max eps_uk f_ck i_leg l_cr omega_wd "
        "r_b rho rho_max rho_min",
    },
}


def _number(version: str) -> tuple[int, ...]:
    """A version that does not begin with a number comes after all the others, so that it excuses nothing."""
    match = re.match(r"(\d+)(?:\.(\d+))?(?:\.(\d+))?", version)
    return tuple(map(int, match.groups("0"))) if match else (10**40,)


def is_before(version: str, release: str) -> bool:
    return _number(version) < _number(release)


def wrote_key(version: str, key: str) -> bool:
    return any(key in keys.split() and not is_before(version, release) for release, keys in _KEYS.items())


def wrote_value(version: str, kind: str, name: str) -> bool:
    names = {name, re.sub("[0-9]+$", "#", name)}
    known = (kinds.get(kind, "").split() for release, kinds in _VALUES.items() if not is_before(version, release))
    return any(not names.isdisjoint(each) for each in known)


def always_made(kind: str, rule: str | None) -> bool:
    """Whether every release has made this check for each action that today's makes it for."""
    return (kind, rule) == ("bending", None)
