"""Buildings for the tests and the benchmark, as the keys of a building file."""

import json
import random
import tomllib

from sisma_basic.building import EXAMPLES
from sisma_basic.building.checks import checked_building
from sisma_basic.building.keystrokes import dialogue
from sisma_basic.rules import BEAMS, PARAMETERS, field_sizes

USUAL = {
    "PST": 2500, "AST": 1800, "PSP": 2500, "ASP": 1600, "ILP": 213_333, "ITP": 160_000,
    "MEP": 300_000, "MTP": 120_000, "PPS": 340, "CRS": 0.5, "SPS": 200, "SAS": 250,
}  # fmt: skip
SITE = {"ag": 0.15, "F0": 2.4, "Tc_star": 0.33, "soil": "C"}
_BAYS = ("transverse_bays", "longitudinal_bays")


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
        rise = storeys - 1
        return {
            "where": f"{frame} {rng.randint(1, sizes[frame])},{bay} {rng.randint(1, sizes[bay])},P 1+{rise}",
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

    tables = [(f"[{key}]", value) for key, value in keys.items() if isinstance(value, dict)]
    tables += [("[[walls]]", wall) for wall in keys.get("walls", [])]
    top = {key: value for key, value in keys.items() if key != "walls" and not isinstance(value, dict)}
    return "\n".join([*lines(top), *(line for head, table in tables for line in [head, *lines(table)]), ""])


def sound_building(seed, frames=None, floors=None):
    """One that could have been built, from a garage to ten storeys, with its sections given either way."""
    rng = random.Random(seed)
    transverse, longitudinal = frames or (rng.randint(2, 10), rng.randint(2, 6))
    floors = floors or rng.randint(1, 10)
    elastic = rng.randrange(200_000, 360_001, 5000)
    shear = rng.choice([0, round(elastic / rng.uniform(2.2, 2.6))])
    keys = {
        "title": f"CASA {seed}",
        "seismicity": rng.choice([6, 9, 12]),
        "response": rng.choice([1, 0.85]),
        "foundation": rng.choice([1, 1.15, 1.3]),
        "structure": rng.choice([1, 1.2]),
        "transverse_bays": [rng.randint(15, 80) / 10 for _ in range(longitudinal - 1)],
        "longitudinal_bays": [rng.randint(15, 80) / 10 for _ in range(transverse - 1)],
        "storey_heights": [rng.randint(22, 55) / 10] + [rng.randint(26, 36) / 10 for _ in range(floors - 1)],
        "parameters": {
            **dict.fromkeys(("PST", "PSP"), rng.choice([2400, 2500])),
            **{"MEP": elastic, "MTP": shear, "CRS": rng.choice([0.33, 0.5, 1])},
            **{
                "PPS": rng.randint(150, 600),
                "SPS": rng.choice([0, 50, 300]),
                "SAS": rng.choice([0, 50, 600]),
            },
        },
        "walls": [],
    }
    beams = [(rng.choice([20, 30, 40, 120]), rng.choice([20, 24, 50, 80])) for _ in range(2)]
    columns = [(rng.choice([20, 30, 40, 60]), rng.choice([20, 30, 50, 100])) for _ in range(2)]
    places = {"beams": ("ALL", f"TT 1,CT 1,P 1+{floors - 1}"), "columns": ("ALL", f"TT 1+1,TL 1,P {floors}")}
    for kind, sections in (("beams", beams), ("columns", columns)):
        items = list(zip(sections, places[kind], strict=True))
        if rng.random() < 0.5:
            keys.setdefault("sections", {})[kind] = [[f"{a}x{b}", phrase] for (a, b), phrase in items]
            continue
        values = [[(a * b, round(a * b**3 / 12), round(b * a**3 / 12)), phrase] for (a, b), phrase in items]
        for place, code in enumerate(("AST", "IST") if kind == "beams" else ("ASP", "ITP", "ILP")):
            keys["parameters"][code] = [[each[place], phrase] for each, phrase in values]
    bays = [
        (f"{frame} {n},{bay} {c}", length)
        for (frame, bay), count, key in zip(BEAMS, (transverse, longitudinal), _BAYS, strict=True)
        for n in range(1, count + 1)
        for c, length in enumerate(keys[key], 1)
    ]
    for where, length in rng.sample(bays, rng.randint(0, 3)):
        thickness = rng.choice([15, 20, 30])
        keys["walls"].append(
            {
                "where": f"{where},P 1+{rng.randrange(floors)}",
                **{"unit_weight": 2500, "elastic_modulus": elastic, "shear_modulus": shear},
                **{"area": round(100 * length * thickness), "inertia": thickness * (100 * length) ** 3 / 12},
            }
        )
    return keys


def irregular_building(seed):
    """A small sound one, with a corner cut out, joists that run every way, line loads and a spectrum."""
    rng = random.Random(seed)
    transverse, longitudinal, floors = rng.randint(3, 4), rng.randint(3, 4), rng.randint(2, 4)
    keys = sound_building(seed, (transverse, longitudinal), floors)
    first = rng.randint(1, floors)
    spans = ["longitudinal", "transverse", "both"]
    rng.shuffle(spans)
    return keys | {
        "absent": [f"CT {longitudinal - 1},CL 2+{transverse - 3},P {first}+{floors - first}"],
        "slab_span": [
            [spans[0], "ALL"],
            [spans[1], "CT 1,CL 1+1,P 1"],
            [spans[2], f"CT 1+1,CL 1,P {floors}"],
        ],
        "line_loads": [[rng.randint(300, 900), f"TT 1,CT 1+1,P 1+{floors - 1}"], [450, "TL 1+1,CL 1,P 1"]],
        "spectrum": {"ag": 0.2, "F0": 2.5, "Tc_star": 0.3, "soil": rng.choice("ABCDE"), "q": 3},
    }


def with_inertia(keys, inertia=540_000):
    return keys | {"parameters": keys["parameters"] | {"IST": inertia}}


def box(**changes):
    """One room. A change in capitals is a parameter's; None leaves a key out."""
    keys = {"title": "BOX", "seismicity": 12, "response": 1, "foundation": 1, "structure": 1}
    keys |= {"transverse_bays": [5], "longitudinal_bays": [4], "storey_heights": [3]}
    parameters = USUAL | {"ASP": 900, "ILP": 67_500, "ITP": 67_500, "MTP": 0, "SAS": 200}
    for key, value in changes.items():
        (parameters if key.isupper() else keys)[key] = value
    return keys | {"parameters": {code: value for code, value in parameters.items() if value is not None}}
