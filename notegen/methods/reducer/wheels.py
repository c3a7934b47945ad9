"""The bodies of the gears, and how each sits on its shaft."""

from __future__ import annotations

from notegen.calc import Sheet, down, nearest, up
from notegen.i18n import _
from notegen.methods.reducer import joints
from notegen.methods.reducer.train import Gear, gears_of

_MOUNTS = {"mounted": "насадна", "integral": "вал-шестерня"}
_NARROWEST_DISC_WITH_HOLES = 40


def gear_bodies(sheet: Sheet) -> None:
    for gear in gears_of(sheet):
        stage, shaft = f"stage{gear.stage}", f"shaft{gear.shaft}"
        aliases = {key: f"{stage}.{key}" for key in ("m", "b2", "w2", "df1", "df2")}
        s = sheet.section(gear.key, **aliases, d=f"{shaft}.d_g", d_b=f"{shaft}.d_b")
        if gear.is_pinion:
            _pinion(s, gear)
        else:
            _wheel(s, gear)


def _pinion(s: Sheet, gear: Gear) -> None:
    name, whose = "виконання шестерні", gear.whose(s)
    if gear.stage == 1:
        s.found("mount", "integral", name, labels=_MOUNTS)
    else:
        s.found("t2", joints.key_section(s).read("t2"), "глибина шпонкового паза в маточині", "мм", "t_2")
        s.step("wall", "(df1 - d)/2 - t2", "товщина тіла шестерні над пазом", "мм", "x")
        s.step("wall_min", "2.5*m", "найменша товщина тіла над пазом", "мм", "x_min")
        s.option(
            "mount", "mounted" if s["wall"] >= s["wall_min"] else "integral", name, _MOUNTS, uses=("wall", "wall_min")
        )

    if gear.is_integral(s):
        s.check("body", "df1 >= 0.8*d_b", f"достатнього діаметра {whose}")
    else:
        if s["wall"] <= 0:
            problem = _(
                "the keyway for {bore} would cut through the tooth roots, {roots}",
                bore=s.quantity("d"),
                roots=s.quantity("df1"),
            )
            s.refuse(s.quantity("mount").key, _("{problem}; allowed: integral", problem=problem))
        s.step("d_hub", "min(1.5*d, df1)", "діаметр маточини", "мм", "d_м", rounding=down(1))
        joints.hub_joint(s, gear)
        s.check("body", "wall >= wall_min", f"міцності тіла {whose}")


def _wheel(s: Sheet, gear: Gear) -> None:
    """A forged wheel: hub, disc and rim."""
    s.step("d_hub", "1.5*d", "діаметр маточини", "мм", "d_м", rounding=down(1))
    joints.hub_joint(s, gear)
    s.step("rim_calc", "2.2*m + 0.05*b2", "розрахункова товщина обода", "мм", "δ′_0")
    s.choice("rim", "rim_calc", "товщина обода", "мм", "δ_0", rounding=up(1).within(8), allowed=(4, 60))
    s.step("disc_calc", "0.5*(rim + 0.5*(d_hub - d))", "розрахункова товщина диска", "мм", "C′")
    s.choice("disc", "max(disc_calc, 0.25*w2)", "товщина диска", "мм", "C", rounding=up(1), allowed=(4, 320))
    s.step("D_rim", "df2 - 2*rim", "внутрішній діаметр обода", "мм", "D_0", rounding=nearest(1))

    s.require("2*rim < df2", "the rim must leave room inside the wheel")
    if s.quantity("disc").pinned:
        s.require("disc <= w2", "the disc cannot be wider than the rim")

    has_holes = s["D_rim"] - s["d_hub"] >= _NARROWEST_DISC_WITH_HOLES
    centres, hole = ("(D_rim + d_hub)/2", "(D_rim - d_hub)/4") if has_holes else ("0", "0")
    s.step("D_centres", centres, "діаметр кола центрів отворів", "мм", "D_ц", rounding=nearest(1))
    s.step("D_hole", hole, "діаметр отворів у диску", "мм", "d_отв", rounding=nearest(1))
    s.check("body", "D_rim >= d_hub", f"розміщення маточини {gear.whose(s)}")
