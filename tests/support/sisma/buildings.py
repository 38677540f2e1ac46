"""Buildings for the tests and the benchmark, as the keys of a building file."""

import json
import random
import tomllib

from sisma_basic.building.checks import checked_building
from sisma_basic.building.model import dialogue
from sisma_basic.programs.catalogue import EXAMPLES
from sisma_basic.rules import BEAMS, PARAMETERS, field_sizes

USUAL = {
    "PST": 2500, "AST": 1800, "PSP": 2500, "ASP": 1600, "ILP": 213_333, "ITP": 160_000,
    "MEP": 300_000, "MTP": 120_000, "PPS": 340, "CRS": 0.5, "SPS": 200, "SAS": 250,
}  # fmt: skip


def example(name="telaio"):
    return tomllib.loads((EXAMPLES / f"{name}.toml").read_text())


def largest_building():
    """10 × 10 frames, 10 floors, and 10 walls that reach the top."""
    return random_building(1977, frames=(10, 10), floors=10, walls=10, short_walls=False)


def script(keys):
    """The lines to type, from RUN *SISMA to CALC, which is the last."""
    return list(dialogue(checked_building(keys), keys["title"]))


def random_building(seed, frames=None, floors=None, walls=None, short_walls=True):
    """Every number has at most six digits, so the machine stores it exactly."""
    rng = random.Random(seed)
    transverse, longitudinal = frames or (rng.randint(2, 6), rng.randint(2, 6))
    floors = floors or rng.randint(1, 6)
    sizes = field_sizes(transverse, longitudinal, floors)

    def near(value):
        return float(f"{value * rng.uniform(0.5, 1.6):.4g}")

    def field(word):
        first = rng.randint(1, sizes[word])
        return f"{word} {first}+{rng.randint(0, sizes[word] - first)}"

    def assignments(code):
        everywhere = 0 if code == "MTP" and rng.random() < 0.3 else near(USUAL[code])
        families = rng.choices(PARAMETERS[code].families, k=rng.randint(1, 4))
        return [[everywhere, "ALL"]] + [
            [near(USUAL[code]), ",".join(map(field, (*family, "P")))] for family in families
        ]

    def wall():
        frame, bay = rng.choice(BEAMS)
        storeys = rng.randint(1, floors) if short_walls else floors
        return {
            "where": f"{frame} {rng.randint(1, sizes[frame])},{bay} {rng.randint(1, sizes[bay])},P {storeys}",
            "unit_weight": near(2500),
            "elastic_modulus": near(300_000),
            "shear_modulus": rng.choice([0, near(120_000)]),
            "area": [near(10_000) for _ in range(storeys)],
            "inertia": [near(2e8) for _ in range(storeys)],
        }

    return {
        "title": f"PROVA {seed}",
        "seismicity": rng.choice([6, 9, 12]),
        "response": rng.choice([1, 0.85]),
        "foundation": rng.choice([1, 1.3]),
        "structure": rng.choice([1, 1.2]),
        "transverse_bays": [near(5) for _ in range(sizes["CT"])],
        "longitudinal_bays": [near(5) for _ in range(sizes["CL"])],
        "storey_heights": [near(3.2) for _ in range(floors)],
        "parameters": {code: assignments(code) for code in PARAMETERS},
        "walls": [wall() for _ in range(rng.randint(0, 4) if walls is None else walls)],
    }


def toml_text(keys):
    def lines(table):
        return [f"{key} = {json.dumps(value, ensure_ascii=False)}" for key, value in table.items()]

    top = {key: value for key, value in keys.items() if key not in ("parameters", "walls")}
    walls = [line for wall in keys.get("walls", []) for line in ["[[walls]]", *lines(wall)]]
    return "\n".join([*lines(top), "[parameters]", *lines(keys["parameters"]), *walls, ""])
