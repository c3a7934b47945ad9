"""The housing, and the places of gears and supports in it. All shafts share one span."""

from __future__ import annotations

from notegen.calc import Sheet, nearest, up
from notegen.methods.common.series import BOLTS, PINS
from notegen.methods.reducer.train import Gear, gears_of, numeral, of_stage, stage_count, stages_of

_DISTANCE = (15, 600)
_LEAST_CLEARANCE = 10


def housing(sheet: Sheet) -> None:
    s = sheet.section("housing", T=f"kin.T{stage_count(sheet) + 1}")
    s.step("delta_calc", "1.3*T**(1/4)", "розрахункова товщина стінки", "мм", "δ′")
    s.choice("delta", "delta_calc", "товщина стінки корпусу", "мм", rounding=up(1).within(8), allowed=(6, 30))
    s.step("flange", "1.5*delta", "товщина фланця", "мм", "δ_1")
    s.step("r_in", "0.5*delta", "внутрішній радіус спряження стінок", "мм", "r")
    s.step("r_out", "1.5*delta", "зовнішній радіус спряження стінок", "мм", "R")
    s.step("rib", "0.8*delta", "товщина ребер", "мм", "δ_р")
    s.step("pad", "0.5*delta", "висота платиків", "мм", "h")
    s.step("cover_calc", "0.9*delta", "розрахункова товщина стінки кришки", "мм", "δ′_кр")
    s.step("cover", "cover_calc", "товщина стінки кришки", "мм", "δ_кр", rounding=nearest(1))

    s.step("bolt_calc", "1.25*T**(1/3)", "розрахунковий діаметр гвинтів кришки", "мм", "d′")
    s.choice("bolt", "bolt_calc", "діаметр гвинтів кришки", "мм", "d", rounding=up(BOLTS), allowed=BOLTS.domain)
    s.step("pin_calc", "0.7*bolt", "розрахунковий діаметр штифтів", "мм", "d′_шт")
    s.step("pin", "pin_calc", "діаметр штифтів", "мм", "d_шт", rounding=up(PINS))
    s.step("foot_calc", "1.25*bolt", "розрахунковий діаметр фундаментних болтів", "мм", "d′_ф")
    s.step("foot_bolt", "foot_calc", "діаметр фундаментних болтів", "мм", "d_ф", rounding=up(BOLTS))
    s.step("niche", "2.5*foot_bolt", "висота ніші під фундаментний болт", "мм", "h_0")


def layout(sheet: Sheet) -> None:
    s, last = sheet.section("layout"), stage_count(sheet)
    for i in stages_of(s):
        mounted = [gear for gear in gears_of(s) if gear.stage == i and not gear.is_integral(s)]
        widest = f"max(stage{i}.w1, {', '.join(f'{gear.key}.L_hub' for gear in mounted)})"
        s.step(f"W{i}", widest, f"осьовий габарит {of_stage(s, i) or 'передачі'}", "мм", f"W_{i}")
        s.borrow(f"a_w{i}", f"stage{i}.a_w", name=f"міжосьова відстань {of_stage(s, i)}".rstrip())
    _tip(s, "da_first", Gear(1, is_pinion=True))
    _tip(s, "da_last", Gear(last, is_pinion=False))

    length = f"{' + '.join(f'a_w{i}' for i in stages_of(s))} + (da_first + da_last)/2"
    s.step("L_gears", length, "габаритна довжина передач", "мм", "L_п")
    s.step("gap", "L_gears**(1/3) + 3", "зазор між колесами і стінками", "мм", "Δ", rounding=up(1).within(8))
    s.step("c", f"0.25*shaft{last + 1}.d_b + 5", "відстань від стінки до середини опори", "мм", rounding=up(1))

    distances = [("c + gap + W1/2", "від опори A до середини першої передачі")]
    if last == 2:
        distances.append(("gap + (W1 + W2)/2", "між серединами передач"))
    distances.append((f"c + gap + W{last}/2", "від середини останньої передачі до опори B"))
    for i, (rule, where) in enumerate(distances, start=1):
        s.choice(f"l{i}", rule, f"відстань {where}", "мм", f"l_{i}", rounding=up(1), allowed=_DISTANCE)
    s.step("span", "l1 + l2 + l3" if last == 2 else "l1 + l2", "відстань між опорами", "мм", "L")

    s.check("room_A", "l1 > W1/2", "розміщення передачі біля опори A")
    s.check("room_B", f"l{last + 1} > W{last}/2", "розміщення передачі біля опори B")
    if last == 2:
        s.check("room_between", "l2 >= (stage1.w2 + stage2.w1)/2", "розміщення коліс на проміжному валу")


def clearances(sheet: Sheet) -> None:
    """Known only once the bearings are."""
    s = sheet.section("layout")
    for i in range(1, stage_count(s) + 2):
        s.borrow(f"D{i}", f"bearing{i}.D_out", f"D_{numeral(i)}", f"зовнішній діаметр підшипників вала {numeral(i)}")
    for i in stages_of(s):
        between = f"між гніздами підшипників валів {numeral(i)} та {numeral(i + 1)}"
        s.step(f"web{i}", f"a_w{i} - (D{i} + D{i + 1})/2", f"перемичка {between}", "мм", f"s_{i}")
        s.check(f"bores{i}", f"web{i} >= {_LEAST_CLEARANCE}", f"достатньої перемички {between}")
    if stage_count(s) == 2:
        _clearance(s, 1, Gear(2, is_pinion=True), shaft=1, check="pinion_clear")
        _clearance(s, 2, Gear(1, is_pinion=False), shaft=3, check="wheel_clear")


def _clearance(s: Sheet, i: int, gear: Gear, shaft: int, check: str) -> None:
    """A gear of the middle shaft must clear the outer shaft of the other stage."""
    index, between = numeral(shaft), f"від {gear.whose(s)} до вала {numeral(shaft)}"
    _tip(s, f"da_{gear.key}", gear)
    s.borrow(f"d_g{shaft}", f"shaft{shaft}.d_g", f"d_к{index}", f"найбільший діаметр гладкої частини вала {index}")
    s.step(f"clear{i}", f"a_w{i} - (da_{gear.key} + d_g{shaft})/2", f"зазор {between}", "мм", f"Δ_{i}")
    s.check(check, f"clear{i} >= {_LEAST_CLEARANCE}", f"достатнього зазору {between}")


def _tip(s: Sheet, key: str, gear: Gear) -> None:
    symbol = f"d_a.{'ш' if gear.is_pinion else 'к'}{gear.stage}"
    s.borrow(key, f"stage{gear.stage}.da{gear.index}", symbol, f"діаметр вершин зубців {gear.whose(s)}")
