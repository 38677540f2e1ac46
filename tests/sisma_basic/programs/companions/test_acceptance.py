"""The acceptance tables, row by row, on what the example scripts print.

The expected value is the published one where a document prints it.
"""

import numpy as np
from pytest import approx

from tests.support.companions.sessions import FAIL, NO_VERDICT, PASS, example

FORCES, MODES, SHEARS = "GAMMA", "MASSA %", "ELASTICO (m)"
STOREY = "LIMITE ULTIMO Hu", "QUOTA DI Hu SUI MURI TRASVERSALI", "RESISTENZA DEI MURI PARALLELI Hp"


def near(expected):
    return approx(expected, rel=0.001, abs=0.001)


def blocks(row):
    return example({"S": "SISM84", "N": "NTC08", "P": "POR", "C": "CARICH"}[row[0]])[row]


def first(row):
    return blocks(row)[0]


def every(row, label):
    return [value for printout in blocks(row) for value in printout.all(label)]


def test_s1_forces_of_the_sisma_manual():
    assert first("S1").columns(FORCES)[3] == approx([10908.7, 21381.3, 26310.0], abs=1)


def test_s2_forces_with_every_coefficient():
    assert first("S2").columns(FORCES)[3] == approx([14376.4, 28176.5, 34672.4], abs=1)


def test_s3_minimum_torque():
    assert first("S3").columns(FORCES)[5] == approx([92670, 75419, 41607], abs=2)


def test_s4_response():
    found = {each["PERIODO T0"]: each["COEFF. DI RISPOSTA R"] for each in [first("S2"), *blocks("S4")]}
    assert found == approx({0.8: 1, 1: 0.862, 1.4: 0.6888, 2: 0.5430}, abs=0.0001)


def test_s5_estimated_period_and_vertical_force():
    assert first("S1")["PERIODO STIMATO 0.1*H/SQR(B)"] == approx(0.2846, rel=0.001)
    assert first("S5")["FORZA VERTICALE TOTALE Fv"] == approx(140641, rel=0.001)


def test_s6_modes():
    periods, _, _, masses, base_shears = first("S6").columns(MODES)
    _, shears, elastic, real = first("S6").columns(SHEARS)
    assert periods == approx([1.5937, 0.5688, 0.3936], rel=0.001)
    assert masses == approx([91.41, 7.49, 1.10], abs=0.01)
    assert base_shears == approx([17325, 2246, 331.3], rel=0.001)
    assert shears == approx([17473, 13969, 8225], rel=0.001)
    assert [elastic[-1], real[-1]] == approx([0.04871, 0.19486], rel=0.001)


def test_s7_s8_retaining_walls():
    labels = "SPINTA STATICA F", "SPINTA SISMICA Fs", "INCREMENTO DF", "INERZIA, NEL BARICENTRO"
    assert first("S7")[labels] == approx([7500, 8922.5, 1422.5, 1200], abs=1)
    assert first("S8")[labels] == approx([8259.0, 9611.4, 1352.4, 840], abs=1)


def test_s9_heights():
    assert every("S9", "ALTEZZA LIMITE") == [11, 32, 7]


def test_s10_heights_of_1975():
    for building in blocks("S10"):
        assert building.passes("ALTEZZE PER IL D.M. 1984")
        assert not building.passes("ALTEZZE PER IL D.M. 1975")
    assert first("S10").words("LIMITI STRADALI 1975") == ["NON CONTROLLATI"]


def test_s11_masonry():
    solid, semi_solid = blocks("S11")
    levels = ["FONDAZIONE", *(f"PIANO {storey}" for storey in range(1, 5))]
    labels = tuple(f"{level}: SPESSORE MINIMO" for level in levels)
    assert solid[labels[:4]] == [56, 36, 24, 24]
    assert set(solid.verdicts) == {PASS}
    assert semi_solid[labels] == [65, 45, 45, 30, 30]
    assert [line[60:] for line in semi_solid.lines if FAIL in line] == ["C.5 g)", "C.5 c)-i)"]


def test_s12_infill():
    assert every("S12", "NERVATURE VERTICALI") == [0, 2]


def test_s13_roof_tank():
    labels = "COEFF. SISMICO Kh", "FORZA SULL'OPERA", "MOMENTO DI TRASPORTO"
    assert first("S13")[labels] == near([0.13846, 1384.6, 2769.2])
    assert first("S13")["PIANO 1: FORZA F", "PIANO 2: FORZA F"] == near([13846, 22154])


def test_s14_torque_on_frames():
    assert first("S14")["Mt DELL'ECCENTRICITA'", "Mt MINIMO +/-"] == [37500, 12000]
    shears = [first("S14")[f"TELAIO {frame}: TAGLIO PEGGIORE"] for frame in (1, 2, 3)]
    assert shears == near([5436, 2727, 3636])


