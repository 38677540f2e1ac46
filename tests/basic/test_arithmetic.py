"""All 13 digits, against tables recorded from the original system."""

import csv
import decimal
from decimal import Decimal
from math import isqrt
from pathlib import Path

import pytest

from basic.compiler import hot
from basic.intrinsics import Access
from tests.support.bare import run, start


def table(name):
    with Path(__file__).with_name(name).open() as file:
        return list(csv.DictReader(file, delimiter="\t"))


def expression_of(row):
    return f"A{row['operator']}B" if row["b"] else f"{row['operator']}(A)"


def finished(listing):
    execution, _ = start(listing)
    while execution.run(10**6).error:
        pass
    return Access(execution.state, execution.names)


@pytest.mark.parametrize(
    ("name", "count"), [("arithmetic.tsv", 600), ("close-calls.tsv", 120), ("single-by-double.tsv", 60)]
)
@pytest.mark.parametrize("turns", [1, 3], ids=["line by line", "in a hot loop"])
def test_recorded_results(name, count, turns, monkeypatch):
    """The close calls are products and roots that only just reach a 13-digit number, and may fall short."""
    monkeypatch.setattr(hot, "HOT", 1)
    rows = table(name)
    assert len(rows) == count
    for row in rows:
        variables = finished(f"""
            5 {"DCL SA" if name.startswith("single") else "REM"}
            10 A={row["a"]}
            20 B={row["b"] or 0}
            30 FOR I=1 TO {turns}
            40 C={expression_of(row)}
            50 NEXT I
            60 END
        """)
        assert variables.get("C") == Decimal(row["result"]), row


def test_inverses_and_what_a_singular_matrix_leaves():
    rows = table("inverses.tsv")
    assert {row["determinant"] == "0" for row in rows} == {True, False}
    for row in rows:
        elements = row["matrix"].split()
        side = isqrt(len(elements))
        data = "\n".join(f"{100 + n} DATA {element}" for n, element in enumerate(elements))
        variables = finished(f"""
            10 {row["declaration"]}
            20 DIM A({side},{side}),B({side},{side})
            30 MAT READ A
            40 MAT B=INV(A)
            50 D=DET
            {data}
            200 END
        """)
        assert variables.get("D") == Decimal(row["determinant"]), row
        assert variables.array("B").cells == list(map(Decimal, row["inverse"].split())), row


@pytest.mark.parametrize(("pivot", "errors"), [("1.1E-12", []), ("1E-12", ["ERROR 13 IN 30"])])
def test_a_pivot_must_exceed_a_trillionth_of_the_largest_element(pivot, errors):
    assert run(f"10 MAT A=IDN(2,2)\n20 A(2,2)={pivot}\n30 MAT A=INV(A)\n40 END") == errors


def test_the_hosts_decimal_context_is_neither_used_nor_changed():
    listing = "10 FOR I=1 TO 300\n20 A=SIN(I)*2/3+LOG(I)\n30 NEXT I\n40 PRINT A;1/3\n50 END"
    expected = run(listing)
    with decimal.localcontext(
        decimal.Context(prec=2, rounding=decimal.ROUND_UP, traps=[decimal.Inexact])
    ) as host:
        before = repr(host)
        assert run(listing) == expected
        assert repr(decimal.getcontext()) == before
