import random

import pytest

from tests.support.disks.fuzzing import HARNESSES


def mutated(data, generator):
    """Mostly where there is something to break: an image is largely zeros."""
    data = bytearray(data)
    places = [place for place, byte in enumerate(data) if byte not in b"\0 "]
    for _ in range(generator.choice((1, 1, 2, 6))):
        place = generator.choice(places) - generator.randrange(2)
        nearby, another = (data[place] + generator.choice((-1, 1))) % 256, data[generator.choice(places)]
        data[place] = generator.choice((generator.randrange(256), nearby, another, 0, 255))
    return bytes(data[: generator.choice(places)] if generator.random() < 0.05 else data)


@pytest.mark.parametrize(
    ("name", "count"),
    [
        ("image", 150),
        ("recording", 100),
        ("archive", 150),
        ("capture", 40),
        ("text", 300),
        ("library", 60),
        ("program", 400),
    ],
)
def test_a_reader_survives_mutations(name, count):
    harness, make_seeds = HARNESSES[name]
    generator, seeds = random.Random(name), make_seeds()
    for _ in range(count):
        harness(mutated(generator.choice(seeds), generator))