def test_s15_timber_on_a_plinth():
    assert first("S15")["PARTE IN LEGNAME"] == 6
    assert set(first("S15").verdicts) == {PASS}


def test_n1_spectrum_parameters():
    assert first("N1")["COEFF. Ss", "COEFF. Cc", "COEFF. S"] == approx([1.2, 1.252, 1.2], abs=0.0015)
    assert first("N1")["PERIODO TB", "PERIODO TC", "PERIODO TD"] == approx([0.218, 0.655, 1.883], abs=0.0015)


def test_n2_unit_weights():
    assert every("N2", "PESO UNITARIO") == approx([7.74, 6.7, 9.35, 7.95], abs=0.005)


def test_n3_beam_loads():
    assert every("N3", "G1 SULLA TRAVE") == approx([12.1, 18.0964, 23.05625, 8.5081], abs=0.0001)
    assert every("N3", "G2 SULLA TRAVE") == approx([9.4985, 14.2057, 18.09916, 4.3465], abs=0.0001)
    assert every("N3", "Qk SULLA TRAVE") == approx([6.05, 9.0482, 11.52813, 7.3983], abs=0.0001)


def test_n4_axial_limits():
    assert every("N4", "TRAZIONE LIMITE Ns") == approx([796.70, 796.70], abs=0.05)
    assert every("N4", "COMPRESSIONE LIMITE Nc") == approx([-4197.50, -3630.70], abs=0.05)


def test_n5_bending():
    def found(label):
        return [value for section in blocks("N5") for value in section.all(label)[:2]]

    assert found("NEd") == [0, -945, 0, 447.58]
    assert found("MOMENTO RESISTENTE MRd") == approx([211.53, 409.68, 171.69, 77.21], abs=0.02)
    assert found("ASSE NEUTRO x") == approx([51.24, 205.96, 51.18, 31.75], abs=0.1)
    assert found("DEFORMAZIONE ACCIAIO") == approx([34.751, 6.016, 27.960, 47.214], abs=0.06)
    assert found("CURVATURA") == approx([0.0683, 0.0170, 0.0684, 0.1102], abs=0.0002)


def test_n6_columns():
    assert every("N6", "0.7*MRd") == approx([286.79, 260.26, 182.7, 148.68], abs=0.1)


def test_n7_joint():
    assert first("N7")["DOMANDA DELLE TRAVI", "CAPACITA' DEI PILASTRI"] == approx([370.67, 547.05], abs=0.05)
    assert first("N7").passes("GERARCHIA DELLE RESISTENZE")


def test_n8_spectra():
    table = {period: ordinates for period, *ordinates in first("N8").rows("Se (g)")}
    elastic, design = np.transpose([table[period] for period in (0, 0.17912, 0.511261, 1, 3)])
    assert elastic == approx([0.0852, 0.19775, 0.22237, 0.14564, 0.03049], abs=0.00002)
    assert design == approx([0.0852, 0.06208, 0.05702, 0.03734, 0.0142], abs=0.00002)


def test_n9_soils():
    assert every("N9", "COEFF. Ss") == approx([1.34, 1.5, 1.34], abs=0.001)
    assert every("N9", "COEFF. Cc") == approx([1.562, 2.282, 1.861], abs=0.001)


def test_n10_cqc():
    rho = first("N10").rows("CORRELAZIONI")
    assert rho[[0, 0, 1, 3], [1, 2, 2, 4]] == approx([0.4923, 0.3231, 0.8441, 0.7291], abs=0.0001)
    assert first("N10")["EFFETTO CQC", "EFFETTO SRSS"] == approx([121.22, 117.90], abs=0.01)


def test_n11_radius_and_return_period():
    assert every("N11", "RAGGIO D'INERZIA r") == approx([7.989], rel=0.001)
    assert every("N11", "TR SLV") == approx([474.6], rel=0.001)


def test_n12_cqc_shears():
    assert first("N12").columns("TAGLIO CQC")[0] == approx([65.67, 52.16, 32.73], rel=0.001)


def test_n13_section_all_in_compression():
    assert first("N13").all("NEd")[-1] == -3800
    assert first("N13").all("MOMENTO RESISTENTE MRd")[-1] == approx(91.53, abs=0.05)


def test_n14_column_near_its_squash_load():
    assert first("N14")["COMPRESSIONE MASSIMA, CLASSE B", "IN CLASSE A SAREBBE"] == near([828.9, 701.4])
    assert first("N14").verdicts[-1] == FAIL
    assert "NON CONTROLLATI: TAGLIO" in first("N14")


