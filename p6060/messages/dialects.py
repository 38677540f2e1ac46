"""How the P6060 says what other BASICs say otherwise. It explains a refused line, and never judges one."""

import re
from collections.abc import Iterator
from functools import cache

from basic.syntax.expressions import SIGNATURES
from basic.syntax.forms import FORMS
from p6060.messages.translation import N_, _

MOST_HINTS = 3

# The patterns see a line without its number, with `_` for each character of a string.
_START = r"(?:^|:|THEN|ELSE) *"  # of a statement
_END = r" *(?::|$)"
_NAME = r"[A-Z][0-9]?\$?"
_CONDITION = rf"{_START}IF(?:(?!THEN|GO *TO)[^:])*?"

_ONE_STATEMENT = N_("A line holds one statement: give each a line and a number of its own")
_BIG_NUMBER = N_("Line numbers go from 1 to 9999: renumber")
_HINTS = {
    r":(?<!^:)": _ONE_STATEMENT,
    rf"(?<=[^A-Z])\\(?= *[A-Z]{{2}}| *{_NAME} *=)": _ONE_STATEMENT,
    r"THEN(?! *[0-9]+ *(?::|$|ELSE))": N_(
        "THEN takes only a line number: reverse the test, and jump over the statement"
    ),
    r"ELSE|END *IF": N_("There is no ELSE or END IF: when the test fails, the next line follows"),
    rf"{_CONDITION}(?P<at>GO *TO)": N_("Write IF ... THEN 100, not IF ... GOTO 100"),
    rf"{_START}IF(?! *\([^:]*\) *(?:AND|OR) *\([^:]*\) *THEN)[^:]*?(?P<at>AND|(?<!F)OR)": N_(
        "AND and OR join two comparisons, each in brackets: IF (A>1) AND (A<5) THEN 100"
    ),
    rf"{_CONDITION}(?:AND|OR)(?:(?!THEN)[^:])*?(?P<at>AND|OR)": N_(
        "An IF holds at most two comparisons: use a second IF for the others"
    ),
    rf"{_START}IF(?P<at>[^<>=:#]*)(?:THEN|GO *TO)": N_("IF needs a comparison: write IF A<>0 THEN 100"),
    rf"{_START}IF *(?P<at>\()[^()]*[<>=][^()]*\) *THEN": N_("A single comparison takes no brackets"),
    rf"{_START}(?P<at>IF)(?!.*(?:THEN|GO *TO))": N_("IF needs THEN and a line number"),
    r"\bNOT\b|\bXOR\b": N_("There is no NOT or XOR: turn the comparison round, as in A<>B"),
    rf"==|!=|{_CONDITION}(?P<at>#)": N_("The comparisons are = <> < > <= and >="),
    rf"{_START}(?!IF|WHILE|DO|LOOP|UNTIL|FOR|.*AND *GO)[A-Z][^:]*?(?P<at>[<>]|\([^:()]*=|\b(?:AND|OR)\b)": N_(
        "A comparison is not a value: test it with IF, and assign 1 or 0"
    ),
    rf'{_START}INPUT *(?P<at>")': N_('INPUT takes no prompt: put DISP "prompt"; on the line before'),
    r"LINE *INPUT|LINPUT|INKEY\$|\bGET\b": N_("RKB A$ reads a whole line; a single key cannot be read"),
    r"MID\$|SEG\$|SUBSTR": N_("MID$(A$,I,N) is EXT$(A$,I,I+N-1), which cannot be assigned to"),
    r"LEFT\$": N_("LEFT$(A$,N) is EXT$(A$,1,N)"),
    r"RIGHT\$": N_("RIGHT$(A$,N) is EXT$(A$,LEN(A$)-N+1,LEN(A$))"),
    r"INSTR *\(|\bPOS *\(": N_("INSTR(A$,B$) is SCN(A$,B$,1,1)"),
    r"VAL *\(": N_("X=VAL(A$) is the statement ASSIGN A$,X;44"),
    r"(?:STR|NUM)\$ *\(": N_("A$=STR$(X) is the statement BUILD A$,X"),
    r"ASC *\(|\bCHANGE\b": N_("CONVERT A$ TO C LENGTH N puts a string's codes into C(1), C(2)..."),
    r"(?:STRING|SPACE)\$|SPC *\(": N_("TAB(n) moves to a column, and PAD A$,32 fills a string with blanks"),
    r"RND *\(": N_("RND takes no argument: write RND"),
    r"RANDOMIZE(?! *(?::|$))": N_("RANDOMIZE takes no seed"),
    r"(?:FIX|CINT|ROUND) *\(": N_("INT is the only rounding: INT(X+.5) rounds, and SGN(X)*INT(ABS(X)) cuts"),
    r"\b(?:SQRT|LN|LOG10|CLG|ATAN|ASIN|ACOS|SINH|COSH|TANH) *\(": N_(
        "The functions are named SQR, LOG, LGT, ATN, ASN, ACS, HSN, HCS and HTN"
    ),
    r"\b(?:MAX|MIN)\b": N_("There is no MAX or MIN: compare with IF"),
    r"\bMOD\b|(?<=[0-9A-Z)])\\(?= *(?:[0-9(]|[A-Z]\b(?! *=)))": N_(
        "A MOD B is A-B*INT(A/B), and a whole quotient is INT(A/B)"
    ),
    r"\*\*": N_("A power is written with ^"),
    r"&": N_("Strings are joined with +, and constants are decimal"),
    r"[-+*/^] *(?P<at>[-+]) *[A-Z(]": N_("A sign after an operator needs brackets: write A*(-B)"),
    rf"{_START}(?P<at>WHILE|WEND|DO\b|LOOP|REPEAT|UNTIL|END *WHILE|EXIT)": N_(
        "The only loop is FOR: for any other, test with IF ... THEN and go back with GOTO"
    ),
    rf"{_START}(?P<at>SELECT|CASE)\b": N_("Choose between cases with ON X GOTO 100,200"),
    rf"{_START}(?P<at>SUB|FUNCTION|PROC|DECLARE|LOCAL)": N_(
        "A subroutine is GOSUB and RETURN, and a function is DEF FNA to FNZ"
    ),
    rf"NEXT(?P<at>){_END}": N_("NEXT needs its variable: write NEXT I"),
    rf"NEXT *{_NAME} *(?P<at>,)": N_("Each loop has a NEXT of its own"),
    r"ON *ERROR|\bRESUME\b": N_("Errors cannot be trapped: test for them beforehand"),
    rf"{_START}ON(?:(?!GO *TO|GO *SUB)[^:])*(?P<at>THEN)": N_("Write ON X GOTO, not ON X THEN"),
    r"GO *(?:TO|SUB) *(?P<at>[A-Z(])": N_("A jump takes a line number; a computed one is ON X GOTO 100,200"),
    r"(?:GO *TO|GO *SUB|THEN)[ 0-9,]*?(?P<at>[0-9]{5})": _BIG_NUMBER,
    r"RESTORE *(?P<at>[0-9])": N_("RESTORE takes no line number: READ up to the place instead"),
    r"OPTION *BASE": N_("There is no OPTION BASE: subscripts always start at 1"),
    rf"{_START}DIM(?:[^:]*\) *,)? *\w+\$? *\([^:()]*?(?P<at>[-+*/A-Z])": N_(
        "The bounds in DIM are whole constants"
    ),
    rf"{_START}DIM[^:]*?\( *(?P<at>0+) *[,)]": N_("Subscripts start at 1"),
    r"(?<![A-Z])[A-Z]\$? *\([^(),]+,[^(),]+(?P<at>,)": N_("An array has at most two subscripts"),
    r"(?<![0-9.])(?<!FN)(?<!LOG)[A-Z][0-9]\$? *\(": N_("An array's name is one letter, with no digit"),
    rf"{_START}(?P<at>DEF *(?:INT|SNG|DBL|STR))|(?<=[A-Z0-9])(?:%|!(?!=))|(?<=\b[A-Z])#(?! *[A-Z0-9])": N_(
        "Names have no type signs: every number has 13 digits, or 6 after DCL S"
    ),
    r"(?<![0-9.])0*\.?0*(?:[0-9]\.?){14}": N_("A constant has at most 13 digits"),
    r"[0-9.](?P<at>D)[-+]?[0-9]": N_("An exponent is written with E"),
    r"(?:PRINT|DISP|[=;,+(]) *(?P<at>')": N_('A string stands between quotation marks, as in "CIAO"'),
    r"\[": N_("Part of a string is EXT$(A$,I,J), and subscripts take round brackets"),
    rf"{_START}(?:INPUT|READ) *{_NAME} *(?P<at>;)": N_("Put commas between the variables"),
    r"FN(?!END)[A-Z][A-Z0-9]+\$? *[(=]": N_("A function's name is FN and one letter, from FNA to FNZ"),
    r"(?<![=;,+(])(?<!PRINT )(?<!PRINT)'|^ *(?:#|//)|(?<![A-Z0-9])!(?!=)|(?<= )#0?$": N_(
        "A remark is REM, on a line of its own"
    ),
    rf"{_START}(?P<at>\?|LPRINT)": N_("Write PRINT for the paper, or DISP for the display"),
    r'USING *(?P<at>")|USING[^:,]*;': N_(
        "An image has a line of its own: 100 :###.## and then PRINT USING 100,X"
    ),
    rf"{_START}(?P<at>OPEN|CLOSE|(?:PRINT|INPUT|READ|WRITE) *#)": N_(
        "FILES names the data files, which READ :1,A and WRITE :1,A use"
    ),
    rf"{_START}(?P<at>CLS|HOME|CLEAR|LOCATE|COLOR|SCREEN|WIDTH|[HV]TAB|INVERSE|NORMAL|KEY\b|PRINT *@)": N_(
        "There is no screen to control and nothing to clear: leave this out"
    ),
    rf"{_START}(?P<at>PSET|CIRCLE|HPLOT|HGR|LINE *[-(]|SET *\()": N_(
        "Pictures are made with INIMAGE, SCALE, MOVE and PLOT, and printed by DRAW"
    ),
    r"POKE|PEEK *\(|USR *\(|\bSYS\b|FRE *\(": N_("A program cannot reach the memory or machine code"),
    r"TIMER?\b|DATE\$|\bCLK\b": N_("There is no clock"),
    rf"{_START}(?P<at>SLEEP|PAUSE|SOUND|PLAY\b)": N_("DELAY 10 waits a second, and BEEP is the only sound"),
    rf"{_START}(?P<at>SWAP)": N_("There is no SWAP: go through a third variable"),
    rf"{_START}(?P<at>RUN|SYSTEM|NEW|LIST){_END}": N_(
        "A program cannot give commands: use GOTO, CHAIN or END"
    ),
}
_LAST_RESORT = {
    r"(?:[-+/^=(<>]|(?<!,)\*) *(?P<at>$|[*/^)])": N_("An operand is missing here"),
    r"^(?!DEF).*?(?:(?<![A-Z0-9.])[0-9.]+|\)) *(?P<at>\(|[A-Z][0-9]?(?![A-Z0-9$])(?<!E[0-9])(?<!E))": N_(
        "A product needs its *"
    ),
}
_RUN_TOGETHER = N_("Put ; between the items of a PRINT")
_NO_NUMBER = N_("Every statement needs a line number, from 1 to 9999")
_OPEN_STRING = N_("A string needs its closing quotation mark")
_EMPTY_ITEM = N_('An item of DATA cannot be empty: write 0 or ""')
_UNBALANCED = N_("The brackets do not balance")
_LONG_NAME = N_("{name} is too long: a name is one letter and at most one digit, as A, B1 or C$")

