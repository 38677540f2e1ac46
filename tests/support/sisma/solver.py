"""SISMA's method in plain floats, sharing no code with the product and taking other roads where it can.

A wall's deflection comes from virtual work, and a storey's shears from its two equations of equilibrium.
"""

import re
from collections import defaultdict
from itertools import accumulate, product
from typing import NamedTuple

import numpy as np


class Solution(NamedTuple):
    frame_forces: np.ndarray
    weights: np.ndarray
    weights_all_walls: np.ndarray
    floor_forces: np.ndarray
    centres_of_mass: np.ndarray
    stiffnesses: np.ndarray
    centres_of_stiffness: np.ndarray


def solve(keys):
    """A `Solution` for the transverse frames, and one for the longitudinal."""
    return [_direction(keys, word) for word in ("TT", "TL")]


def _fields(phrase):
    fields = re.findall(r"([A-Z]+) *(\d+)\+?(\d*)", phrase)
    return {word: range(int(first), int(first) + int(more or 0) + 1) for word, first, more in fields}


def _value(keys, code, **element):
    given = keys["parameters"][code]
    for value, phrase in reversed(given if isinstance(given, list) else [[given, "ALL"]]):
        fields = _fields(phrase)
        if phrase == "ALL" or all(number in fields.get(word, ()) for word, number in element.items()):
            return value
    raise LookupError(element)


def _direction(keys, word):
    lengths = {"CT": keys["transverse_bays"], "CL": keys["longitudinal_bays"]}
    stations = {"TT": [0, *accumulate(lengths["CL"])], "TL": [0, *accumulate(lengths["CT"])]}
    heights = keys["storey_heights"]
    positions = np.array(stations[word])
    masses = defaultdict(list)  # by floor: weight, and position across the earthquake
    stiffness = np.zeros((len(heights), len(positions)))
    all_walls = np.zeros(len(heights))

    def numbers(name):
        return range(1, len((stations | lengths)[name]) + 1)

    def position(element):
        if word in element:
            return positions[element[word] - 1]
        bay = element["CL" if word == "TT" else "CT"]
        return (positions[bay - 1] + positions[bay]) / 2

    families = [("TT", "CT"), ("TL", "CL"), ("TT", "TL"), ("CT", "CL")]
    for (floor, height), (outer, inner) in product(enumerate(heights), families):
        for a, c in product(numbers(outer), numbers(inner)):
            element = {outer: a, inner: c, "P": floor + 1}

            def value(code, element=element):
                return _value(keys, code, **element)

            if inner == "TL":
                weight = value("PSP") * value("ASP") / 1e4 * height
                h, shear = 100 * height, value("MTP") * value("ASP")
                bending = h**3 / 12 / value("MEP") / value("ITP" if word == "TT" else "ILP")
                stiffness[floor, element[word] - 1] += 1 / (bending + (1.2 * h / shear if shear else 0))
            elif outer == "CT":
                area = lengths["CT"][a - 1] * lengths["CL"][c - 1]
                weight = (value("PPS") + value("SPS") + value("CRS") * value("SAS")) * area
            else:
                weight = value("PST") * value("AST") / 1e4 * lengths[inner][c - 1]
            masses[floor].append((weight, position(element)))
            all_walls[floor] += weight

    for wall in keys.get("walls", []):
        frame = _fields(wall["where"]).get(word)
        for floor, wall_stiffness in enumerate(_wall_stiffnesses(wall, heights)):
            weight = wall["unit_weight"] * wall["area"][floor] / 1e4 * heights[floor]
            all_walls[floor] += weight
            if frame:
                masses[floor].append((weight, positions[frame[0] - 1]))
                stiffness[floor, frame[0] - 1] += wall_stiffness

    weights = np.array([sum(weight for weight, _ in floor) for floor in masses.values()])
    centres = np.array([sum(weight * at for weight, at in floor) for floor in masses.values()]) / weights
    levels = np.cumsum(heights)
    factor = (keys["seismicity"] - 2) / 100 * keys["response"] * keys["foundation"] * keys["structure"]
    forces = factor * weights * levels * weights.sum() / (weights @ levels)
    shears = np.zeros((len(heights) + 1, len(positions)))
    for floor, k in enumerate(stiffness):
        matrix = [[k.sum(), k @ positions], [k @ positions, k @ positions**2]]
        shift, turn = np.linalg.solve(matrix, [forces[floor:].sum(), forces[floor:] @ centres[floor:]])
        shears[floor] = k * (shift + turn * positions)
    totals = stiffness.sum(axis=1)
    frame_forces = shears[:-1] - shears[1:]
    return Solution(frame_forces, weights, all_walls, forces, centres, totals, stiffness @ positions / totals)


def _wall_stiffnesses(wall, heights):
    storeys = len(wall["area"])
    levels = [0, *accumulate(100 * height for height in heights[:storeys])]

    def moment(z):
        return sum(max(level - z, 0) for level in levels)

    def deflection(floor):
        total = 0
        for storey in range(floor):
            low, high = levels[storey], levels[storey + 1]
            simpson = ((1, low), (4, (low + high) / 2), (1, high))  # exact: the integrand is a parabola
            work = (high - low) / 6 * sum(share * moment(z) * (levels[floor] - z) for share, z in simpson)
            total += work / wall["elastic_modulus"] / wall["inertia"][storey]
            if wall["shear_modulus"]:
                total += (
                    1.2 * (high - low) * (storeys - storey) / wall["shear_modulus"] / wall["area"][storey]
                )
        return total

    return [(storeys - floor) / (deflection(floor + 1) - deflection(floor)) for floor in range(storeys)]
