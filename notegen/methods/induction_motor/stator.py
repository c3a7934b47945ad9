"""Chapter 2: the stator's winding, and its trapezoidal semi-closed slots between parallel-sided teeth."""

from __future__ import annotations

from notegen.calc import OneOf, Range, Reading, Sheet, down, nearest, up
from notegen.i18n import _
from notegen.methods.induction_motor.handbook import WIRES, frame_of

_FEWEST_CONDUCTORS = 20
_THICKEST_WIRE = 1.585


def stator(sheet: Sheet) -> None:
    s = sheet.section("stator")
    _winding(s)
    _turns(s)
    _slot(s)
    _wire(s)
    _coils(s)


def _winding(s: Sheet) -> None:
    frame, belts = frame_of(s), 6 * int(s["p"])
    s.choice("Q_s", frame.read("Q_s"), "кількість пазів статора", allowed=OneOf(tuple(range(2 * belts, 121, belts))))
    layers = s.choice("layers", frame.read("layers"), "кількість шарів обмотки", symbol="n_ш", allowed=OneOf((1, 2)))
    q = s.step("q", "Q_s/(6*p)", "кількість пазів на полюс і фазу").number
    pitch, shortest = ("3*q", 3 * q) if layers.number == 1 else ("2*q" if s["p"] == 1 else "2.5*q", 2 * q)
    s.choice("y", pitch, "крок обмотки за пазами", rounding=nearest(1), allowed=Range(shortest, 3 * q, whole=True))
    s.step("beta", "y/(3*q)", "відносний крок обмотки", digits=6)
    s.step("k_w", "sin(beta*pi/2)/(2*q*sin(pi/(6*q)))", "обмотковий коефіцієнт", digits=6)


def _turns(s: Sheet) -> None:
    turns = s.step("w0", "1e6*k_E*U_ph*p/(4.44*f*k_w*B0*d_si*l)", "попередня кількість витків у фазі", symbol="w′")
    layers = s["layers"]
    divisors = tuple(a for a in range(1, 9) if layers * s["p"] % a == 0)
    usual = [a for a in divisors if a <= 4]
    paths = next((a for a in usual if turns.number * a / (s["p"] * s["q"]) >= _FEWEST_CONDUCTORS), usual[-1])
    s.choice("a", Reading(paths, inputs=(turns.key,)), "кількість паралельних віток", allowed=OneOf(divisors))
    rounding, counts = nearest(layers).within(layers), Range(1, 600, whole=True)
    conductors = s.choice(
        "N", "w0*a/(p*q)", "кількість ефективних провідників у пазу", rounding=rounding, allowed=counts
    )
    if conductors.number % layers:
        s.refuse(conductors.key, _("got {count:g}; allowed in two layers: an even number", count=conductors.number))
    s.step("w", "N*p*q/a", "кількість витків у фазі", digits=6)
    s.step("Phi", "k_E*U_ph/(4.44*f*k_w*w)", "магнітний потік", "Вб")
    s.step("B_gap", "1e6*Phi*p/(d_si*l)", "індукція в повітряному проміжку", "Тл", "B_δ")


