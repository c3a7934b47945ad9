"""Chapter 5: the indicator diagram. The crank angle is in degrees from the firing top dead centre."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from notegen.calc import Sheet
from notegen.calc.scope import Scope
from notegen.methods.diesel.handbook import prototype_of

Array = NDArray[np.float64]

_COMBUSTION = (-8, 6)
_INTAKE_SETTLES = (-360, -330)
_BLOWDOWN_LASTS = {4: 80, 2: 50}


def crank_angles(s: Scope) -> Array:
    """Every whole degree of one cycle."""
    return np.arange(-90 * s["strokes"], 90 * s["strokes"], dtype=np.float64)


def volumes(sheet: Sheet) -> None:
    s = sheet.section("diagram")
    crank = sheet.section("dynamics")
    rod_ratio = prototype_of(s).read("lambda_rod")

    crank.choice(
        "lambda_rod", rod_ratio, "відношення радіуса кривошипа до довжини шатуна", symbol="λ", allowed=(0.18, 0.31)
    )
    s.step("V_c", "V_h*(1 - psi)/(eps - 1)", "об’єм камери стиску", "м³")
    s.step("V_a", "eps*V_c", "об’єм на початку стиску", "м³")
    s.step("V_z", "rho*V_c", "об’єм у кінці згоряння", "м³")

    crank.variable("phi", "кут повороту кривошипа від ВМТ", "°")
    crank.curve("beta", "asin(lambda_rod*sin(phi))", "кут відхилення шатуна від осі циліндра", "°")
    s.curve("V", "V_c + V_h/2*(1 - cos(phi) + (1 - cos(dynamics.beta))/lambda_rod)", "поточний об’єм циліндра", "м³")


def pressures(sheet: Sheet) -> None:
    s = sheet.section("diagram")
    four_stroke = s["strokes"] == 4
    release = prototype_of(s).read("phi_open")

    s.choice("phi_open", release, "кут початку випуску", "°", "φ_в", allowed=(110, 150) if four_stroke else (90, 130))
    s.curve("p_compression", "P_a*(V_a/V)**n_1", "тиск на лінії стиску", "МПа", "p_ст")
    s.curve("p_expansion", "P_z*(V_z/V)**n_2", "тиск на лінії розширення", "МПа", "p_роз")
    uses = ["p_compression", "p_expansion", "V_c", "P_t", "phi_open"]
    p = s.curve("p", _rounded_pressure(s), "тиск газів у циліндрі", "МПа", uses=uses)
    s.found("p_max", p(crank_angles(s)).max(), "найбільший тиск за діаграмою", "МПа", uses=["p"])

    half = 90 * int(s["strokes"])
    work = f"1e3*sum((p(k) + p(k + 1))/2*(V(k + 1) - V(k)), k, -{half}, {half - 1})"
    s.step("L_i", work, "індикаторна робота циклу", "кДж")
    s.step("p_i", "1e-3*L_i/V_h", "середній індикаторний тиск за діаграмою", "МПа", "p_i.д")
    s.step("dp", "(p_i - cycle.p_i)/cycle.p_i*100", "відхилення індикаторного тиску", "%", "Δp")
    s.check("area", "-4 <= dp <= 4", "відповідності діаграми тепловому розрахунку")


def _rounded_pressure(s: Sheet) -> Callable[[Array], Array]:
    """The two polytropes, joined smoothly where the theoretical cycle has corners."""
    volume, half = s.curve_of("V"), 90 * s["strokes"]
    P_a, V_a, n_1, P_z, V_z, n_2 = (s[name] for name in ("P_a", "V_a", "n_1", "P_z", "V_z", "n_2"))
    P_out = s["P_t"] if s["strokes"] == 4 else P_a
    blowdown = (s["phi_open"], s["phi_open"] + _BLOWDOWN_LASTS[int(s["strokes"])])
    corner = max(0.8 * (V_z - s["V_c"]), 1e-12)  # a design that fails `rho_min` may have no isobar to round

    def pressure(angles: Array) -> Array:
        phi = (angles + half) % (2 * half) - half
        V = volume(phi)
        V_rounded = np.where(abs(V - V_z) < corner, V_z + (V - V_z + corner) ** 2 / (4 * corner), np.maximum(V, V_z))
        compressed = P_a * np.maximum(1, V_a / V) ** n_1
        fired = _blend(compressed, P_z * (V_z / V_rounded) ** n_2, phi, _COMBUSTION)
        return np.where(phi < -180, _blend(P_out, P_a, phi, _INTAKE_SETTLES), _blend(fired, P_out, phi, blowdown))

    return pressure


def _blend(before: Array | float, after: Array | float, phi: Array, during: tuple[float, float]) -> Array:
    progress = np.clip((phi - during[0]) / (during[1] - during[0]), 0, 1)
    return before + (after - before) * progress**2 * (3 - 2 * progress)
