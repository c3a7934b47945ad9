"""Which size of the valve gear gives way to which failed check, in order."""

from __future__ import annotations

from notegen.calc import Lower, Raise, Sheet
from notegen.methods.valve_train import spring

_PORT = ("intake.d_throat", "valve.h")
_SPRING = ("spring.D_mean", "spring.d_wire", "spring.coils", "spring.f0")
_OTHER_MOVES = ("valve.w", "cam.width", "cam.r0", "camshaft.d")


def remedies(s: Sheet) -> None:
    larger_cam = Raise("cam.r0", by=0.5, up_to="5*valve.h", unless_pinned=("cam.r2",))
    shaft = ("camshaft.deflection", "camshaft.torsion")

    s.remedy(_four_valves(unless_pinned=_PORT), "valve.fit")
    s.remedy(Lower("valve.w", by=5, down_to=50, unless_pinned=_PORT), "intake.velocity")
    s.remedy(_four_valves(unless_pinned=_PORT + _SPRING), *(f"spring.{check}" for check in spring.CHECKS))
    s.remedy(Raise("cam.width", by=1, up_to="max(10, 0.22*D)"), "cam.contact")
    s.remedy(larger_cam, "cam.contact")
    s.remedy(Raise("camshaft.d", by=1, up_to="2*r_back - 1"), *shaft)
    s.remedy(larger_cam, *shaft)


def _four_valves(unless_pinned: tuple[str, ...]) -> Raise:
    """Smaller, lighter valves change everything, so the earlier moves are dropped."""
    return Raise("valve.count", by=1, up_to=2, unless_pinned=unless_pinned, cancels=_OTHER_MOVES)
