"""The forces in the mesh, and the teeth's contact and bending stresses."""

from __future__ import annotations

from notegen.calc import Sheet
from notegen.methods.reducer.gears.stage import MEMBERS, Stage
from notegen.methods.reducer.handbook import TOOTH_FORM


def strength(s: Sheet, stage: Stage) -> None:
    _contact(s, stage)
    _forces(s, stage)
    _bending(s, stage)


def _contact(s: Sheet, stage: Stage) -> None:
    s.constant("Z_sigma", 9600 if stage.is_spur else 8400, "коефіцієнт, що залежить від виду зубців")
    s.step("sigma_H", "Z_sigma/a_w*sqrt(K_H*T1*(u_f + 1)**3/(b2*u_f))", "контактне напруження", "МПа")
    s.step("load_H", "sigma_H/sigma_HP*100", "завантаження передачі за контактним напруженням", "%", "k_H")
    s.check("contact", "sigma_H <= sigma_HP", "контактної міцності")


def _forces(s: Sheet, stage: Stage) -> None:
    s.constant("alpha", 20, "кут зачеплення", "°")
    s.step("Ft", "2000*T1/d1", "колова сила", "Н", "F_t")
    s.step("Fr", "Ft*tan(alpha)" if stage.is_spur else "Ft*tan(alpha)/cos(beta)", "радіальна сила", "Н", "F_r")
    if stage.kind == "helical":
        s.step("Fa", "Ft*tan(beta)", "осьова сила", "Н", "F_a")
    else:
        s.constant("Fa", 0, "осьова сила", "Н", "F_a")


def _bending(s: Sheet, stage: Stage) -> None:
    for j, member in MEMBERS.items():
        equivalent = f"z{j}" if stage.is_spur else f"z{j}/cos(beta)**3"
        teeth = s.step(f"z_eq{j}", equivalent, f"еквівалентне число зубців {member}", symbol=f"z_v{j}")
        s.found(f"Y_FS{j}", TOOTH_FORM.interpolate("Y_FS", z_eq=teeth), f"коефіцієнт форми зубця {member}")
    s.step("Y_beta", "max(0.7, 1 - beta/100)", "коефіцієнт нахилу зубців")
    overlap = (1 if s["grade"] >= 8 else 0.8) if stage.is_spur else 0.65
    s.found("Y_eps", overlap, "коефіцієнт перекриття зубців", uses=["grade"])

    s.step("sigma_F2", "K_F*Ft*Y_FS2*Y_beta*Y_eps/(b2*m)", "напруження згину в зубцях колеса", "МПа")
    s.step("sigma_F1", "sigma_F2*Y_FS1/Y_FS2", "напруження згину в зубцях шестерні", "МПа")
    for j, member in MEMBERS.items():
        s.check(f"bending{j}", f"sigma_F{j} <= sigma_FP{j}", f"міцності зубців {member} на згин")
