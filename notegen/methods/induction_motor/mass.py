"""Chapter 7: the motor's mass, with an aluminium frame, and the rotor's moment of inertia."""

from __future__ import annotations

from notegen.calc import Range, Sheet, nearest


def mass(sheet: Sheet) -> None:
    s = sheet.section("mass")
    copper = "1e-6*(7.55 + 1.35*(d_ins/d_w)**2)*Q_s*(N/2)*l_turn*n_el*S_w"
    s.step("m_Cu", copper, "маса ізольованого проводу", "кг")
    _cage(s)
    steel = "7.8e-6*l*k_Fe*(0.785*(d_se**2 - d_ri**2) - Q_s*S_slot - Q_r*S_bar)"
    s.step("m_Fe", steel, "маса сталі осердь", "кг")
    s.require("m_Fe > 0", "the slots are larger than the cores")
    s.step("b_av", "(b_s1 + b_s2)/2", "середня ширина паза статора", "мм", "b_сер")
    s.step("m_ins", "1.35e-6*(l + 20)*(2*h_s + 3*b_av)*b_ins*Q_s", "маса ізоляції", "кг", "m_із")
    s.step("m_con", "1e-6*(0.21*d_se**2*l + 2.2*d_se**3)", "маса конструкційних матеріалів", "кг", "m_к")
    s.step("m_total", "m_Cu + m_Al + m_Fe + m_ins + m_con", "маса двигуна", "кг", "m_дв")
    s.step("J_r", "0.6e-12*d_r**4*l", "динамічний момент інерції ротора", "кг·м²")


def _cage(s: Sheet) -> None:
    """Bars, two rings, and the blades that are cast on the rings."""
    counts = Range(4, 20, whole=True)
    s.choice("n_bl", "1.6*h**(1/3)", "кількість лопаток ротора", symbol="n_лп", rounding=nearest(1), allowed=counts)
    s.choice("l_bl", "0.31*h", "довжина лопатки ротора", "мм", "l_лп", rounding=nearest(1))
    s.choice("b_bl", "0.3*sqrt(h)", "товщина лопатки ротора", "мм", "b_лп", rounding=nearest(0.1))
    blades = " + 1.1*n_bl*(l_bl - l_ring)*h_ring*b_bl" if s["l_bl"] > s["l_ring"] else ""
    s.step("m_Al", f"2.7e-6*(Q_r*S_bar*l + 2*pi*d_ring*S_ring{blades})", "маса алюмінію ротора", "кг")
