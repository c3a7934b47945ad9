"""Each stage's module: the least at which every pair is strong enough and every wheel fits its shaft."""

from __future__ import annotations

from notegen.calc import OneOf, Raise, Reading, Scope, Sheet
from notegen.methods.machine_drive import pairs
from notegen.methods.machine_drive.drive import Drive, drive_of, is_mill, machine_of, numeral, source_speed
from notegen.methods.machine_drive.handbook import GEAR_STEELS, MODULES, MODULES_FROM_2
from notegen.methods.machine_drive.kinematics import gearbox_of

_STEELS = {row.text("id"): f"сталь {row.text('steel')}, {row.text('treatment_uk')}" for row in GEAR_STEELS}
_LAYOUTS = {
    "symmetric": "симетричне",
    "stiff": "несиметричне на жорсткому валу",
    "flexible": "несиметричне на нежорсткому валу",
    "overhung": "консольне",
}
_OF_DESIGN_PAIR = ("T_pinion", "v", "y", "k_bend", "k_contact", "m_bend", "m_contact", "m_req")


def common_choices(sheet: Sheet) -> None:
    s, is_main = sheet.section("gear"), drive_of(sheet) is Drive.MAIN
    overload = (1.4 if is_main else 1.7) if is_mill(machine_of(s)) else (1.2 if is_main else 1.4)
    s.option("steel", "40X-hf", "матеріал зубчастих коліс", _STEELS)
    steel = GEAR_STEELS.row(id=s.quantity("steel"))
    s.found("sigma_bend", steel.read("sigma_bend"), "базове допустиме напруження згину", "МПа", "σ_з0")
    s.found("sigma_contact", steel.read("sigma_contact"), "базове допустиме контактне напруження", "МПа", "σ_к0")
    s.found("k_grind", steel.read("k_grind"), "коефіцієнт, що враховує шліфування зубців", symbol="k_ш")
    s.choice("grade", 6 if is_main else 7, "ступінь точності", allowed=OneOf((6, 7)))
    s.option("layout", "stiff", "розташування шестерні відносно опор", _LAYOUTS)
    s.choice("k_over", overload, "коефіцієнт перевантаження", symbol="k_п", allowed=(1, 1.7))
    s.choice("k_life", 1, "коефіцієнт довговічності", symbol="k_д", allowed=(1, 2))


def geared_stages(s: Scope) -> range:
    """Stage 0 is the input pair of a feed drive."""
    return range(1 if drive_of(s) is Drive.MAIN else 0, gearbox_of(s).stages.stop)


def pairs_of(s: Scope, stage: int) -> range:
    return gearbox_of(s).pairs(stage) if stage else range(1, 2)


def of_stage(stage: int) -> str:
    return f"між валами {numeral(stage)} і {numeral(stage + 1)}" if stage else "вхідної передачі"


def gears(sheet: Sheet) -> None:
    modules = MODULES_FROM_2 if drive_of(sheet) is Drive.MAIN else MODULES
    for stage in geared_stages(sheet):
        s = sheet.section(f"stage{stage}")
        _allowables(s, stage)
        _least_to_fit(s, stage)

        def with_module(s: Sheet, module: float, stage: int = stage) -> None:
            _strength(s, stage, module)

        fitting = modules.between(s["m_fit"], modules.values[-1])
        with_module(s, next((m for m in fitting if s.trial(with_module, m).ok), modules.values[-1]))
        _sizes(s, stage)


def _allowables(s: Sheet, stage: int) -> None:
    """Stages nearer the output spend less of their life under full load."""
    box = gearbox_of(s)
    late, narrow = 2 * stage > len(box.groups), drive_of(s) is not Drive.MAIN and len(pairs_of(s, stage)) > 1
    s.constant("duty_bend", 1.2 if late else 1.15, "коефіцієнт змінності режиму для згину", symbol="k_рз")
    s.constant("duty_contact", 1.4 if late else 1.3, "коефіцієнт змінності режиму для контакту", symbol="k_рк")
    s.step("sigma_bend", "gear.sigma_bend*k_grind*duty_bend*k_life", "допустиме напруження згину", "МПа", "[σ]_з")
    s.step("sigma_contact", "gear.sigma_contact*duty_contact", "допустиме контактне напруження", "МПа", "[σ]_к")
    width = 10 if s["beta"] else 6 if narrow else 8
    s.choice("psi", width, "відношення ширини вінця до модуля", symbol="ψ_m", allowed=(6, 12))


