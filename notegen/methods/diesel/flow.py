"""Chapter 2: the flows of fuel, air and exhaust gas."""

from __future__ import annotations

from notegen.calc import Sheet
from notegen.methods.diesel.handbook import prototype_of


def flows(sheet: Sheet) -> None:
    s = sheet.section("flow")
    prototype = prototype_of(s)

    s.constant("C", 0.87, "масова частка вуглецю в паливі")
    s.constant("H", 0.126, "масова частка водню в паливі")
    s.constant("O", 0.004, "масова частка кисню в паливі")
    s.constant("mu_air", 28.96, "молярна маса повітря", "кг/кмоль", "μ_п")
    s.choice("alpha", prototype.read("alpha"), "коефіцієнт надлишку повітря", allowed=(1.7, 2.8))
    s.choice("phi_scav", prototype.read("phi_scav"), "коефіцієнт продувки", symbol="φ_пр", allowed=(1, 1.7))

    s.step("B", "g_e*N_e", "годинна витрата палива", "кг/год")
    s.step("L_0", "1/0.21*(C/12 + H/4 - O/32)", "теоретично потрібна кількість повітря", "кмоль/кг")
    s.step("M_1", "alpha*L_0", "кількість свіжого заряду", "кмоль/кг", digits=5)
    s.step("dM", "H/4 + O/32", "приріст кількості газів під час згоряння", "кмоль/кг", "ΔM")
    s.step("M_2", "M_1 + dM", "кількість продуктів згоряння", "кмоль/кг", digits=5)
    s.step("G_cyl", "mu_air*M_1*B/3600", "витрата повітря на згоряння", "кг/с", "G_ц")
    s.step("G_air", "phi_scav*G_cyl", "повна витрата повітря", "кг/с", "G_п")
    s.step("G_gas", "G_air + B/3600", "витрата відпрацьованих газів", "кг/с", "G_г")
