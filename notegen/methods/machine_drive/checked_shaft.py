"""The shaft before the output, as a beam.

Wheel 1 is driven by the stage before it, and wheel 2 drives the last stage. The three shafts lie in one plane, so the
tangential forces add and the radial ones oppose.
"""

from __future__ import annotations

from notegen.calc import Scope, Sheet, StepUp
from notegen.methods.common import beam
from notegen.methods.machine_drive.drive import numeral
from notegen.methods.machine_drive.handbook import DIAMETERS, SHAFT_STRESS
from notegen.methods.machine_drive.kinematics import gearbox_of, loading_of

_ZONE_WIDTHS = {1: "", 2: "4*", 3: "7*"}
"""In face widths, by the number of pairs."""


def checked_shaft(sheet: Sheet) -> None:
    k = gearbox_of(sheet).stages[-1]
    s = sheet.section("beam", d=f"shaft{k}.d")
    _spans(s, k)
    _design_step(s, k)
    _forces(s, k)
    _reactions(s)
    _moments(s)
    _stresses(s)
    sheet.check("shaft_stress", "beam.sigma <= sigma_allow", f"міцності вала {numeral(k)}")
    sheet.check("shaft_fatigue", "beam.S >= 1.8", f"витривалості вала {numeral(k)}")
    sheet.remedy(thicker_shaft(sheet), "shaft_stress", "shaft_fatigue")


def thicker_shaft(s: Scope) -> StepUp:
    return StepUp(f"shaft{gearbox_of(s).stages[-1]}.d", DIAMETERS.up_to(100), at_most=6)


def _spans(s: Sheet, k: int) -> None:
    """Each wheel sits in the middle of the zone in which its stage's block slides."""
    for wheel, stage in ((1, k - 1), (2, k)):
        s.borrow(f"b{wheel}", f"stage{stage}.b", f"b_{wheel}", f"ширина вінця колеса {wheel}")
        zone = f"{_ZONE_WIDTHS[len(gearbox_of(s).pairs(stage))]}b{wheel} + 10"
        s.step(f"l{wheel}", zone, f"довжина зони колеса {wheel}", "мм", f"l_{wheel}")
    s.step("x1", "20 + l1/2", "відстань від опори A до колеса 1", "мм", "x_1")
    s.step("x2", "20 + l1 + l2/2", "відстань від опори A до колеса 2", "мм", "x_2")
    s.step("L", "40 + l1 + l2", "відстань між опорами", "мм", "l")


def _design_step(s: Sheet, k: int) -> None:
    """The step with the greatest forces; of equals, the fastest, which is hardest on the bearings."""
    loading, box = loading_of(s), gearbox_of(s)

    def wheels(step: int) -> tuple[str, str]:
        *_, before, last = box.path(step)
        return f"stage{k - 1}.wheel_w{before}.d", f"stage{k}.wheel_z{last}.d"

    forces = {j: sum(1 / s[wheel] for wheel in wheels(j)) / box.phi ** loading.height(k, j) for j in box.steps}
    step = max(j for j, force in forces.items() if force >= 0.999 * max(forces.values()))
    lighter = loading.height(k, step) - loading.of_shaft(k)
    s.found("step", step, "ступінь найбільшого навантаження", symbol="j", uses=("drops", "j_design"))
    s.step("T", f"shaft{k}.T/f**{lighter}" if lighter else f"shaft{k}.T", "крутний момент", "Н·м", "M_к")
    s.step("n", f"n_out*f**{box.base(k) + box.height(k, step)}", "частота обертання вала", "хв⁻¹")
    for wheel, key in enumerate(wheels(step), start=1):
        s.borrow(f"d{wheel}", key, f"d_{wheel}", f"ділильний діаметр колеса {wheel}")


