"""Items in their internal form."""

import pytest

from basic.numbers import stored


@pytest.mark.parametrize("recorded", ["00000000", "0022dc00", "bb1ee000df20de00"])
def test_an_unset_variable_that_the_original_wrote_is_unassigned(recorded):
    body = bytes.fromhex(recorded)
    assert stored.decode(body + stored.SINGLE_ZERO, 0) == (None, len(body))
