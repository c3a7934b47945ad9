"""The mushroom tappet."""

from __future__ import annotations

from notegen.calc import Raise, Sheet, up


def tappet(sheet: Sheet) -> None:
    s = sheet.section("tappet")
    s.choice(
        "d", "max(6, 0.28*intake.d_throat)", "діаметр стрижня штовхача", "мм", "d_ш", rounding=up(1), allowed=(5, 40)
    )
    s.choice("l", "3*d", "довжина стрижня в напрямній", "мм", "l_ш", allowed=(10, 120))
    s.step("q", "6000*cam.M/(d*l**2)", "тиск на напрямну", "МПа")
    s.choice("q_allow", 10, "допустимий тиск на напрямну", "МПа", "[q]", allowed=(5, 15))
    s.check("pressure", "q <= q_allow", "зносостійкості напрямної штовхача", remedies=[Raise("d", by=1, up_to=30)])

    arm = max(("intake.arm", "exhaust.arm"), key=s.__getitem__)
    s.step("face_min", f"2*hypot({arm}, cam.width/2)", "найменший діаметр тарілки штовхача", "мм", "D′_ш")
    s.choice("d_face", "face_min + 1", "діаметр тарілки штовхача", "мм", "D_ш", rounding=up(1), allowed=(8, 80))
    s.check("face", "d_face >= face_min", "повного контакту кулачка зі штовхачем")