_NUMBER = re.compile(r" *([0-9]*) *")
_OWN_COLON = re.compile(
    r"(?:MAT *)?(?:READ|WRITE|FILE|SETW|SCRATCH|APPEND|WHERE|RESTORE(?! *: *(?:[A-Z]{4}|.*=))) *(?=:)"
)
_FREE_TEXT = re.compile(
    rf"{_START}(?:REM|DATA|FKEY|FILES|DCL|INIMAGE|LDIMAGE)(.*)|(?:^:|'|^#|^!| !(?!=)| #(?= [A-Z]))(.*)"
)
_PRINTED = re.compile(rf"{_START}(?:PRINT|DISP)(?! *USING)(?P<items>(?:(?!ELSE)[^:])*)")
_WORD = re.compile(r"(?<![0-9.A-Z&])[A-Z][A-Z0-9_]*\$?")
_TARGET = re.compile(rf"{_START}(?:LET *)?(?!(?:FOR|IF|MAT|DEF|ON|LET))([A-Z]{{2}}\w*\$?) *=")


def hints(line: str, position: int = 0) -> list[str]:
    """For a line in capitals that was refused at `position`. The hint nearest to that place comes first."""
    start = _NUMBER.match(line)
    assert start
    found = sorted(
        _findings(line[start.end() :]), key=lambda each: _distance(start.end() + each[0], position)
    )
    texts = [text for _place, text in found]
    if not start[1].strip("0"):
        texts.insert(0, _(_NO_NUMBER))
    elif len(start[1]) > 4:
        texts.insert(0, _(_BIG_NUMBER))
    return list(dict.fromkeys(texts))[:MOST_HINTS]


