"""The shafts' steps, from torsion alone, and the keys of their ends."""

from __future__ import annotations

from notegen.calc import Sheet, up
from notegen.methods.common.series import BEARING_BORES, SHAFT_SEATS
from notegen.methods.reducer import joints
from notegen.methods.reducer.handbook import SHAFT_ENDS
from notegen.methods.reducer.train import Shaft, shafts_of

END_DIAMETERS = SHAFT_ENDS.series("d_mm")


def shafts(sheet: Sheet) -> None:
    joints.allowables(sheet)
    for shaft in shafts_of(sheet):
        _steps(sheet.section(shaft.key), shaft)
        if shaft.end:
            joints.end_key(sheet, shaft)


def _steps(s: Sheet, shaft: Shaft) -> None:
    whose = f"вала {shaft.numeral}"
    s.borrow("T", f"kin.T{shaft.number}", name="обертальний момент на валу")
    s.choice("tau_p", 16, "знижене допустиме напруження кручення", "МПа", "[τ]", allowed=(12, 30))
    s.step("d_calc", "(16000*T/(pi*tau_p))**(1/3)", "найменший діаметр вала", "мм", "d′")
    if shaft.end:
        _end(s, shaft)
    under_bearing = "d_end + 3" if shaft.end else "d_calc"
    bores = BEARING_BORES
    s.choice("d_b", under_bearing, "діаметр під підшипники", "мм", "d_п", rounding=up(bores), allowed=bores.domain)
    s.choice(
        "d_g", "d_b + 2", "діаметр бурта або шийки під колесо", "мм", "d_к", rounding=up(SHAFT_SEATS), allowed=(20, 150)
    )
    s.check("torsion", f"{'d_end' if shaft.end else 'd_b'} >= d_calc", f"міцності {whose} на кручення")
    s.check("steps", "d_end < d_b < d_g" if shaft.end else "d_b < d_g", f"ступінчастої форми {whose}")


def _end(s: Sheet, shaft: Shaft) -> None:
    """A standard coupling joins shafts whose diameters differ by a quarter at most."""
    least = "max(d_calc, 0.75*d_motor)" if shaft.end == "input" else "d_calc"
    end = s.choice("d_end", least, "діаметр кінця вала", "мм", "d_в", rounding=up(END_DIAMETERS), allowed=(16, 130))
    length = SHAFT_ENDS.first(lambda row: row["d_mm"] >= end.number, end).read("l_mm")
    s.choice("l_end", length, "довжина кінця вала", "мм", "l_в", allowed=(20, 300))
