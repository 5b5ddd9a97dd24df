"""The sheet's and the paper's examples worked out from their own equations, with nothing of calcreport."""

from math import asinh, cos, cosh, pi, sqrt, tanh

from scipy.optimize import brentq


def area(count, diameter):
    return count * pi * diameter**2 / 4


def sheet_example(A_s):
    """30 × 50 cm with 4Φ16 on top, in N and mm but for M_Rd in kNm."""
    b, d, d_top, A_top = 300, 470, 30, area(4, 16)
    f_cd, f_yd = 0.85 * 0.83 * 30 / 1.6, 430 / 1.15
    eps_yd, rho, omega_s = f_yd / 206000, A_top / A_s, A_s * f_yd / (b * d * f_cd)

    def state(xi):
        eps = xi / (1 - xi) * 0.01
        eps_top = (xi - d_top / d) / (1 - xi) * 0.01
        if eps <= 0.002:
            beta, kappa = 500 * eps - 250000 / 3 * eps**2, (125 * eps - 1) / (500 * eps - 3)
        else:
            beta = (1500 * eps - 1) / (1500 * eps)
            kappa = (1500000 * eps**2 - 2000 * eps + 1) / (2000 * eps * (1500 * eps - 1))
        alpha = min(eps_top / eps_yd, 1)
        r = beta * xi - omega_s * (1 - alpha * rho)
        return {"beta": beta, "kappa": kappa, "eps_s_prime": eps_top, "alpha_s_prime": alpha, "r": r}

    limits = {"2a": 2 / 12, "2b": 3.5 / 13.5}
    found = {"A_s": A_s, "omega_s": omega_s}
    for field, xi in limits.items():
        found[f"omega_{field}"] = state(xi)["beta"] * xi / (1 - state(xi)["alpha_s_prime"] * rho)
    if omega_s > found["omega_2b"]:
        xi = (A_s - A_top) * f_yd / (0.8 * b * f_cd) / d
        found |= {"beta": 0.8, "kappa": 0.4, "alpha_s_prime": 1}
    else:
        ends = (0, limits["2a"]) if omega_s < found["omega_2a"] else (limits["2a"], limits["2b"])
        xi = brentq(lambda xi: state(xi)["r"], *ends)
        found |= state(xi)
        found |= {f"{name}@{i}": value for i, end in enumerate(ends, 1) for name, value in state(end).items()}
    x = xi * d
    M_Rd = found["beta"] * x * b * f_cd * (d - found["kappa"] * x) + A_top * found["alpha_s_prime"] * f_yd * (d - d_top)
    return found | {"xi": xi, "x": x, "M_Rd": M_Rd / 1e6}


# The paper's values, in kg and cm.
F_CT, E_S, E_C, TAU_1, G = 26.1, 2_060_000, 300_000, 30, 2333


def env_spacing(diameter, A_s, depth, k_2):
    """In cm, for a face 30 cm wide with this effective depth."""
    return 5 + 0.25 * 0.8 * k_2 * diameter / (A_s / (30 * depth))


def paper_tie(diameter, n=15):
    A_s = area(4, diameter)
    chi, N_f = n * A_s / 900, F_CT * (900 + n * A_s)
    varrho = 2 * sqrt(2) * sqrt(G / E_S * (1 + chi)) / diameter
    spacing = asinh(2 * sqrt(2) * n * F_CT / (4 * TAU_1) * sqrt(G / E_S / chi * (1 / chi + 1))) / varrho
    return {"N_f": N_f, "sigma_sf": N_f / A_s, "varrho": varrho, "lambda": spacing}


