"""The loads on each shaft and the reactions of its supports.

Plane t holds the tangential forces, plane r the radial forces and the couples of the axial ones. The input end
overhangs support A, the output end support B. A coupling's force has no fixed direction, so it adds arithmetically.
"""

from __future__ import annotations

from collections.abc import Sequence

from notegen.calc import Scope, Sheet, nearest, up
from notegen.methods.common import beam
from notegen.methods.reducer.train import Gear, Shaft, shafts_of


def reactions(sheet: Sheet) -> None:
    for shaft in shafts_of(sheet):
        s = sheet.section(shaft.key, L="layout.span")
        for gear in shaft.gears:
            _gear_loads(s, gear)
        _from_gears(s, shaft)
        if shaft.end:
            _from_coupling(s, shaft)
        for support in "AB":
            total = f"hypot(Rt_{support}, Rr_{support})" + (f" + Rc_{support}" if shaft.end else "")
            s.step(f"R_{support}", total, f"сумарна реакція опори {support}", "Н")


def tangential_loads(gears: Sequence[Gear], prefix: str = "") -> list[beam.Load]:
    """`prefix` reaches the shaft's keys from another section."""
    return [beam.Load(f"{prefix}x{gear.stage}", f"{prefix}Ft{gear.stage}") for gear in gears]


def radial_loads(s: Scope, gears: Sequence[Gear], prefix: str = "") -> list[beam.Load]:
    return [
        beam.Load(
            at=f"{prefix}x{gear.stage}",
            force=f"{prefix}Fr{gear.stage}",
            sign=1 if gear.is_pinion else -1,
            couple=f"{prefix}Cm{gear.stage}" if has_thrust(s, gear) else "",
        )
        for gear in gears
    ]


def has_thrust(s: Scope, gear: Gear) -> bool:
    return s.text(f"kind{gear.stage}") == "helical"


def _gear_loads(s: Sheet, gear: Gear) -> None:
    i, whose = gear.stage, gear.whose(s)
    s.step(
        f"x{i}", "layout.l1" if i == 1 else "layout.l1 + layout.l2", f"відстань від опори A до {whose}", "мм", f"x_{i}"
    )
    s.borrow(f"Ft{i}", f"stage{i}.Ft", f"F_t{i}", f"колова сила {whose}")
    s.borrow(f"Fr{i}", f"stage{i}.Fr", f"F_r{i}", f"радіальна сила {whose}")
    if has_thrust(s, gear):
        s.borrow(f"Fa{i}", f"stage{i}.Fa", f"F_a{i}", f"осьова сила {whose}")
        s.borrow(
            f"d{i}", f"stage{i}.d{gear.index}", f"d_{'ш' if gear.is_pinion else 'к'}{i}", f"ділильний діаметр {whose}"
        )
        s.step(f"Cm{i}", f"Fa{i}*d{i}/2", f"момент осьової сили {whose}", "Н·мм", f"M_a{i}")


def _from_gears(s: Sheet, shaft: Shaft) -> None:
    planes = {"t": tangential_loads(shaft.gears), "r": radial_loads(s, shaft.gears)}
    for plane, loads in planes.items():
        for support, reaction in (("A", beam.reaction_at_a), ("B", beam.reaction_at_b)):
            name = f"реакція опори {support} у площині {plane}"
            s.step(f"R{plane}_{support}", reaction(loads, "L"), name, "Н", f"R_{support}{plane}")
    thrusts = [(-1 if gear.is_pinion else 1, f"Fa{gear.stage}") for gear in shaft.gears if has_thrust(s, gear)]
    s.step("Fz", beam.signed_sum(thrusts) or "0", "осьова сила на валу", "Н", "F_z")


def _from_coupling(s: Sheet, shaft: Shaft) -> None:
    factor, near, far = (50, "A", "B") if shaft.end == "input" else (125, "B", "A")
    s.choice("F_c", f"{factor}*sqrt(T)", "сила від муфти", "Н", "F_м", rounding=nearest(1), allowed=(0, 50_000))
    s.choice("l_c", "layout.c + 25 + l_end/2", "виліт муфти", "мм", "l_м", rounding=up(1), allowed=(10, 500))
    s.step(f"Rc_{near}", "F_c*(L + l_c)/L", f"реакція опори {near} від муфти", "Н", f"R_{near}м")
    s.step(f"Rc_{far}", "F_c*l_c/L", f"реакція опори {far} від муфти", "Н", f"R_{far}м")
    s.step("M_c", "F_c*l_c/1000", "згинальний момент від муфти біля опори", "Н·м", "M_м")
