"""The gears' materials and allowable stresses."""

from __future__ import annotations

from notegen.calc import Sheet
from notegen.methods.reducer.assignment import equivalence
from notegen.methods.reducer.gears.stage import MEMBERS, Stage, is_hard
from notegen.methods.reducer.handbook import MATERIALS
from notegen.methods.reducer.train import stage_count

_LABELS = {row.text("id"): f"сталь {row.text('steel')}, {row.text('treatment')}" for row in MATERIALS}


def materials(s: Sheet) -> None:
    """The heavier the reducer's output torque, the harder the teeth."""
    torque = f"kin.T{stage_count(s) + 1}"
    pair = ("40XH-S-50", "40X-S-47")
    if s[torque] <= 2500:
        pair = ("40X-I-285", "40X-I-248") if s[torque] <= 1000 else ("40X-S-47", "40X-I-285")
    for (j, member), default in zip(MEMBERS.items(), pair, strict=True):
        s.option(f"material{j}", default, f"матеріал {member}", _LABELS, uses=[torque])
        row = MATERIALS.row(id=s.quantity(f"material{j}"))
        s.found(f"HB{j}", row.read("HB"), f"середня твердість за Брінеллем {member}", symbol=f"HB_{j}")
        if is_hard(row):
            s.found(f"HRC{j}", row.read("H"), f"середня твердість за Роквеллом {member}", symbol=f"HRC_{j}")
        if is_hard(row) and row["kF"]:
            s.found(f"core{j}", row.read("H_core"), f"твердість серцевини зубців {member}", symbol=f"HRC_с{j}")
        s.found(f"S_H{j}", row.read("S_H"), f"коефіцієнт запасу контактної міцності {member}")
        s.found(f"S_F{j}", row.read("S_F"), f"коефіцієнт запасу міцності на згин {member}")
        s.found(f"q{j}", row.read("q_F"), f"показник кривої втоми {member}", symbol=f"q_{j}")


def contact(s: Sheet, stage: Stage) -> None:
    s.choice("Z_R", 0.9, "коефіцієнт шорсткості робочих поверхонь", allowed=(0.9, 1))
    for j, member in MEMBERS.items():
        row = stage.materials[j]
        limit = _linear(row["kH"], f"HRC{j}" if is_hard(row) else f"HB{j}", row["cH"])
        speed_factor = "0.925*v_pre**0.05" if is_hard(row) else "0.85*v_pre**0.1"
        allowable = f"sigma_Hlim{j}*Z_N{j}*Z_R*Z_v{j}/S_H{j}"

        s.step(f"sigma_Hlim{j}", limit, f"границя контактної витривалості {member}", "МПа", f"σ_Hlim{j}")
        s.step(f"N_HG{j}", f"min(30*HB{j}**2.4, 12e7)", f"базове число циклів {member}")
        s.step(f"N_k{j}", f"60*n{j}*given.L_h", f"ресурс у циклах {member}")
        s.step(f"N_HE{j}", f"mu_H*N_k{j}", f"еквівалентне число циклів {member}")
        s.step(
            f"Z_Ncalc{j}",
            f"(N_HG{j}/N_HE{j})**(1/6)",
            f"розрахунковий коефіцієнт довговічності {member}",
            "",
            f"Z′_N{j}",
        )
        s.step(f"Z_N{j}", _held(f"Z_Ncalc{j}", row["Z_Nmax"]), f"коефіцієнт довговічності {member}")
        s.step(f"Z_vcalc{j}", speed_factor, f"розрахунковий коефіцієнт швидкості {member}", symbol=f"Z′_v{j}")
        s.step(f"Z_v{j}", _held(f"Z_vcalc{j}", 1.15), f"коефіцієнт швидкості {member}")
        s.step(f"sigma_HP{j}", allowable, f"допустиме контактне напруження {member}", "МПа", f"[σ]_H{j}")

    design = "min(sigma_HP1, sigma_HP2)"
    if not stage.is_spur:
        s.step("sigma_HPmean", "sqrt((sigma_HP1**2 + sigma_HP2**2)/2)", "середнє допустиме напруження", "МПа", "[σ]′_H")
        s.step("sigma_HPcap", f"1.25*{design}", "межа допустимого контактного напруження", "МПа", "[σ]_Hmax")
        design = "min(sigma_HPmean, sigma_HPcap)"
    s.step("sigma_HP", design, "допустиме контактне напруження передачі", "МПа", "[σ]_H")


def bending(s: Sheet, stage: Stage) -> None:
    s.choice("Y_R", 1, "коефіцієнт шорсткості перехідної поверхні", allowed=(1, 1.2))
    s.choice("Y_A", 1, "коефіцієнт реверсивності навантаження", allowed=(0.65, 1))
    for j, member in MEMBERS.items():
        row = stage.materials[j]
        limit = _linear(row["kF"], f"core{j}" if is_hard(row) else f"HB{j}", row["cF"])
        allowable = f"sigma_Flim{j}*Y_N{j}*Y_R*Y_A/S_F{j}"

        s.step(f"sigma_Flim{j}", limit, f"границя витривалості на згин {member}", "МПа", f"σ_Flim{j}")
        s.step(f"mu_F{j}", equivalence(s, row["q_F"]), f"коефіцієнт еквівалентності {member}")
        s.step(f"N_FE{j}", f"mu_F{j}*N_k{j}", f"еквівалентне число циклів {member}")
        s.step(
            f"Y_Ncalc{j}",
            f"(4e6/N_FE{j})**(1/q{j})",
            f"розрахунковий коефіцієнт довговічності {member}",
            "",
            f"Y′_N{j}",
        )
        s.step(f"Y_N{j}", _held(f"Y_Ncalc{j}", row["Y_Nmax"]), f"коефіцієнт довговічності {member}")
        s.step(f"sigma_FP{j}", allowable, f"допустиме напруження згину {member}", "МПа", f"[σ]_F{j}")
    s.step("sigma_FP", "min(sigma_FP1, sigma_FP2)", "менше з допустимих напружень згину", "МПа", "[σ]_F")


def _linear(slope: float, hardness: str, constant: float) -> str:
    return " + ".join(term for term, size in ((f"{slope:g}*{hardness}", slope), (f"{constant:g}", constant)) if size)


def _held(factor: str, largest: float) -> str:
    return f"min(max({factor}, 1), {largest:g})"
