"""The module that one pair of wheels needs, in bending and in contact."""

from __future__ import annotations

from notegen.calc import Quantity, Sheet
from notegen.methods.machine_drive.drive import source_speed
from notegen.methods.machine_drive.handbook import DYNAMIC_FACTOR, FACE_FACTOR, TOOTH_FORM
from notegen.methods.machine_drive.kinematics import loading_of

_OF_STAGE = ("m", "psi", "beta", "sigma_bend", "sigma_contact")
_STRESSES = {"bend": ("згину", "з"), "contact": ("контакту", "к")}


def size_pair(sheet: Sheet, stage: int, pair: int) -> Quantity:
    """Returns the greater of the two modules."""
    s = sheet.section(f"stage{stage}.pair{pair}", **{key: f"stage{stage}.{key}" for key in _OF_STAGE})
    _load(s, stage, pair)
    _factors(s)
    if s["beta"]:
        _helical(s)
    else:
        s.step("m_bend", "(2000*T_pinion*k_bend/(y*zp*psi*sigma_bend))**(1/3)", "модуль за згином", "мм", "m_з")
        contact = "((21600/(zp*sigma_contact))**2*(i + 1)*T_pinion*k_contact/(i*psi))**(1/3)"
        s.step("m_contact", contact, "модуль за контактом", "мм", "m_к")
    return s.step("m_req", "max(m_bend, m_contact)", "модуль, потрібний за міцністю", "мм", "m′")


def _load(s: Sheet, stage: int, pair: int) -> None:
    driver, driven = f"stage{stage}.z{pair}", f"stage{stage}.w{pair}"
    pinion, wheel = sorted((driver, driven), key=s.__getitem__)
    s.borrow("z", driver, "z_вч")
    s.borrow("zp", pinion, "z_ш", "число зубців шестерні, тобто меншого колеса")
    s.borrow("zw", wheel, "z_б", "число зубців більшого колеса")
    s.step("i", "zw/zp", "передавальне число пари")
    speed, torque = source_speed(s), "shaft1.T*u_in/eta_spur"
    if stage:
        loading = loading_of(s)
        above = loading.of_pair(stage, pair) - loading.of_shaft(stage)
        factor = f"f**{above}" if above else ""
        speed, torque = f"shaft{stage}.n*{factor}".rstrip("*"), f"shaft{stage}.T/{factor}".rstrip("/")
    s.step("n", speed, "частота обертання ведучого колеса", "хв⁻¹", "n_вч")
    s.step("T_driver", torque, "момент на ведучому колесі", "Н·м", "M_вч")
    s.step("T_pinion", "T_driver*zp/z", "момент на шестерні", "Н·м", "M_ш")
    s.step("v", "pi*m*z*n/(60000*cos(beta))" if s["beta"] else "pi*m*z*n/60000", "колова швидкість", "м/с")


def _factors(s: Sheet) -> None:
    teeth = s.step("z_eq", "zp/cos(beta)**3" if s["beta"] else "zp", "еквівалентне число зубців", symbol="z_v")
    s.found("y", TOOTH_FORM.interpolate("y_0", z=teeth), "коефіцієнт форми зубця")
    width = s.step("width", "psi/zp", "відношення ширини вінця до діаметра шестерні", symbol="ψ_d")
    size, speed = min(s.evaluate("m*zp*(i + 1)/(2*i)"), 200), s.quantity("v")
    rows = DYNAMIC_FACTOR.where(grade=s.quantity("gear.grade"))
    row = rows.first(lambda row: row["size_max"] >= size and row["v_max"] >= min(speed.number, 12), speed)
    for stress, (of_stress, index) in _STRESSES.items():
        dynamic = row.read(f"k_{stress}") if speed.number > 1 else 1
        face = FACE_FACTOR.interpolate(f"{s.text('gear.layout')}_{stress}", b_over_d=width)
        s.found(f"dyn_{stress}", dynamic, f"динамічний коефіцієнт для {of_stress}", symbol=f"k_v{index}", uses=["v"])
        s.found(f"face_{stress}", face, f"коефіцієнт нерівномірності для {of_stress}", symbol=f"k_b{index}")
        load = f"k_over*dyn_{stress}*face_{stress}"
        s.step(f"k_{stress}", load, f"коефіцієнт навантаження для {of_stress}", symbol=f"k_{index}")


def _helical(s: Sheet) -> None:
    bending = "(2000*T_pinion*k_bend*(1 - beta/120)/(0.9*eps*y*zp*psi*sigma_bend))**(1/3)"
    distance = "(i + 1)*((10800/(i*sigma_contact))**2*T_pinion*i*k_contact*1.2*cos(beta)**2/(0.9*eps*psi_A))**(1/3)"
    s.step("eps", "(1.88 - 3.2*(1/zp + 1/zw))*cos(beta)", "коефіцієнт торцевого перекриття")
    s.step("psi_A", "2*psi*cos(beta)/(zp + zw)", "відношення ширини вінця до міжосьової відстані", symbol="ψ_a")
    s.step("m_bend", bending, "модуль за згином", "мм", "m_з")
    s.step("A", distance, "міжосьова відстань за контактом", "мм", "a′_w")
    s.step("m_contact", "2*A*cos(beta)/(zp + zw)", "модуль за контактом", "мм", "m_к")
