"""A turbocharged four- or two-stroke locomotive diesel: its cycle, forces, parts and fuel equipment."""

from notegen.methods.diesel import assignment, boost, cycle, diagram, dynamics, flow, indicators
from notegen.methods.diesel.parts import crankshaft, injector, liner, piston, pump, rod
from notegen.methods.method import Method

_THERMAL = (
    indicators.adopted_parameters,
    indicators.main_indicators,
    flow.flows,
    boost.charge,
    boost.compressor,
    boost.turbine,
    cycle.compression,
    cycle.peak_pressure,
    cycle.combustion,
    cycle.expansion,
    cycle.indicated_performance,
    cycle.closure,
)
_FORCES = (
    diagram.volumes,
    diagram.pressures,
    dynamics.inertia,
    dynamics.specific_forces,
    dynamics.crankpin_force,
    dynamics.total_torque,
    dynamics.design_loads,
)
_PARTS = (
    assignment.omit_unassigned_parts,
    crankshaft.crankshaft,
    piston.piston,
    rod.rod,
    liner.liner,
    pump.pump,
    injector.injector,
)

METHOD = Method(
    name="diesel",
    givens=assignment.GIVENS,
    cross_check=assignment.cross_check,
    stages=(_THERMAL, _FORCES, _PARTS),
    samples=(1, 4, 5, 7),
    power="N_e",
)