def test_p1_panel():
    labels = "TAGLIO ULTIMO Tu", "SPOSTAMENTO ELASTICO d0", "SPOSTAMENTO ULTIMO du"
    plain, tied = blocks("P1")
    assert plain[labels] == approx([8.16, 0.47, 0.7], abs=0.01)
    assert plain["RIGIDEZZA K"] == approx(1732, abs=1)
    assert tied["TAGLIO ULTIMO Tu"] == approx(11.483, abs=0.01)


def test_p2_wall():
    wall = first("P2")
    strengths, stiffnesses, elastic, ultimate, forces, _ = wall.columns("A He")
    assert stiffnesses == approx([862, 1620, 1230], abs=1)
    assert strengths == approx([8.98, 12.57, 10.78], abs=0.01)
    assert elastic == approx([1.04, 0.78, 0.88], abs=0.01)
    assert ultimate == approx([1.56, 1.16, 1.31], abs=0.01)
    assert forces == approx([6.69, 12.57, 9.55], abs=0.01)
    assert wall["PESO Wt"] == approx(49.52, abs=0.03)
    assert wall["LIMITE ELASTICO He", "LIMITE ULTIMO Hu", "Hu/W"] == approx([28.81, 32.33, 0.65], abs=0.01)
    assert wall["He/W"] == approx(0.582, abs=0.005)


def test_p3_walls():
    strengths, kx, ky, d0x, d0y, _, _ = first("P3").columns("d0x")
    rx, ry, hx, hy, limits = first("P3").columns("Hx (t)")
    published = np.array(
        [
            (43.78, 1440, 9680, 0.862, 32.91, 0.00),
            (37.29, 1020, 9460, 0.999, 37.27, -0.08),
            (22.25, 720, 4320, 1.193, 20.30, -0.12),
            (12.91, 432, 2070, 1.193, 9.73, 0.10),
            (15.79, 2440, 480, 0.898, 1.70, 0.77),
            (39.87, 8100, 1220, 1.035, 4.98, 2.55),
            (11.90, 1510, 360, 1.164, 1.65, 0.48),
            (8.12, 672, 240, 0.884, 0.84, -0.21),
            (48.31, 10000, 1490, 1.022, 6.00, -3.08),
            (11.26, 1330, 336, 1.166, 1.54, -0.41),
        ]
    ).T
    assert strengths == approx(published[0], abs=0.01)
    assert np.array([kx, ky]) == approx(published[1:3], rel=0.005)
    assert ry == approx(published[3], abs=0.002)
    assert hy == approx(published[4], abs=0.05)
    assert hx == approx(published[5], abs=0.02)
    assert d0y[:4] == approx([4.52, 3.94, 5.15, 6.23], rel=0.005)
    assert d0x[4:] == approx([6.47, 4.92, 7.88, 12.1, 4.83, 8.46], rel=0.005)
    assert limits[:4] == approx([5.24, 3.94, 4.32, 5.22], abs=0.02)
    assert rx[[0, 1, 2, 3, 4, 7]] == approx([0.00086, -0.019, -0.042, 0.061, 0.080, -0.078], abs=0.001)


def test_p3_storey():
    storey = first("P3")
    assert storey["PESO W"] == approx(344.06, abs=0.015)
    assert storey["CENTRO DI MASSA xM", "CENTRO DI MASSA yM"] == approx([5.75, 3.08], abs=0.015)
    assert storey["CENTRO DI RIGIDEZZA xR", "CENTRO DI RIGIDEZZA yR"] == approx([5.04, 3.03], abs=0.015)
    assert storey["SOMMA Kx", "SOMMA Ky"] == approx([27664, 29656], rel=0.005)
    assert storey["Jx", "Jy", "Jx+Jy", "COEFF. c"] == approx([185383, 545862, 731245, 0.0288], rel=0.005)
    assert storey["SPOSTAMENTO ELASTICO vR", "He/W"] == approx([3.94, 0.34], abs=0.01)
    assert storey["LIMITE ELASTICO He"] == approx(116.92, abs=0.15)
    assert ["SOMMA", "0.000", "116.998"] in [line.split() for line in storey.lines]


def test_p4_ultimate_limit():
    along_y, along_x, standard = blocks("P4")[:3]
    limits, walls = ("LIMITE ELASTICO He", "LIMITE ULTIMO Hu"), ("MURO CHE GOVERNA He", "MURO CHE GOVERNA Hu")
    assert along_y["LIMITE ULTIMO Hu", "Hu/W"] == approx([142.51, 0.414], rel=0.002)
    assert along_y["MURO CHE GOVERNA Hu", "PASSI CON RIGIDEZZE SECANTI"] == [3, 75]
    assert along_y.passes("RESISTENZA ULTIMA")
    assert not along_y.passes("RESISTENZA ELASTICA")
    assert along_x[limits] == approx([132.67, 154.94], rel=0.002)
    assert along_x[walls] == [9, 9]
    assert standard[limits] == approx([132.86, 162.68], rel=0.002)
    assert standard[walls] == [2, 3]


