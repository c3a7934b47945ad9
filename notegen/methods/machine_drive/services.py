"""The clutch and the lubrication system."""

from __future__ import annotations

from notegen.calc import Sheet, up
from notegen.methods.machine_drive.drive import Drive, drive_of
from notegen.methods.machine_drive.handbook import BALL_CLUTCHES, DISC_CLUTCHES
from notegen.methods.machine_drive.kinematics import gearbox_of
from notegen.methods.machine_drive.steps import top_step

_METHODS = {
    "circulation": "циркуляційне",
    "oil-air": "оливно-повітряне",
    "oil-air-angular": "оливно-повітряне, на радіально-упорних кулькових підшипниках",
}


def clutch(sheet: Sheet) -> None:
    """A disc clutch on shaft 1 starts a main drive; a ball clutch on the output guards a feed drive."""
    s, is_main = sheet.section("clutch"), drive_of(sheet) is Drive.MAIN
    torque, ratings = ("1.5*shaft1.T", DISC_CLUTCHES) if is_main else ("1.25*Q*lead/(2000*pi*eta_t)", BALL_CLUTCHES)
    s.step("T_req", torque, "розрахунковий момент муфти", "Н·м", "M_м")
    s.choice("T_nom", "T_req", "номінальний момент муфти", "Н·м", "M_ном", rounding=up(ratings), allowed=ratings.domain)
    sheet.check("clutch", "T_nom >= T_req", "достатнього моменту муфти")


def lubrication(sheet: Sheet) -> None:
    s, output = sheet.section("lube"), f"shaft{gearbox_of(sheet).shafts[-1]}"
    method, losses = "circulation", f"shaft1.T*shaft1.n/9550*(1 - {output}.eta/shaft1.eta)"
    if drive_of(s) is Drive.MAIN:
        speed = s.step("dn", f"spindle.d*{top_step(s)}", "параметр швидкохідності", "мм/хв", "k_dn").number
        sheet.check("lube", "lube.dn <= 1e6", "допустимої швидкохідності опор шпинделя")
        method = "circulation" if speed <= 2.5e5 else "oil-air" if speed <= 5e5 else "oil-air-angular"
        losses = f"motor.power*(1 - {output}.eta/eta_belt) + N_idle"
    s.found("method", method, "змащування опор", labels=_METHODS, uses=["dn"] if "dn" in s else [])
    s.step("N_loss", losses, "потужність, що втрачається в коробці", "кВт", "N_т")
    s.constant("c", 1.9, "питома теплоємність оливи", "кДж/(кг·К)")
    s.constant("rho", 0.88, "густина оливи", "кг/л")
    s.constant("dt", 15, "допустиме нагрівання оливи", "К", "Δt")
    s.step("flow", "max(0.5, 60*N_loss/(c*rho*dt))", "подача насоса", "л/хв", "Q_н")
    s.step("tank", "5*flow", "об’єм бака", "л", "V_б")
