"""The shafts' safety against fatigue: under each gear, and at the bearing beside each coupling."""

from __future__ import annotations

from notegen.calc import Sheet
from notegen.methods.common import beam
from notegen.methods.reducer.handbook import MATERIALS, PRESS_FIT, SIZE_FACTORS, STRESS_CONCENTRATION
from notegen.methods.reducer.reactions import has_thrust, radial_loads, tangential_loads
from notegen.methods.reducer.train import Gear, Shaft, shafts_of

_PLAIN_SHAFT_STEEL = "45-I-248"
_REDUCTION = "коефіцієнт зниження витривалості"
_STRESSES = {"sigma": "для нормальних напружень", "tau": "для дотичних напружень"}


def fatigue(sheet: Sheet) -> None:
    common = sheet.section("fatigue")
    common.choice("beta", 0.97, "коефіцієнт шорсткості поверхні", allowed=(0.7, 1))
    common.choice("S_min", 2.5, "потрібний коефіцієнт запасу", symbol="[S]", allowed=(1.3, 4))
    for shaft in shafts_of(sheet):
        is_alloy = _steel(sheet.section(shaft.key), shaft)
        aliases = {key: f"{shaft.key}.{key}" for key in ("T", "Fz", "M_c", "sigma_b", "sigma_e", "tau_e")}
        aliases |= {"L": "layout.span", "beta": "fatigue.beta"}
        for gear in shaft.gears:
            s = sheet.section(f"fatigue.{gear.key}", **aliases)
            _moments(s, shaft, gear)
            _gear_seat(s, gear, is_alloy)
            _safety(s, f"вала {shaft.numeral} посередині {gear.whose(s)}")
        if shaft.end:
            s = sheet.section(f"fatigue.{shaft.end}", **aliases)
            _bearing_seat(s, shaft)
            _safety(s, f"вала {shaft.numeral} під підшипником")


def _steel(s: Sheet, shaft: Shaft) -> bool:
    """A shaft with teeth cut on it is of their steel. Returns whether that is an alloy steel."""
    cut = [s.quantity(f"stage{gear.stage}.material1") for gear in shaft.gears if gear.is_integral(s)]
    row = MATERIALS.row(id=cut[0] if cut else _PLAIN_SHAFT_STEEL)
    s.found("steel", row.text("steel"), "сталь вала", uses=row.inputs)
    s.choice("sigma_b", row.read("sigma_b"), "границя міцності", "МПа", "σ_в", allowed=(500, 1400))
    s.step("sigma_e", "0.43*sigma_b", "границя витривалості на згин", "МПа", "σ_−1")
    s.step("tau_e", "0.58*sigma_e", "границя витривалості на кручення", "МПа", "τ_−1")
    return bool(row["alloy"])


def _moments(s: Sheet, shaft: Shaft, gear: Gear) -> None:
    own, left = f"{shaft.key}.", shaft.gears[: shaft.gears.index(gear)]
    x = f"{own}x{gear.stage}"
    in_t = beam.moment(x, f"{own}Rt_A", tangential_loads(left, own))
    in_r = beam.moment(x, f"{own}Rr_A", radial_loads(s, left, own))
    jumps = has_thrust(s, gear)

    s.step("M_t", f"({in_t})/1000", "згинальний момент у площині t", "Н·м")
    s.step("M_left", f"({in_r})/1000", "момент у площині r зліва від перерізу", "Н·м", "M_r.л" if jumps else "M_r")
    right = f"M_left - {own}Cm{gear.stage}/1000" if jumps else "M_left"
    s.step("M_right", right, "момент у площині r справа від перерізу", "Н·м", "M_r.п")
    if jumps:
        s.step("M_r", "max(abs(M_left), abs(M_right))", "найбільший момент у площині r", "Н·м")
    coupling = {"input": f" + M_c*(L - {x})/L", "output": f" + M_c*{x}/L", "": ""}[shaft.end]
    s.step("M", f"hypot(M_t, {'M_r' if jumps else 'M_left'}){coupling}", "сумарний згинальний момент", "Н·м")


def _gear_seat(s: Sheet, gear: Gear, is_alloy: bool) -> None:
    joint = f"joint.{gear.key}"
    if gear.is_integral(s):
        feature = "involute"  # gear teeth notch a shaft much as an involute spline does
        s.borrow("d", f"stage{gear.stage}.df1", name="діаметр перерізу")
        _section_moduli(s, "d")
    else:
        feature = s.text(f"{joint}.type")
        s.borrow("d", f"{joint}.d", name="діаметр перерізу")
        if feature == "key":
            _section_moduli(s, "d", f" - {joint}.b*{joint}.t1*(d - {joint}.t1)**2/(2*d)")
        else:
            _section_moduli(s, f"{joint}.d_inner")

    notch = STRESS_CONCENTRATION.where(feature=feature).nearest(sigma_b=s.quantity("sigma_b")).row()
    size = SIZE_FACTORS.nearest(d_mm=s.quantity("d")).row()
    sizes = {"sigma": size.read("eps_sigma_alloy" if is_alloy else "eps_sigma_carbon"), "tau": size.read("eps_tau")}
    for stress, which in _STRESSES.items():
        s.found(f"k_{stress}", notch.read(f"k_{stress}"), f"ефективний коефіцієнт концентрації {which}")
        s.found(f"eps_{stress}", sizes[stress], f"масштабний коефіцієнт {which}")
        s.step(f"Kd_{stress}", f"k_{stress}/eps_{stress}", f"{_REDUCTION} {which}", symbol=f"K_{stress}")


def _bearing_seat(s: Sheet, shaft: Shaft) -> None:
    s.borrow("M", "M_c", name="сумарний згинальний момент")
    diameter = s.borrow("d", f"{shaft.key}.d_b", name="діаметр перерізу")
    _section_moduli(s, "d")
    fit = PRESS_FIT.nearest(d_mm=diameter).nearest(sigma_b=s.quantity("sigma_b")).row()
    s.found("Kd_sigma", fit.read("k_over_eps"), f"{_REDUCTION} {_STRESSES['sigma']}", symbol="K_σ")
    s.step("Kd_tau", "0.6*Kd_sigma + 0.4", f"{_REDUCTION} {_STRESSES['tau']}", symbol="K_τ")


def _section_moduli(s: Sheet, diameter: str, less: str = "") -> None:
    s.step("W", f"pi*{diameter}**3/32{less}", "момент опору згину", "мм³")
    s.step("W_k", f"pi*{diameter}**3/16{less}", "момент опору крученню", "мм³", "W_к")


def _safety(s: Sheet, where: str) -> None:
    """Bending reverses with every turn; torsion pulsates from zero."""
    s.step("sigma_a", "1000*M/W", "амплітуда нормальних напружень", "МПа")
    s.step("sigma_m", "4*abs(Fz)/(pi*d**2)", "середнє нормальне напруження", "МПа")
    s.step("tau_a", "1000*T/(2*W_k)", "амплітуда дотичних напружень", "МПа")
    if s["M"]:
        s.step("S_sigma", "sigma_e/(Kd_sigma/beta*sigma_a + 0.2*sigma_m)", "запас за нормальними напруженнями")
    s.step("S_tau", "tau_e/((Kd_tau/beta + 0.1)*tau_a)", "запас за дотичними напруженнями")
    s.step("S", "S_sigma*S_tau/hypot(S_sigma, S_tau)" if s["M"] else "S_tau", "коефіцієнт запасу")
    s.check("safety", "S >= S_min", f"витривалості {where}")
