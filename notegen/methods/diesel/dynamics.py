"""Chapter 6: forces in the crank mechanism, per unit of piston area, and the total torque."""

from __future__ import annotations

from notegen.calc import Sheet, nearest
from notegen.methods.diesel.diagram import crank_angles
from notegen.methods.diesel.handbook import family_of, prototype_of

_FORCES = {"K": "сила вздовж шатуна", "Z": "радіальна сила", "T": "тангенційна сила"}


def inertia(sheet: Sheet) -> None:
    s = sheet.section("dynamics")
    tenths = nearest(0.1)

    s.found("m_0", family_of(s).read("m_piston"), "маса поршня прототипу", "кг", "m_п0")
    s.found("D_0", prototype_of(s).read("D"), "діаметр циліндра прототипу", "м")
    s.constant("m_specific", 450, "зведена маса шатуна на одиницю площі поршня", "кг/м²", "m′_ш")
    s.choice("m_piston", "m_0*(D/D_0)**3", "маса поршня", "кг", "m_п", allowed=(10, 120), rounding=tenths)
    s.choice("m_rod", "m_specific*F_p", "зведена до пальця маса шатуна", "кг", "m_ш", allowed=(5, 60), rounding=tenths)
    s.step("m_j", "m_piston + m_rod", "маса частин, що рухаються поступально", "кг")
    s.step("p_j0", "m_j*R*omega**2/F_p*1e-6", "амплітуда питомої сили інерції першого порядку", "МПа")


def specific_forces(sheet: Sheet) -> None:
    s = sheet.section("dynamics")
    cycle = crank_angles(s)

    s.curve("p_j", "-p_j0*(cos(phi) + lambda_rod*cos(2*phi))", "питома сила інерції", "МПа")
    s.curve("p_s", "p - P_0 + p_j", "сумарна питома сила на поршень", "МПа", "p_Σ")
    N = s.curve("N", "p_s*tan(beta)", "бічна сила", "МПа")
    s.curve("K", "p_s/cos(beta)", _FORCES["K"], "МПа")
    s.curve("Z", "p_s*cos(phi + beta)/cos(beta)", _FORCES["Z"], "МПа")
    T = s.curve("T", "p_s*sin(phi + beta)/cos(beta)", _FORCES["T"], "МПа")

    s.found("N_max", abs(N(cycle)).max(), "найбільша за модулем бічна сила", "МПа", uses=["N"])
    for force, name in _FORCES.items():
        values = s.curve_of(force)(cycle)
        s.found(f"{force}_max", values.max(), f"найбільша {name}", "МПа", uses=[force])
        s.found(f"{force}_min", values.min(), f"найменша {name}", "МПа", uses=[force])
    s.found("T_mean", T(cycle).mean(), "середня тангенційна сила", "МПа", "T_сер", uses=["T"])


def crankpin_force(sheet: Sheet) -> None:
    """In a V engine two cylinders drive one crankpin; the link rod is taken to move as a central one."""
    s = sheet.section("dynamics")
    rule = "T"
    if s.text("layout") == "V":
        s.choice("gamma_v", prototype_of(s).read("gamma_v"), "кут розвалу циліндрів", "°", "γ", allowed=(30, 90))
        shift = "gamma_v + 360°" if s["strokes"] == 4 else "gamma_v"
        s.step("theta_v", shift, "зсув спалахів у циліндрах однієї шийки", "°", "θ_V")
        rule = "T(phi) + T(phi - theta_v)"

    values = s.curve("T_pin", rule, "тангенційна сила на шатунній шийці", "МПа", "T_ш")(crank_angles(s))
    s.found("T_pin_max", values.max(), "найбільша сила на шатунній шийці", "МПа", "T_ш.max", uses=["T_pin"])
    s.found("T_pin_min", values.min(), "найменша сила на шатунній шийці", "МПа", "T_ш.min", uses=["T_pin"])


def total_torque(sheet: Sheet) -> None:
    s = sheet.section("dynamics")
    force = "T_pin" if s.text("layout") == "V" else "T"

    s.step("theta", "180*strokes/i_row", "інтервал між спалахами в ряду", "°", digits=6)
    torque = f"1e3*z*F_p*R*sum({force}(phi - k*theta), k, 0, i_row - 1)"
    values = s.curve("M", torque, "сумарний крутний момент", "кН·м")(crank_angles(s))
    s.found("M_max", values.max(), "найбільший крутний момент", "кН·м", uses=["M"])
    s.found("M_min", values.min(), "найменший крутний момент", "кН·м", uses=["M"])
    s.found("M_mean", values.mean(), "середній крутний момент", "кН·м", "M_сер", uses=["M"])
    s.step("mu", "(M_max - M_min)/M_mean", "ступінь нерівномірності крутного моменту")
    s.step("dM", "(M_mean*eta_m - M_e)/M_e*100", "відхилення крутного моменту", "%", "ΔM")
    s.check("torque", "-5 <= dM <= 5", "відповідності крутного моменту заданому")


def design_loads(sheet: Sheet) -> None:
    """What the parts are checked for. A pinned load does not alter the diagrams."""
    s = sheet.section("loads")
    positive, negative = (0.01, 16), (-16, -0.01)

    s.choice("T_max", "dynamics.T_max", "найбільша тангенційна сила", "МПа", allowed=positive)
    s.choice("T_min", "dynamics.T_min", "найменша тангенційна сила", "МПа", allowed=negative)
    s.choice("N_max", "dynamics.N_max", "найбільша бічна сила", "МПа", allowed=positive)
    s.choice("K_max", "dynamics.K_max", "найбільша сила вздовж шатуна", "МПа", allowed=positive)
    s.choice("P_c", "cycle.P_c", "тиск у кінці стиску", "МПа", allowed=(3, 13))