def _forces(s: Sheet, k: int) -> None:
    for i, stage in ((1, k - 1), (2, k)):
        is_helical = s.borrow(f"beta{i}", f"stage{stage}.beta", f"β_{i}", f"кут нахилу зубців колеса {i}").number
        radial = f"Ft{i}*tan(20°)" + (f"/cos(beta{i})" if is_helical else "")
        s.step(f"Ft{i}", f"2000*T/d{i}", f"колова сила колеса {i}", "Н", f"F_t{i}")
        s.step(f"Fr{i}", radial, f"радіальна сила колеса {i}", "Н", f"F_r{i}")
        s.step(f"Fa{i}", f"Ft{i}*tan(beta{i})" if is_helical else "0", f"осьова сила колеса {i}", "Н", f"F_a{i}")
        if is_helical:
            s.step(f"C{i}", f"Fa{i}*d{i}/2", f"момент осьової сили колеса {i}", "Н·мм", f"M_a{i}")


def _reactions(s: Sheet) -> None:
    horizontal = [beam.Load("x1", "Ft1"), beam.Load("x2", "Ft2")]
    vertical = [beam.Load(f"x{i}", f"Fr{i}", sign, f"C{i}" if f"C{i}" in s else "") for i, sign in ((1, 1), (2, -1))]
    for plane, loads, name in (("h", horizontal, "горизонтальна"), ("v", vertical, "вертикальна")):
        for support, reaction in (("A", beam.reaction_at_a), ("B", beam.reaction_at_b)):
            s.step(
                f"R{support}_{plane}",
                reaction(loads, "L"),
                f"{name} реакція опори {support}",
                "Н",
                f"R_{support}{name[0]}",
            )


def _moments(s: Sheet) -> None:
    """Each is taken from the nearer support. At a helical wheel the vertical one jumps by the couple."""
    for i, support, arm, jump in ((1, "A", "x1", "-"), (2, "B", "(L - x2)", "+")):
        under = f"під колесом {i}"
        s.step(f"M{i}_h", f"R{support}_h*{arm}/1000", f"горизонтальний момент {under}", "Н·м", f"M_г{i}")
        s.step(f"M{i}_v", f"R{support}_v*{arm}/1000", f"вертикальний момент {under}", "Н·м", f"M_в{i}")
        vertical = f"M{i}_v"
        if f"C{i}" in s:
            s.step(f"M{i}_inner", f"M{i}_v {jump} C{i}/1000", f"вертикальний момент за колесом {i}", "Н·м", f"M′_в{i}")
            vertical = max(vertical, f"M{i}_inner", key=lambda key: abs(s[key]))
        s.step(f"M{i}", f"hypot(M{i}_h, {vertical})", f"сумарний згинальний момент {under}", "Н·м", f"M_{i}")
    s.step("M", "max(M1, M2)", "найбільший згинальний момент", "Н·м", "M_з")


def _stresses(s: Sheet) -> None:
    """Steel 40Х, hardened and tempered, with splines."""
    allowable = SHAFT_STRESS.where(raiser="hub").interpolate("steel40X_improved", d=s.quantity("d"))
    s.step("W", "0.1*d**3", "момент опору згину", "мм³")
    s.step("sigma", "1000*sqrt(M**2 + 0.75*T**2)/W", "зведене напруження", "МПа", "σ_зв")
    s.found("sigma_allow", allowable, "допустиме напруження", "МПа", "[σ]")

    s.constant("sigma_e", 410, "границя витривалості на згин", "МПа", "σ_−1")
    s.constant("tau_e", 240, "границя витривалості на кручення", "МПа", "τ_−1")
    s.constant("K_sigma", 1.7, "коефіцієнт концентрації нормальних напружень у шліцах")
    s.constant("K_tau", 2.65, "коефіцієнт концентрації дотичних напружень у шліцах")
    s.constant("psi_tau", 0.1, "коефіцієнт чутливості до асиметрії циклу")
    s.step("k_size", "0.83*(20/d)**0.2", "масштабний коефіцієнт", symbol="K_d")
    s.step("sigma_a", "1000*M/W", "амплітуда нормальних напружень", "МПа")
    s.step("tau_a", "1000*T/(4*W)", "амплітуда дотичних напружень", "МПа")
    s.step("S_sigma", "sigma_e/(K_sigma/k_size*sigma_a)", "запас за нормальними напруженнями")
    s.step("S_tau", "tau_e/((K_tau/k_size + psi_tau)*tau_a)", "запас за дотичними напруженнями")
    s.step("S", "S_sigma*S_tau/hypot(S_sigma, S_tau)", "загальний коефіцієнт запасу")
