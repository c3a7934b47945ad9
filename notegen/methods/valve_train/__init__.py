"""The valve gear of a petrol engine: an overhead camshaft on flat tappets, driven through bevel gears and a rod."""

from notegen.methods.common import economy, safety
from notegen.methods.method import Method
from notegen.methods.valve_train import (
    assignment,
    bevel_gears,
    cam,
    camshaft,
    motion,
    rod,
    search,
    spring,
    tappet,
    valves,
)

_VALVE_GEAR = (
    valves.engine,
    valves.throats,
    valves.lift,
    cam.timing,
    cam.profile,
    motion.motion,
    motion.time_area,
    spring.loads,
    spring.spring,
    camshaft.cam_loads,
    camshaft.contact,
    camshaft.shaft,
    search.remedies,
)
_DRIVE = (tappet.tappet, bevel_gears.ratio, rod.rod, rod.splines, bevel_gears.strength)
_CLOSING = (lambda sheet: safety.labour_safety(sheet, power="Ne"), lambda sheet: economy.economy(sheet, power="Ne"))

METHOD = Method(
    name="valve-train",
    givens=assignment.GIVENS,
    cross_check=assignment.cross_check,
    stages=(_VALVE_GEAR, _DRIVE, _CLOSING),
    samples=(22, 2),
    includes=("safety", "economy"),
)