def _least_to_fit(s: Sheet, stage: int) -> None:
    """The smallest driver must clear its shaft; the smallest driven wheel keeps a wall of 2·m over the splines."""
    slant = "/cos(beta)" if s["beta"] else ""
    s.borrow("w_least", f"w{pairs_of(s, stage)[-1]}", "z′_вн", "число зубців найменшого веденого колеса")
    s.borrow("d_driven", f"shaft{stage + 1}.d", "d_вн", "діаметр веденого вала")
    rule = f"1.12*d_driven/(w_least{slant} - 6.5)"
    if stage:
        s.borrow("z_least", "z1", "z′_вч", "число зубців найменшого ведучого колеса")
        s.borrow("d_driving", f"shaft{stage}.d", "d_вч", "діаметр ведучого вала")
        rule = f"max(d_driving/(z_least{slant} - 2.5), {rule})"
    s.step("m_fit", rule, "найменший модуль, за якого колеса розміщуються на валах", "мм", "m_п")


def _strength(s: Sheet, stage: int, module: float) -> None:
    s.choice("m", Reading(module, inputs=(s.quantity("m_fit").key,)), "модуль", "мм", allowed=MODULES.domain)
    needs = {i: pairs.size_pair(s, stage, i) for i in pairs_of(s, stage)}
    pair = max(needs, key=lambda i: needs[i].number)
    s.found("pair", pair, "розрахункова пара", uses=[need.key for need in needs.values()])
    for key in _OF_DESIGN_PAIR:
        s.borrow(key, f"stage{stage}.pair{pair}.{key}", s.quantity(f"stage{stage}.pair{pair}.{key}").symbol)
    s.check("strength", "m >= m_req", f"міцності зубців {of_stage(stage)}")
    s.check("fit", "m >= m_fit", f"розміщення коліс {of_stage(stage)}")


def _sizes(s: Sheet, stage: int) -> None:
    box, is_helical = gearbox_of(s), bool(s["beta"])
    slant = "/cos(beta)" if is_helical else ""
    s.step("b", "psi*m", "ширина вінця", "мм")
    s.step("a", "m*sum/(2*cos(beta))" if is_helical else "m*sum/2", "міжосьова відстань", "мм", "a_w", digits=5)
    for i in pairs_of(s, stage):
        for wheel in (f"z{i}", f"w{i}"):
            body = s.section(f"stage{stage}.wheel_{wheel}", m=s.quantity("m").key, beta=s.quantity("beta").key)
            body.step("d", f"m*stage{stage}.{wheel}{slant}", "ділильний діаметр", "мм", digits=5)
            body.step("d_a", "d + 2*m", "діаметр вершин", "мм", digits=5)
            body.step("d_f", "d - 2.5*m", "діаметр западин", "мм", digits=5)

    fastest = f"n_out*f**{box.base(stage) + box.height(stage, box.steps[-1])}" if stage else source_speed(s)
    s.step("n_top", fastest, "найбільша частота обертання ведучого вала", "хв⁻¹", "n_нб")
    s.borrow("d_top", f"stage{stage}.wheel_z{pairs_of(s, stage)[-1]}.d", "d_нб", "діаметр найбільшого ведучого колеса")
    s.step("v_max", "pi*d_top*n_top/60000", "найбільша колова швидкість", "м/с")
    helical = [Raise("beta", by=20, up_to=20, cancels=(f"shaft{box.stages[-1]}.d",))] if stage else []
    limit = 30 if is_helical else 16
    s.check("speed", f"v_max <= {limit}", f"допустимої колової швидкості {of_stage(stage)}", remedies=helical)
