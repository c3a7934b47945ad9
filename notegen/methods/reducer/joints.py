"""Keys and splines."""

from __future__ import annotations

from notegen.calc import Row, Scope, Sheet, down, up
from notegen.errors import InputError, Mistake
from notegen.i18n import _
from notegen.methods.common.series import KEY_LENGTHS
from notegen.methods.reducer.handbook import KEYS, SPLINES
from notegen.methods.reducer.train import Gear, Shaft

_TYPES = {"key": "шпонкове", "involute": "шліцьове евольвентне", "straight": "шліцьове прямобічне"}
_HUB_LENGTHS = (0.8, 1, 1.2, 1.5)
"""In diameters of the shaft."""


def allowables(sheet: Sheet) -> None:
    s = sheet.section("joint")
    s.choice("sigma_key", 75, "допустиме напруження зминання шпонки", "МПа", "[σ]_зм", allowed=(30, 200))
    s.step("tau_key", "0.6*sigma_key", "допустиме напруження зрізу шпонки", "МПа", "[τ]_зр")
    s.choice("sigma_spline", 100, "допустиме напруження зминання шліців", "МПа", "[σ]_зм.ш", allowed=(30, 200))


def end_key(sheet: Sheet, shaft: Shaft) -> None:
    s = sheet.section(f"joint.{shaft.end}")
    _seat(s, shaft.key, "d_end")
    s.borrow("room", f"{shaft.key}.l_end", "l_м", "довжина маточини")
    _key(s, f"на кінці вала {shaft.numeral}")


def hub_joint(sheet: Sheet, gear: Gear) -> None:
    """The shortest hub whose key holds; if no key does, an involute spline."""
    s, whose = sheet.section(f"joint.{gear.key}"), gear.whose(sheet)

    def hub(s: Sheet, length: float) -> None:
        rule = f"max(stage{gear.stage}.w{gear.index}, {length}*d)"
        s.section(gear.key, d=s.quantity("d").key).choice(
            "L_hub", rule, "довжина маточини", "мм", "l_м", rounding=up(1), allowed=(15, 400)
        )
        s.borrow("room", f"{gear.key}.L_hub", "l_м")

    def keyed_hub(s: Sheet, length: float) -> None:
        hub(s, length)
        _key(s, whose)

    _seat(s, f"shaft{gear.shaft}", "d_g")
    holding = next((length for length in _HUB_LENGTHS if s.trial(keyed_hub, length).ok), None)
    kind = s.option("type", "key" if holding else "involute", f"з’єднання {whose} з валом", _TYPES, uses=("d", "T"))
    if kind == "key":
        keyed_hub(s, holding or _HUB_LENGTHS[-1])
    else:
        hub(s, _HUB_LENGTHS[0])
        _spline(s, kind, whose)


def is_lengthened(s: Scope, gear: Gear) -> bool:
    """Whether its hub is longer than the shortest for the sake of the key."""
    if gear.is_integral(s) or s.quantity(f"{gear.key}.L_hub").pinned:
        return False
    shortest = max(s[f"stage{gear.stage}.w{gear.index}"], _HUB_LENGTHS[0] * s[f"shaft{gear.shaft}.d_g"])
    return s[f"{gear.key}.L_hub"] > up(1).pick(shortest)


def key_section(s: Sheet) -> Row:
    diameter = s.quantity("d")
    return KEYS.first(lambda row: diameter.number <= row["d_upto"], diameter)


def _seat(s: Sheet, shaft: str, step: str) -> None:
    s.borrow("T", f"{shaft}.T")
    s.borrow("d", f"{shaft}.{step}", name="діаметр вала")


def _key(s: Sheet, whose: str) -> None:
    """A parallel key with round ends, whose working length is less by its width."""
    row = key_section(s)
    standard = down(KEY_LENGTHS).within(row["l_min"], row["l_max"])
    s.found("b", row.read("b"), "ширина шпонки", "мм")
    s.found("h", row.read("h"), "висота шпонки", "мм")
    s.found("t1", row.read("t1"), "глибина паза на валу", "мм", "t_1")
    s.choice("l", "room - 5", "довжина шпонки", "мм", rounding=standard, allowed=(10, 400))
    s.require("l > b", "a key with round ends must be longer than it is wide")
    s.step("sigma", "2000*T/(d*(l - b)*(h - t1))", "напруження зминання", "МПа", "σ_зм")
    s.step("tau", "2000*T/(d*(l - b)*b)", "напруження зрізу", "МПа", "τ_зр")
    s.check("crush", "sigma <= sigma_key", f"міцності шпонки {whose} на зминання")
    s.check("shear", "tau <= tau_key", f"міцності шпонки {whose} на зріз")
    s.check("length", "l <= room", f"розміщення шпонки {whose}")


def _spline(s: Sheet, kind: str, whose: str) -> None:
    row = _spline_of(s, kind)
    s.found("z", row.read("z"), "число зубців")
    if kind == "straight":
        s.found("d_inner", row.read("d_inner"), "внутрішній діаметр шліців", "мм", "d_вн")
        s.found("f", row.read("f"), "фаска зубця", "мм")
        area, radius = "((d - d_inner)/2 - 2*f)*room", "(d + d_inner)/4"
    else:
        s.found("m", row.read("m"), "модуль шліців", "мм")
        s.step("d_tip", "d - 0.2*m", "діаметр вершин зубців вала", "мм", "d_a")
        s.step("d_inner", "d - 2*m", "діаметр вершин зубців втулки", "мм", "D_a")
        area, radius = "0.8*m*room", "(d_tip + d_inner)/4"
    s.step("A", area, "площа зминання одного зубця", "мм²", "A_зм")
    s.step("R", radius, "середній радіус з’єднання", "мм", "R_сер")
    s.step("sigma", "1000*T/(0.75*z*A*R)", "напруження зминання", "МПа", "σ_зм")
    s.check("crush", "sigma <= sigma_spline", f"міцності шліців {whose} на зминання")


def _spline_of(s: Sheet, kind: str) -> Row:
    if rows := SPLINES[kind].where(D_outer=s.quantity("d")).rows:
        return rows[0]
    (seat,), sizes = s.quantity("d").depends_on, SPLINES[kind].series("D_outer").domain.describe("мм")
    problem = _(
        "no {kind} spline has the diameter {seat} = {diameter:g} мм; pin {seat} to one of {sizes}",
        kind=kind,
        seat=seat,
        diameter=s["d"],
        sizes=sizes,
    )
    cause = "" if s.quantity("type").pinned else _("no key holds the torque, and ")
    raise InputError([Mistake(s.quantity("type").key, cause + problem)])
