"""English for the prompts of *POR."""

from sisma_basic.programs.shared.glosses import DEFAULT, ROW, YES_OR_NO, patterns

_PROMPTS = {
    "RAPPORTO E/G": f"Ratio of the elastic to the shear modulus; {DEFAULT}",
    "FATTORE DI RESISTENZA r": f"Factor on the shear strength; {DEFAULT}",
    "TIRANTI": f"Do ties compress the masonry? {YES_OR_NO}",
    "STESSI MURI": f"Keep the walls of the last calculation? {YES_OR_NO}",
    "N. MURI": "Number of piers or walls, 1 to 30",
    "MURO": "Number of the pier or wall to correct",
    "LATO Lx": "Side of the wall along x, in m",
    "LATO Ly": "Side of the wall along y, in m",
    "BARICENTRO x": "x of the wall's centroid, in m",
    "BARICENTRO y": "y of the wall's centroid, in m",
    "LUNGHEZZA b": "Length in the direction of the force, in m",
    "SPESSORE t": "Thickness, in m",
    "ALTEZZA h": "Height, in m",
    "TENSIONE s0": "Vertical stress at mid-height, in t/m²",
    "TIRANTI sx": "Horizontal stress from the ties, in t/m²",
    "TIRANTI sy": "Vertical stress from the ties, in t/m²",
    "MURATURA": f"Kind of masonry, {ROW}; 0 to type its strength",
    "TAU": "Shear strength of the masonry, in t/m²; divide a tested value by 2.5",
    "RICORSI DI MATTONI": f"Do brick courses cross the whole stone wall? {YES_OR_NO}",
    "G": f"Shear modulus, in t/m²; {DEFAULT}",
    "DUTTILITA'": f"Ductility; {DEFAULT}",
    "PESO Wt": f"Total weight, in t; {DEFAULT}",
    "PIANO TERRA": f"Is this the ground storey? {YES_OR_NO}",
    "TAGLIO DI PIANO": "Sum of the forces at and above this storey, in t; menu item 4 gives it",
    "DIREZIONE DELLA FORZA": "Direction of the force: 1 along x, 2 along y",
    "PESO SPECIFICO (t/m3)": "Unit weight of the masonry, in t/m³",
    "CARICO IN SOMMITA' N": "Vertical load on top of a metre of wall, in t",
    "ECCENTRICITA' e": "Distance of that load from the middle of the wall, in m",
    "RESISTENZA fk": "Compressive strength of the masonry, in t/m²",
    "SOMMITA' TRATTENUTA": f"Is the top held by a tied floor or a ring beam? {YES_OR_NO}",
    "DI N, DA SOLAI SLEGATI": "Part of the top load that comes from untied floors, in t for each metre",
    "ASSE": "Axis along which the wall runs: 1 for x, 2 for y",
    "LUNGHEZZA L": "Length of the wall along its axis, in m",
}

_IN_A_STOREY = r"MURO \d+, PIANO \d+: "

GLOSSES = patterns(_PROMPTS) | {
    _IN_A_STOREY + r"SPESSORE \(m\)": "Thickness of the wall in this storey, in m; 0 if it has ended below",
    _IN_A_STOREY + r"CARICO \(t\)": "Load that the floor above this storey puts on the wall, in t",
}
