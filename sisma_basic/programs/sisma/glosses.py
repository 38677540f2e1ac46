"""English for the prompts of *SISMA."""

_YES_OR_NO = "1 for yes, 0 for no"

GLOSSES = {
    r"STRUTTURA NUOVA.*": "A new structure? 1 for a new one, 0 to reopen the stored one",
    r"TITOLO STRUTTURA.*": "Title of the structure, up to 32 characters",
    r"N\. TELAI TRASVERSALI.*": "Number of transverse frames (TT), 2 to 10",
    r"N\. TELAI LONGITUDINALI.*": "Number of longitudinal frames (TL), 2 to 10",
    r"N\. SOLETTE.*": "Number of floors, 1 to 10",
    r"GRADO DI SISMICITA'": "Degree of seismicity S: 12 in a zone of the first category, 9 in the second",
    r"COEFF\. DI RISPOSTA": "Response coefficient R: 1 unless the period has been worked out",
    r"COEFF\. DI FONDAZIONE": "Foundation coefficient: 1, or up to 1.3 on very compressible soil",
    r"COEFF\. DI STRUTTURA": "Structure coefficient: 1, or 1.2 where walls take the whole force",
    r"CORREZIONI.*": f"Any corrections? {_YES_OR_NO}",
    r"RIGA NUMERO": "Number of the line to correct, 1 to 7",
    r"LUNGHEZZA CAMPATA TRASV\. \d+": "Length of this transverse bay (CT), in m",
    r"LUNGHEZZA CAMPATA LONG\. \d+": "Length of this longitudinal bay (CL), in m",
    r"CAMPATA (TRASV|LONG)\.": "Number of the bay to correct",
    r"ALTEZZA PIANO \d+": "Height of this storey, in m",
    r"PIANO": "Number of the storey to correct",
    r"\*\*\* MEMORIZZAZIONE DATI \*\*\*": "Storing the data",
    r"\*\*\* INIZIALIZZAZIONE FILE \*\*\*": "Preparing the file",
    r"\*\*\* CALCOLO IN CORSO \*\*\*": "Calculating",
    r"PARAMETRO": "A parameter's code, MURI for walls, CALC to calculate, END to leave, or HELP",
    r"VALORE": "The value, for the elements that you name next",
    r"FRASE": "Which elements, or where the wall stands: a phrase such as TT 1,CT 2,P 1+2. HELP tells more",
    r"N\. DI MURI.*": "Number of walls, 0 to 10",
    r"PESO SPEC\. \(MURO \d+\)": "Unit weight of the wall, in kg/m³",
    r"MODULO ELAST\. \(MURO \d+\)": "Elastic modulus E of the wall, in kg/cm²",
    r"MODULO TORSIONALE \(MURO \d+\)": "Shear modulus G of the wall, in kg/cm²; 0 leaves shear out",
    r"AREA ALLA SOLETTA \d+": "Area of the wall's section under this floor, in cm²",
    r"INERZIA ALLA SOLETTA \d+": "Moment of inertia of the wall's section under this floor, in cm⁴",
    r"CONFERMA MURO \d+.*": f"Is this wall right? {_YES_OR_NO}",
    r"ERROR RETYPE.*": "That answer does not suit. Type it again; SHIFT → shows the question",
}
"""A pattern for the whole prompt, without its question mark, and the English."""
