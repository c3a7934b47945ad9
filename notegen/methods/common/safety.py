"""Labour safety in an engine test room: ventilation, daylight and earthing. It needs only the engine's power."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from notegen.calc import Raise, Range, Reading, Sheet, Table, nearest, up

_EARTHING = Table.load(Path(__file__).parent / "data" / "earthing.csv")
_TRANSMISSIONS = ((0.9, "скла"), (0.75, "рам"), (1, "несних конструкцій"), (0.8, "сонцезахисту"), (1, "захисної сітки"))


def labour_safety(sheet: Sheet, power: float | str) -> None:
    """`power`, in kW, is the default of `safety.power`: a number, or a formula over the host method's keys."""
    s = sheet.section("safety")
    kilowatts = s.choice("power", power, "потужність двигуна на стенді", "кВт", "N", allowed=(0.5, 500))
    floor = Reading(36 if kilowatts.number <= 20 else 54 if kilowatts.number <= 80 else 72, inputs=(kilowatts.key,))
    s.choice("floor_area", floor, "площа підлоги", "м²", "S_п", allowed=(12, 1000))
    s.choice("height", 4, "висота приміщення", "м", "H", allowed=(3, 10))
    s.step("volume", "floor_area*height", "об’єм приміщення", "м³", "V")
    room = {key: f"safety.{key}" for key in ("power", "floor_area", "volume")}
    _ventilation(sheet.section("safety.co", **room))
    _daylight(sheet.section("safety.light", **room))
    _earthing(sheet.section("safety.earth"))


def _ventilation(s: Sheet) -> None:
    """A kilogram of fuel makes 15 kg of gas."""
    s.choice("g_e", 300, "питома витрата палива на стенді", "г/(кВт·год)", allowed=(180, 500))
    s.step("fuel", "g_e*power/1000", "годинна витрата палива", "кг/год", "Б")
    s.choice("content", 0.5, "масова частка оксиду вуглецю в газах", "%", "P", allowed=(0.05, 6))
    s.choice("minutes", 60, "тривалість роботи двигуна протягом години", "хв", "T", allowed=(1, 60))
    s.step("emission", "15*fuel*(content/100)*(minutes/60)", "виділення оксиду вуглецю", "кг/год", "G")
    s.choice("leak", 0.1, "частка газів, що минає місцевий відсмоктувач", symbol="k_в", allowed=(0.01, 1))
    s.choice("limit", 20, "гранично допустима концентрація", "мг/м³", "C_ГДК", allowed=(5, 200))
    s.step("air_req", "1e6*leak*emission/limit", "потрібний повітрообмін", "м³/год", "L′")
    supply = "max(1.1*air_req, 3*volume)"
    s.choice("air", supply, "подача вентиляції", "м³/год", "L", rounding=up(100), allowed=(100, 500_000))
    s.step("air_changes", "air/volume", "кратність повітрообміну", "год⁻¹", "K")
    s.step("concentration", "1e6*leak*emission/air", "концентрація оксиду вуглецю", "мг/м³", "C")
    s.check("air_quality", "concentration <= limit", "чистоти повітря")


def _daylight(s: Sheet) -> None:
    for i, (share, whose) in enumerate(_TRANSMISSIONS, start=1):
        s.choice(f"tau{i}", share, f"коефіцієнт світлопропускання {whose}", symbol=f"τ_{i}", allowed=(0.4, 1))
    s.step("tau0", "tau1*tau2*tau3*tau4*tau5", "загальний коефіцієнт світлопропускання", symbol="τ_0")
    s.choice("e_base", 1, "базовий коефіцієнт природної освітленості", "%", "e", allowed=(0.1, 4))
    s.choice("m", 0.9, "коефіцієнт світлового клімату", allowed=(0.7, 1.2))
    s.choice("c", 0.7, "коефіцієнт сонячності клімату", allowed=(0.5, 1))
    s.step("e_norm", "e_base*m*c", "нормований коефіцієнт природної освітленості", "%", "e_н")
    s.choice("k_reserve", 1.6, "коефіцієнт запасу на забруднення вікон", symbol="k_з", allowed=(1.2, 2))
    s.choice("k_building", 1, "коефіцієнт затінення сусідніми будівлями", symbol="k_буд", allowed=(1, 1.7))
    s.choice("eta0", 10, "світлова характеристика вікон", symbol="η_0", allowed=(6, 66))
    s.choice("r1", 2, "коефіцієнт, що враховує відбите світло", symbol="r_1", allowed=(1, 10))
    needed = "e_norm*floor_area*k_reserve*k_building*eta0/(100*tau0*r1)"
    s.step("window_req", needed, "потрібна площа вікон", "м²", "S′_в")
    s.choice("window_area", "1.1*window_req", "площа вікон", "м²", "S_в", rounding=up(0.5), allowed=(0.5, 500))
    actual = "100*window_area*tau0*r1/(floor_area*k_reserve*k_building*eta0)"
    s.step("e", actual, "фактичний коефіцієнт природної освітленості", "%", "e_ф")
    s.check("daylight", "e >= e_norm", "достатнього природного освітлення")


def _earthing(s: Sheet) -> None:
    """Steel strips in a row, a length apart, and one more that links them."""
    s.choice("rho", 30, "розрахунковий питомий опір ґрунту", "Ом·м", allowed=(10, 150))
    s.choice("R_allow", 4, "допустимий опір заземлення", "Ом", "R_доп", allowed=(2, 30))
    s.choice("l", 3, "довжина смуги", "м", allowed=(2, 10))
    s.choice("b", 0.04, "ширина смуги", "м", allowed=(0.02, 0.06))
    s.choice("t", 1, "глибина закладання смуги", "м", allowed=(0.5, 1.5))
    s.step("R_single", _strip("l"), "опір однієї смуги", "Ом", "R_1")
    count = s.choice("n", 2, "кількість смуг", allowed=Range(2, 20, whole=True))
    for key, whose, symbol in (("eta", "смуг", "η"), ("eta_link", "сполучної смуги", "η_с")):
        reading = _EARTHING.interpolate(key, n=count)
        rounded = replace(reading, value=nearest(0.01).pick(reading.value))
        s.choice(key, rounded, f"коефіцієнт використання {whose}", symbol=symbol, allowed=(0.2, 1))
    s.step("l_link", "l*(n - 1)", "довжина сполучної смуги", "м", "l_с")
    s.step("R_group", "R_single/(n*eta)", "опір усіх смуг", "Ом", "R_к")
    s.step("R_link", _strip("l_link", used="*eta_link"), "опір сполучної смуги", "Ом", "R_с")
    s.step("R", "R_group*R_link/(R_group + R_link)", "опір заземлювального пристрою", "Ом")
    s.check("resistance", "R <= R_allow", "безпечного опору заземлення", remedies=[Raise("n", by=1, up_to=20)])


def _strip(length: str, used: str = "") -> str:
    return f"rho/(pi*{length}{used})*ln(1.5*{length}/sqrt(b*t))"