def paper_beam(count, diameter, cover=0, n=15):
    """30 × 40 cm over 6 m under 1500 kg/m; moments are in kgm."""
    b, h, L, q, A_s = 30, 40, 600, 15, area(count, diameter)
    d, J, A_id = h - cover, b * h**3 / 12, b * h + n * A_s
    x_i = (b * h * h / 2 + n * A_s * cover) / A_id
    J_id = J + b * h * (h / 2 - x_i) ** 2 + n * A_s * (x_i - cover) ** 2
    x = n * A_s / b * (sqrt(1 + 2 * b * d / (n * A_s)) - 1)
    x_s, J_bar = d - x, b * x**3 / 3 + n * A_s * (d - x) ** 2
    M_f, chi = F_CT * J_id / x_i, J_bar / x_s * h / 2 / J
    xi, varrho = chi / (1 + chi), 2 * sqrt(2) * sqrt(G / E_S * (1 + chi)) / diameter

    def equation_51(theta):
        factor = 2 * sqrt(2) * n * F_CT / (4 * TAU_1) * sqrt(G / E_S / (1 + chi))
        return tanh(theta) - factor * (1 + 1 / chi - J_id / x_i / (J_bar / x_s) * (1 - 1 / cosh(theta)))

    theta_0 = brentq(equation_51, 0, 10) / 2
    Phi = J_bar / J / ((1 - xi) * tanh(theta_0) / theta_0 + xi)
    M_0 = Phi * J / (n * x_s * theta_0) * 4 * TAU_1 / (diameter * varrho) * (1 - 1 / cosh(theta_0))
    whole = L / 2 * (1 - sqrt(1 - 8 * M_f / (q * L**2)))
    f = (
        5 / 384 * q * L**4 / (E_C * J * Phi)
        - M_0 / (2 * E_C * J * Phi) * (L**2 / 4 - whole**2)
        - q * whole**3 / (12 * E_C) * (1 / (J * Phi) - 1 / J_id) * (2 * L - 1.5 * whole)
    )
    share = (M_f / (q * L**2 / 8)) ** 3
    J_me = share * J_id + (1 - share) * J_bar
    found = {"A_id": A_id, "J_id": J_id, "x_s_bar": x_s, "J_bar": J_bar, "xi": xi, "lambda": 2 * theta_0 / varrho}
    found |= {"M_0": M_0 / 100, "f": f, "J_me": J_me, "f_aci": 5 / 384 * q * L**4 / (E_C * J_me)}
    return found | ({"s_rm": env_spacing(diameter, A_s, 2.5 * cover, 0.5)} if cover else {})


def high_strength_column():
    """40 × 40 cm of C70/85 with 4Φ24 on two faces, under 2500 kN; the parabola is integrated in closed form."""
    f_cd, f_yd, A = 0.85 * 70 / 1.5, 450 / 1.15, area(4, 24)
    eps_c2, eps_cu, n = 0.002 + 0.000085 * 20**0.53, 0.0026 + 0.035 * 0.2**4, 1.4 + 23.4 * 0.2**4

    def forces(x):
        """Each with its depth: a full block, less what the parabola lacks, and the two rows."""
        curved = x * eps_c2 / eps_cu
        rows = [(A * max(-f_yd, min(f_yd, 210000 * eps_cu * (1 - d / x))), d) for d in (45, 355)]
        return [(400 * f_cd * x, x / 2), (-400 * f_cd * curved / (n + 1), x - curved / (n + 2)), *rows]

    x = brentq(lambda x: sum(force for force, _ in forces(x)) - 2500e3, 50, 400)
    return {"M_Rd": sum(force * (200 - depth) for force, depth in forces(x)) / 1e6}


def three_equal_spans(g=1.2 * 43.2, q=1.5 * 36, L=7.2):
    """With the textbook's coefficients: 1/10 for all spans loaded, 7/60 for two adjacent, 1/20 for the outer two."""
    end_reaction = (g + q) * L / 2 - (g / 10 + q / 20) * L
    return {"M_node_1": -(g / 10 + 7 * q / 60) * L**2, "M_span_1": end_reaction**2 / (2 * (g + q))}


def torsion_struts(cot_theta=2.5):
    """T_Rd,max of 40 × 60 cm of C28/35 in kNm: EN 1992-1-1 eq. 6.30."""
    strut = 0.6 * (1 - 28 / 250) * 0.85 * 28 / 1.5
    return {"T_Rcd": 2 * strut * 280 * 480 * 120 / (cot_theta + 1 / cot_theta) / 1e6}


def jrc_column(B=None):
    """λ_lim of 50 × 50 cm of C30/37 with 3% of steel under 4384 kN: eq. 5.13N."""
    B = B or sqrt(1 + 2 * 0.03 * (500 / 1.15) / 20)
    return {"lambda_lim@slenderness_M": 20 * 0.7 * B * 0.7 / sqrt(4384e3 / (500 * 500 * 20))}


def braced_column(l_0, M_01, M_02, e_i=None):
    """40 × 40 cm of C30/37 with 8Φ25 under 2000 kN, in mm and kNm: §5.8.3.1 and §5.8.8.

    Given its own `e_i`, it follows structural-workbench, which also leaves the imperfection out of r_m.
    """
    N, f_cd, f_yd, creep = 2000, 17, 500 / 1.15, 1.5
    n, omega = 1e3 * N / (400**2 * f_cd), area(8, 25) * f_yd / (400**2 * f_cd)
    K_r, K_phi = (1 + omega - n) / (1 + omega - 0.4), 1 + (0.35 + 30 / 200 - l_0 * sqrt(12) / 400 / 150) * creep
    e_2 = K_r * K_phi * f_yd / 200000 / (0.45 * (200 + 147.5 * sqrt(6 / 8))) * l_0**2 / 10
    imperfection = e_i or l_0 / 400
    smaller, larger = (M + N * imperfection / 1e3 for M in (M_01, M_02))
    r_m = M_01 / M_02 if e_i else smaller / larger
    return {
        "lambda_lim@slenderness_M": 20 / (1 + 0.2 * creep) * sqrt(1 + 2 * omega) * (1.7 - r_m) / sqrt(n),
        "e_i": imperfection,
        "M_Ed@second_order": max(0.6 * larger + 0.4 * smaller, 0.4 * larger) + N * e_2 / 1e3,
    }