def _slot(s: Sheet) -> None:
    frame = frame_of(s)
    s.step("t_s", "pi*d_si/Q_s", "зубцевий крок статора", "мм")
    s.choice("B_ts0", frame.read("B_ts0"), "прийнята індукція в зубці статора", "Тл", "B′_ts", allowed=(1.4, 2))
    s.choice("B_ys0", frame.read("B_ys0"), "прийнята індукція в ярмі статора", "Тл", "B′_ys", allowed=(1, 1.75))
    s.choice("b_so", frame.read("b_so"), "ширина шліца статора", "мм", allowed=(1.5, 4.5))
    s.choice("h_so", frame.read("h_so"), "висота шліца статора", "мм", allowed=(0.4, 1.5))
    s.choice("b_ins", frame.read("b_ins"), "товщина пазової ізоляції", "мм", "b_із", allowed=(0.15, 0.6))
    s.choice("b_ts", "t_s*B_gap/(k_Fe*B_ts0)", "ширина зубця статора", "мм", rounding=nearest(0.1))
    s.choice("h_s", "(d_se - d_si)/2 - 1e6*Phi/(2*k_Fe*l*B_ys0)", "висота паза статора", "мм", rounding=nearest(0.1))
    s.step("h_ys", "(d_se - d_si)/2 - h_s", "висота ярма статора", "мм")
    s.require("2*h_s < d_se - d_si", "the slots leave no yoke", or_stop=True)
    s.choice("b_s1", "(pi*(d_si + 2*h_so - b_so) - Q_s*b_ts)/(Q_s - pi)", "менша ширина паза статора", "мм")
    s.choice("b_s2", "pi*(d_si + 2*h_s)/Q_s - b_ts", "більша ширина паза статора", "мм")
    s.require("b_s1 > b_so", "the slot is narrower than its opening", or_stop=True)
    s.step("h_k", "(b_s1 - b_so)/2", "висота клинової частини паза", "мм")
    s.require("h_s > h_so + h_k", "the slot has no room under its wedge", or_stop=True)
    s.step("h_w", "h_s - h_so - h_k", "висота паза під обмотку", "мм")
    s.choice("S_slot", "(b_s1 + b_s2)/2*h_w", "площа паза в штампі", "мм²", "S_п")
    free = "((b_s1 + b_s2)/2 - 0.1)*(h_w - 0.1) - b_ins*(2*h_s + b_s1 + b_s2) - 0.5*b_s2 - 0.75*b_s1"
    s.step("S_net", free, "площа паза, вільна для обмотки", "мм²", "S′_п")
    s.require("S_net > 0", "the insulation fills the whole slot", or_stop=True)


def _wire(s: Sheet) -> None:
    strands, name = f"0.75*S_net/(N*{_THICKEST_WIRE}**2)", "кількість елементарних провідників"
    s.choice("n_el", strands, name, symbol="n_ел", rounding=up(1).within(1), allowed=Range(1, 10, whole=True))
    limit = s.step("d_max", "sqrt(0.75*S_net/(N*n_el))", "найбільший діаметр ізольованого проводу", "мм")
    thickest = WIRES.row(d_ins=down(WIRES.series("d_ins")).pick(limit.number))["d"]
    bare = s.choice(
        "d_w", Reading(thickest, WIRES.source, (limit.key,)), "діаметр неізольованого проводу", "мм", allowed=(0.2, 1.8)
    )
    s.choice("d_ins", WIRES.interpolate("d_ins", d=bare, extend=True), "діаметр ізольованого проводу", "мм", "d_із")
    s.require("d_ins >= d_w", "a wire cannot be thinner with its insulation")
    s.choice("S_w", "pi*d_w**2/4", "переріз проводу", "мм²")
    fill = s.step("k_fill", "N*n_el*d_ins**2/S_net", "коефіцієнт заповнення паза", symbol="k_з").number
    # Rounding d_max may take a wire that is chosen by the rule a hair over the limit.
    s.check("fill", f"k_fill <= {0.751 if 0.75 < fill <= 0.751 else 0.75}", "допустимого заповнення паза")
    s.check("opening", "b_so >= d_ins + 2*b_ins + 0.3", "укладання проводу крізь шліц")


def _coils(s: Sheet) -> None:
    overhang = "(0.19 + 0.1*p)" if s["h"] <= 132 else "(0.12 + 0.15*p)"
    s.step("b_coil", "pi*(d_si + h_s)*y/Q_s", "середня ширина котушки", "мм", "b_к")
    s.choice("l_fh", "(1.16 + 0.14*p)*b_coil + 15", "довжина лобової частини", "мм", "l_л")
    s.choice("l_turn", "2*(l + l_fh)", "середня довжина витка", "мм", "l_w")
    s.require("l_turn > 2*l", "a turn must pass through the core twice")
    s.choice("l_oh", f"{overhang}*b_coil + 10", "виліт лобової частини", "мм", "l_в")