def _distance(place: int, position: int) -> int:
    """The parser stops at or after the culprit, so what lies further on counts for less."""
    return position - place if place <= position else 3 * (place - position)


def _findings(statement: str) -> list[tuple[int, str]]:
    text = _masked(statement)
    found = [*_matches(_HINTS, text)]
    if statement.startswith("DATA") and (
        gap := re.search(r"(?:DATA|,) *(?=,|$)", _without_strings(statement))
    ):
        found.append((gap.end(), _(_EMPTY_ITEM)))
    found += [(place, _(_RUN_TOGETHER)) for place in _items_run_together(text)]
    explained = {place for place, _hint in found}
    if 0 not in explained:  # or the whole statement is foreign
        found += [(place, _(_LONG_NAME).format(name=name)) for place, name in _long_names(text, explained)]
    if text.count('"') % 2:
        found.append((text.rindex('"'), _(_OPEN_STRING)))
    elif text.count("(") != text.count(")"):
        found.append((len(text), _(_UNBALANCED)))
    return found or [*_matches(_LAST_RESORT, text)]


def _without_strings(statement: str) -> str:
    return re.sub(r'"([^"]*)("?)', lambda string: f'"{"_" * len(string[1])}{string[2]}', statement)


def _masked(statement: str) -> str:
    """Of the same length, without what is free text, nor the colon of a file's statement."""
    text = _without_strings(statement)
    if free := _FREE_TEXT.search(text):
        text = text[: free.start(free.lastindex or 0)] + "0"
    if own := _OWN_COLON.match(text):
        text = f"{own[0]},{text[own.end() + 1 :]}"
    return text