def concrete_shear_stress(d, rho, f_ck):
    return 0.12 * min(1 + sqrt(200 / d), 2) * (100 * rho * f_ck) ** (1 / 3)


def flat_slab(faces, turn, d, rho, f_ck, force):
    """§6.4, for perimeters of straight `faces` and of arcs that add up to `turn`; `force` is β·V in kN."""
    u_out = 1e3 * force / (concrete_shear_stress(d, rho, f_ck) * d)
    v_max = 0.4 * 0.6 * (1 - f_ck / 250) * f_ck / 1.5
    return {"u_1": faces + turn * 2 * d, "u_out": u_out, "a_out": (u_out - faces) / turn, "v_Rd_max": v_max}


def jrc_web(A_s):
    return {"V_Rd_c": concrete_shear_stress(372, A_s / (250 * 372), 25) * 250 * 372 / 1e3}


def cracked_section(plates, rows, M, n=200 / 30.1, displaced=0):
    """`plates` are (width, depth) from the top and `rows` (area, depth); compressed bars count n − `displaced`."""

    def moment(x, power):
        concrete = sum(b * (x ** (power + 1) - max(x - h, 0) ** (power + 1)) / (power + 1) for b, h in plates)
        return concrete + sum((n - displaced * (d < x)) * A * (x - d) ** power for A, d in rows)

    depth = max(d for _, d in rows)
    x = brentq(moment, 1, depth, args=(1,))
    J = moment(x, 2)
    return {"x": x, "J": J, "sigma_c": 1e6 * M * x / J, "sigma_s": n * 1e6 * M * (depth - x) / J}


def warner_rectangle(**convention):
    found = cracked_section([(300, 450)], [(1350, 390)], 100, **convention)
    return found | {"J_bar": found["J"] / 1e6}


def warner_tee(**convention):
    found = cracked_section([(300, 800), (700, 120)], [(2170, 60), (1860, 680), (1860, 740)], 450, **convention)
    return found | {"J_bar": found["J"] / 1e9}


def existing_beam(as_the_source=False):
    """Eq. C8.7.2.1, C8.7.2.2 and C8.7.2.8 on 250 × 600 with Φ8/200, f_c = 16 and f_y = 500; forces in kN."""
    z, plastic, h_0, squares = (
        (506, 5.143, 127.3, 98_640) if as_the_source else (0.9 * 553, 5, 532, 2 * (156**2 + 506**2))
    )
    alpha = (1 - 200 / 364) * (1 - 200 / (2 * h_0)) * (1 - squares / (6 * 182 * h_0))
    theta_u = 0.016 * (16 * 3 / 5) ** 0.225 * (2525 / 600) ** 0.35 * 25 ** (alpha * area(2, 8) / 50_000 * 500 / 16)
    V_w = area(2, 8) / 200 * z * 500
    V_c = 0.16 * 100 * area(8, 18) * (1 - 0.16 * 2525 / 600) * 4
    return {"alpha": alpha, "theta_u": theta_u, "V_w": V_w / 1e3, "V_R": (1 - 0.05 * plastic) * (V_c + V_w) / 1e3}


def pile_at_first_yield(axis_distance=55):
    """D = 800 with 12Φ20, one at the bottom, which yields first; by a thousand strips, in kNm."""
    f_cd, eps_yd, radius = 0.85 * 25 / 1.5, 450 / 1.15 / 210_000, 400 - axis_distance

    def forces(curvature):
        def strain(y):
            return curvature * (y + radius) - eps_yd

        strips = [(y, 1.6 * sqrt(400**2 - y**2)) for y in (0.8 * (i + 0.5) - 400 for i in range(1000))]
        found = [(y, A * f_cd * (1 - (1 - min(max(strain(y), 0) / 0.002, 1)) ** 2)) for y, A in strips]
        found += [(y, area(1, 20) * 210_000 * strain(y)) for y in (radius * cos(pi * i / 6) for i in range(12))]
        return sum(F for _, F in found), sum(F * y for y, F in found)

    return {"M_yd_prime": forces(brentq(lambda curvature: forces(curvature)[0], 1e-7, 5e-6, xtol=1e-15))[1] / 1e6}
