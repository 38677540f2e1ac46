"""English for the prompts of *PFRAME. Those that it shares with *SISMA are in that folder."""

GLOSSES = {
    r"TELAIO DI SISMA.*": "A frame of SISMA's stored structure? 1 for yes, 0 to type one by hand",
    r"TELAIO \(TT .*": "Which frame: a transverse one, such as TT 1, or a longitudinal one, such as TL 2",
    r"ORDITURA C[LT] \d+.*": "How the joists run in these panels: 1 along x, 2 along y, 3 both ways",
    r"FRASE \(\w+ a,P e\)": "Which elements: ALL, or a phrase as shown. Then NEXT for another value, or END",
    r"TITOLO TELAIO.*": "Title of the frame",
    r"N\. CAMPATE \(max 9\)": "Number of bays, 1 to 9",
    r"LUNGHEZZA CAMPATA \d+": "Length of this bay, in m",
    r"AREA PILASTRI.*": "Section area of the columns (PL), in cm²; 0 where there is none",
    r"INERZIA PILASTRI.*": "Inertia of the columns in the frame's plane, in cm⁴",
    r"MODULO E PILASTRI.*": "Elastic modulus E of the columns, in kg/cm². The beams take the greatest",
    r"MODULO G PILASTRI.*": "Shear modulus G of the columns, in kg/cm²; 0 leaves shear out",
    r"AREA MURI.*": "Section area of the walls (M), in cm²; 0 above a wall's top",
    r"INERZIA MURI.*": "Inertia of the walls, in cm⁴",
    r"MODULO E MURI.*": "Elastic modulus E of the walls, in kg/cm²",
    r"MODULO G MURI.*": "Shear modulus G of the walls, in kg/cm²; 0 leaves shear out",
    r"INERZIA TRAVI.*": "Inertia of the beams, in cm⁴: 312500 for a section 30 wide and 50 deep",
    r"CARICO TRAVI.*": "Vertical load along the beams, with their own weight, in kg/m",
    r"CARICO NODI.*": "Vertical load on the top of the columns, in kg",
    r"FORZA ALLA SOLETTA \d+.*": "The earthquake's force on this floor, in kg, towards the higher bays",
    r"DIAGRAMMA \(1-3.*": "Plot the moments: 1 gravity, 2 the earthquake, 3 their envelope; 0 to end",
}
"""A pattern for the whole prompt, without its question mark, and the English."""
