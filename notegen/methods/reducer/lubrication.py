"""The oil bath."""

from __future__ import annotations

from notegen.calc import Sheet
from notegen.methods.reducer.handbook import OIL_VISCOSITY, OILS
from notegen.methods.reducer.train import stage_count

_NAMES = {row.text("name"): row.text("name") for row in OILS}


def oil(sheet: Sheet) -> None:
    """The slowest, most heavily loaded stage decides the viscosity."""
    s, last = sheet.section("oil"), f"stage{stage_count(sheet)}"
    stress, speed = s.quantity(f"{last}.sigma_H"), s.quantity(f"{last}.v")
    row = OIL_VISCOSITY.first(
        lambda r: stress.number <= r["sigma_H_upto"] and speed.number <= r["v_upto"], stress, speed
    )

    s.choice("q", 0.6, "об’єм оливи на одиницю потужності", "дм³/кВт", allowed=(0.25, 0.8))
    s.step("V", "q*P_req", "об’єм оливної ванни", "дм³")
    s.found("nu", row.read("nu50"), "потрібна кінематична в’язкість за 50 °C", "мм²/с", "ν_50")
    thinnest = OILS.first(lambda grade: grade["nu50_max"] >= s["nu"])
    s.option("name", thinnest.text("name"), "олива індустріальна", _NAMES, uses=["nu"])
    chosen = OILS.row(name=s.quantity("name"))
    s.found("nu_min", chosen.read("nu50_min"), "найменша в’язкість оливи", "мм²/с")
    s.found("nu_max", chosen.read("nu50_max"), "найбільша в’язкість оливи", "мм²/с")