def _matches(patterns: dict[str, str], text: str) -> Iterator[tuple[int, str]]:
    for pattern, hint in patterns.items():
        for match in re.finditer(pattern, text):
            yield match.start("at" if match.groupdict().get("at") is not None else 0), _(hint)


def _items_run_together(text: str) -> Iterator[int]:
    """Where two items of a PRINT have nothing between them."""
    for items in _PRINTED.finditer(text):
        plain = re.sub(r'"_*"', lambda string: "§".ljust(len(string[0])), items["items"])
        if joint := re.search(r"§ *[§A-Z0-9(.]|[A-Z0-9$)] *§|[$)] *(?!AND|OR|MOD)[A-Z]", plain):
            yield items.start("items") + joint.end() - 1


def _long_names(text: str, explained: set[int]) -> list[tuple[int, str]]:
    """The first word that is neither keywords and short names run together, nor explained otherwise."""
    words = [word for word in _WORD.finditer(text) if not _short_words().fullmatch(word[0])]
    names = [(word.start(), word[0]) for word in words] + [(t.start(1), t[1]) for t in _TARGET.finditer(text)]
    return sorted(each for each in names if not explained & set(range(each[0], each[0] + len(each[1]))))[:1]


@cache
def _short_words() -> re.Pattern[str]:
    """Blanks are optional, so `FORI=ATOB` is sound."""
    keywords = {word for form in FORMS.values() for word in re.findall("[A-Z]{2,}", form)}
    keywords |= {
        "LET",
        "IF",
        "FOR",
        "PRINT",
        "DISP",
        "CPLOT",
        "DIM",
        "DCL",
        "DEF",
        "REM",
        "DATA",
        "GO",
        "SUB",
    }
    keywords |= {"ELSE", "FN", "SINGLE"}
    functions = {*SIGNATURES, "TAB", "PI", "RND", "DET", "INV", "TRN", "ZER", "CON", "IDN"}
    keyword, function = ("|".join(map(re.escape, sorted(each))) for each in (keywords, functions))
    operand = rf"(?:{function}|FN[A-Z]\$?|{_NAME}|[0-9]+(?:E[0-9]*)?)?"
    infix = "TO|STEP|THEN|ELSE|AND|OR|GOTO|GOSUB|EOF|LENGTH"
    return re.compile(rf"(?:{keyword}){{0,3}}{operand}(?:(?:{infix})(?:{keyword}){{0,2}}{operand}){{0,4}}")