def test_p5_crosswise_walls():
    assert first("P5")[STOREY] == near([129.98, 100, 0])
    assert first("P5").verdicts == [NO_VERDICT] * 2
    assert first("P3")[STOREY] == near([142.51, 18.44, 115.24])
    assert first("P3").verdicts[-1] == PASS
    assert "ATTENZIONE: Hp" in first("P3")


def test_p6_out_of_plane():
    held, free = blocks("P6")
    stresses = "COMPRESSIONE MASSIMA", "TRAZIONE MASSIMA"
    assert held[("MOMENTO A META' ALTEZZA", *stresses)] == near([0.374, 21.725, 6.325])
    assert free[("MOMENTO ALLA BASE", *stresses)] == near([2.596, 107.75, 86.95])
    assert [held.verdicts[-1], free.verdicts[-1]] == [PASS, FAIL]


def test_p7_whole_building():
    building = first("P7")
    assert building.all("PESO W")[0] == near(87.18)
    assert building.columns("s0 (t/m2)")[2] == near([12.02, 12.02, 8.353, 9.02])
    assert building.all("TAGLIO RICHIESTO") == near([55.70, 30.32])
    resistances, shares, parallel = map(building.all, STOREY)
    assert resistances == near([143.73, 101.94, 97.94, 66.72])
    assert (shares[:2], parallel[:2]) == (near([13.74, 28.43]), near([123.98, 72.96]))
    assert building.verdicts == [PASS] * 5


def test_p8_flexure():
    assert [first(row)["TAGLIO PER FLESSIONE Tf"] for row in ("P1", "P8")] == near([1.657, 58.98])
    assert ["ATTENZIONE" in first(row) for row in ("P1", "P8")] == [True, False]


def test_c1_c2_combinations():
    assert first("C1")["COMBINAZIONE (7)", "COMBINAZIONE (8)", "ESERCIZIO (10)"] == near([1005, 1146, 794])
    assert first("C2")["COMBINAZIONE (7)", "ESERCIZIO (10)"] == near([390, 150])
    assert "COMBINAZIONE (8)" not in first("C2")


def test_c3_reduced_live_load():
    assert every("C3", "TOTALE RIDOTTO") == near([1300, 1290, 500])


def test_c4_snow():
    assert every("C4", "CARICO DI NEVE IN PIANTA") == near([90, 135, 121.875, 0])


def test_c5_wind_pressure():
    assert every("C5", "PRESSIONE CINETICA q") == near([60, 70, 100, 124, 168])


def test_c6_windward_slopes():
    assert every("C6", "ce SOPRAVVENTO") == near([-0.4, -0.4, -0.1, 0.35, 0.8])


def test_c7_trusses_and_cylinders():
    assert every("C7", "COEFF. c") == near([1.8, 1.6, 1.5, 0.95, 0.7])


def test_c8_gusts():
    labels = "PERIODO T", "COEFF. DINAMICO XI", "COEFF. DI PULSAZIONE TAU", "COEFF. RIDUTTIVO PHI"
    assert first("C8")[(*labels, "RAPPORTO pd/p")] == near([1.2075, 0.7432, 0.295, 0.675, 0.8230])


def test_c9_vortices():
    assert first("C9")["VELOCITA' CRITICA", "PRESSIONE CRITICA"] == near([12.5, 9.766])


def test_c10_thermal_movement():
    assert first("C10")["MOVIMENTO +/-"] == near(9.0)


def test_c11_conditions_for_allowable_stresses():
    assert first("C11")["CONDIZIONE I", "CONDIZIONE II"] == [790, 890]


def test_c12_strengths():
    assert first("C12")["RESISTENZA Rk", "RESISTENZA R*", "R*/GAMMA 0"] == near([267.53, 137.19, 124.72])


def test_c13_repeated_roofs():
    assert first("C13").columns("ce SOTTOVENTO").tolist() == [[0.35, 0.2625, 0.2625], [-0.4, -0.4, -0.3]]
    assert first("C13")["AZIONE D'INSIEME H"] == near(6480)


def test_c14_shielded_trusses():
    assert first("C14")["COEFF. DI RIDUZIONE MU"] == near(0.8)
    pressures = [first("C14")[f"TRAVE {truss}: PRESSIONE"] for truss in (1, 2, 3)]
    assert pressures == near([166.67, 133.33, 106.67])


def test_c15_chimney():
    chimney = first("C15")
    assert chimney["PERIODO T", "VELOCITA' CRITICA"] == near([1.680, 7.441])
    assert chimney["TAGLIO STATICO ALLA BASE", "MOMENTO STATICO ALLA BASE"] == near([11340, 354158])
    assert chimney["TAGLIO CON LE RAFFICHE", "MOMENTO CON LE RAFFICHE"] == near([12040, 374623])
