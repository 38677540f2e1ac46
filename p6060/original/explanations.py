"""What a microinstruction does, in a visitor's words."""

from p6060.messages.translation import N_, _
from p6060.original.microcode import FIRST_BYTE_POINTER, disassemble

# By mnemonic, without the M or P of a pointer that steps. The numbers are those of the operands.
_PHRASES = {
    "SAI": N_("Jump to {0}"),
    "SAD0": N_("If {0} is 0, jump to {1} in this page"),
    "SAD1": N_("If {0} is 1, jump to {1} in this page"),
    "SADE": N_("Jump to {0} if a board says so"),
    "INCD0": N_("If {0} is 0, add 1 to {1}"),
    "INCD1": N_("If {0} is 1, add 1 to {1}"),
    "INC20": N_("If {0} is 0, add 2 to {1}"),
    "INC21": N_("If {0} is 1, add 2 to {1}"),
    "CRTA CRTB": N_("Put {1} into {0}"),
    "NOP ?": N_("Do nothing"),
    "REDI": N_("Clear the flags {0}"),
    "SEDI": N_("Set the flags {0}"),
    "TADI TBDI": N_("Copy {0} into the flags"),
    "TDIA TDIB": N_("Copy the flags into {0}"),
    "SDIA SDIB": N_("Exchange {0} and the flags"),
    "ADD": N_("Add {0} and {1}, for the flags only"),
    "ADDA ADLL": N_("Add {1} to {0}"),
    "ADDB": N_("Add {0} to {1}"),
    "SOT ORE": N_("Compare {0} with {1}"),
    "SOTA": N_("Subtract {1} from {0}"),
    "SOTB": N_("Put {0} less {1} into {1}"),
    "AND": N_("Test whether {0} and {1} have a bit in common"),
    "ANDA": N_("Keep in {0} only the bits that {1} has"),
    "ANDB": N_("Keep in {1} only the bits that {0} has"),
    "OR": N_("Test whether {0} and {1} are both zero"),
    "ORA": N_("Set in {0} the bits that {1} has"),
    "ORB": N_("Set in {1} the bits that {0} has"),
    "OREA": N_("Invert in {0} the bits that {1} has"),
    "OREB": N_("Invert in {1} the bits that {0} has"),
    "ICA ICB ICL": N_("Add 1 to {0}"),
    "DCA DCB DCL": N_("Take 1 from {0}"),
    "VRA VRB VRL": N_("Test whether {0} is zero"),
    "ROTA ROTB": N_("Exchange the two digits of {0}"),
    "AZAM AZBM": N_("Clear the low digit of {0}"),
    "AZAP AZBP": N_("Clear the high digit of {0}"),
    "AZL": N_("Clear {0}"),
    "COINA COINB": N_("Change the sign of {0}"),
    "COMPA COMPB COMPL": N_("Invert the bits of {0}"),
    "SHDA SHDB SLDA SLDB SLDL": N_("Shift {0} one bit to the right"),
    "SHSA SHSB SLSA SLSB SLSL": N_("Shift {0} one bit to the left"),
    "TAB": N_("Copy {0} into {1}"),
    "TBA": N_("Copy {1} into {0}"),
    "TABM": N_("Copy the low digit of {0} into {1}"),
    "TABP": N_("Copy the high digit of {0} into {1}"),
    "TBAM": N_("Copy the low digit of {1} into {0}"),
    "TBAP": N_("Copy the high digit of {1} into {0}"),
    "SAB": N_("Exchange {0} and {1}"),
    "SLL": N_("Exchange {0} and {1}, bytes reversed"),
    "MLI MAI MBI": N_("Load {1} from where {0} points"),
    "LMI AMI BMI": N_("Store {1} where {0} points"),
    "LPMI": N_("Store {1} plus 1 where {0} points"),
    "ZMB ZMW": N_("Store zero where {0} points"),
    "AMD": N_("Store {0} at address {1}"),
    "MAD": N_("Load {0} from address {1}"),
    "MEI SEI": N_("Send the device what {0} points at"),
    "EMI ESI": N_("Store the device's data where {0} points"),
    "ESE": N_("Select the device whose name {0} points at"),
    "ECO": N_("Give the device the command that {0} points at"),
    "DAE": N_("Send {0} to the device"),
    "CAE": N_("Give the device the command in {0}"),
    "DEA DEL": N_("Exchange data with the device through {0}"),
    "EDA EDB EDAT EDBT EDTL": N_("Read the device's data into {0}"),
    "ENTL": N_("Read into {0} who interrupted, and why"),
    "ENUA": N_("Read into {0} who interrupted"),
    "ETIB": N_("Read into {0} the reason for the interrupt"),
    "EDC": N_("Count {0} down, and tell the device at zero"),
    "COM0": N_("End this level's work"),
    "COM1": N_("Call level 3"),
    "COM3": N_("Reset the controllers"),
    "COM4 COM5 COM6 COM7 COM8 COM9 COM10": N_("Send the device a pulse"),
    "INTON": N_("Let devices interrupt at level 3"),
    "INTOF": N_("Hold back the devices' interrupts at level 3"),
    "COM11 COM12 COM13 COM14 COM15 TABC": N_("Signal to the service console"),
    "TCCA TDMA TDPA": N_("Read the service console into {0}"),
}
_BY_MNEMONIC = {mnemonic: phrase for mnemonics, phrase in _PHRASES.items() for mnemonic in mnemonics.split()}
_STEPS = {"M": N_("{action}, and step {pointer} back"), "P": N_("{action}, and step {pointer} on")}


def explain(word: int) -> str:
    """In the language being spoken."""
    mnemonic, *operands = disassemble(word).replace(",", " ").split()
    if operands and operands[0].startswith("M"):
        number = int(operands[0][1:])
        operands[0] = f"{'A' if number >= FIRST_BYTE_POINTER else 'L'}{number}"
    if mnemonic in _BY_MNEMONIC:
        return _(_BY_MNEMONIC[mnemonic]).format(*operands)
    action = _(_BY_MNEMONIC[mnemonic[:-1]]).format(*operands)
    return _(_STEPS[mnemonic[-1]]).format(action=action, pointer=operands[0])
