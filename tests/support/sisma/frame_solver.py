"""The whole building as one dense matrix, from its file's keys alone. It shares no code with the product.

Each member is the textbook's beam of six freedoms, turned into place. A floor's three movements are taken
at the grid's origin, and nothing is condensed. Units are kg and m.
"""

import re
from collections import defaultdict
from itertools import product

import numpy as np

BAY = {"TT": "CT", "TL": "CL"}


def _names(phrase, element):
    fields = re.findall(r"([A-Z]+) (\d+)(?:\+(\d+))?", phrase)
    return all(int(n) <= element.get(word, 0) <= int(n) + int(more or 0) for word, n, more in fields)


def _last(given, element):
    items = given if isinstance(given, list) else [[given, "ALL"]]
    return [value for value, phrase in items if _names(phrase, element)][-1]


class Structure:
    def __init__(self, keys):
        self.keys, self.floors = keys, range(1, len(keys["storey_heights"]) + 1)
        self.at = {
            "TT": np.cumsum([0, *keys["longitudinal_bays"]]),
            "TL": np.cumsum([0, *keys["transverse_bays"]]),
        }
        self.frames = [(word, n) for word, places in self.at.items() for n in range(1, len(places) + 1)]

    def value(self, code, element):
        """Areas are in m2, inertias in m4, and moduli in kg/m2."""
        scale = {"A": 1e-4, "I": 1e-8, "M": 1e4}.get(code[0], 1)
        if code in self.keys["parameters"]:
            return scale * _last(self.keys["parameters"][code], element)
        section = _last(self.keys["sections"]["beams" if code[-1] == "T" else "columns"], element)
        a, b = map(float, section.split("x"))
        return scale * (a * b if code[0] == "A" else b * a**3 / 12 if code == "ILP" else a * b**3 / 12)

    def has_panel(self, panel):
        inside = 0 < panel["CL"] < len(self.at["TT"]) and 0 < panel["CT"] < len(self.at["TL"])
        return inside and not any(_names(phrase, panel) for phrase in self.keys.get("absent", []))

    def panels_beside(self, word, n, bay, floor):
        panels = ({BAY[word]: bay, BAY[_other(word)]: strip, "P": floor} for strip in (n - 1, n))
        return list(filter(self.has_panel, panels))

    def has_column(self, i, j, floor):
        return any(
            self.panels_beside("TT", i, bay, f) for bay in (j - 1, j) for f in self.floors[floor - 1 :]
        )

    def beam_load(self, word, n, bay, floor):
        """The whole load on it, in kg."""
        beam, panels = {word: n, BAY[word]: bay, "P": floor}, self.panels_beside(word, n, bay, floor)
        if not panels:
            return 0
        length = np.diff(self.at[_other(word)])[bay - 1]
        added = sum(load for load, phrase in self.keys.get("line_loads", []) if _names(phrase, beam))
        load = length * (self.value("PST", beam) * self.value("AST", beam) + added)
        for panel in panels:
            width = np.diff(self.at[word])[panel[BAY[_other(word)]] - 1]
            span, short = _last(self.keys.get("slab_span", "both"), panel), min(length, width)
            bears = (span == "longitudinal") == (word == "TT")
            area = short / 2 * (length - short / 2) if span == "both" else bears * length * width / 2
            load += area * sum(self.value(code, panel) for code in ("PPS", "SPS", "SAS"))
        return load

    def node_load(self, word, n, j, floor):
        column = {word: n, _other(word): j, "P": floor}
        load = sum(self.beam_load(_other(word), j, bay, floor) for bay in (n - 1, n)) / 2
        if self.has_column(column["TT"], column["TL"], floor):
            load += (
                self.value("PSP", column) * self.value("ASP", column) * self.keys["storey_heights"][floor - 1]
            )
        return load

    def members(self, word, n):
        """Each as its kind, floor and number; its nodes; its length; EA, EI and GA; and its load."""
        places = self.at[_other(word)]
        everywhere = product(range(1, len(self.at["TT"]) + 1), range(1, len(self.at["TL"]) + 1), self.floors)
        greatest = max(self.value("MEP", {"TT": i, "TL": j, "P": f}) for i, j, f in everywhere)
        walls = [wall for wall in self.keys.get("walls", []) if wall["where"].startswith(f"{word} {n},")]
        for f, height in zip(self.floors, self.keys["storey_heights"], strict=True):
            for j in range(1, len(places) + 1):
                column = {word: n, _other(word): j, "P": f}
                if self.has_column(column["TT"], column["TL"], f):
                    codes = ("ASP", "ITP" if word == "TT" else "ILP", "MEP", "MTP")
                    a, i, e, g = (self.value(code, column) for code in codes)
                    yield ("columns", f, j), ((j, f - 1), (j, f)), height, (e * a, e * i, g * a), 0
                if self.panels_beside(word, n, j, f):
                    rigidity = greatest * self.value("IST", {word: n, BAY[word]: j, "P": f})
                    length, load = places[j] - places[j - 1], self.beam_load(word, n, j, f)
                    yield ("beams", f, j), ((j, f), (j + 1, f)), length, (0, rigidity, 0), load
            for number, wall in enumerate(walls, 1):
                if f <= sum(map(int, re.findall(r"\d+", wall["where"].partition("P")[2]))):
                    a, i, e, g = (
                        wall[key] for key in ("area", "inertia", "elastic_modulus", "shear_modulus")
                    )
                    yield (
                        ("walls", f, number),
                        ((-number, f - 1), (-number, f)),
                        height,
                        (e * a, e * i / 1e4, g * a),
                        0,
                    )

    def solve(self, frames, sway_of, loads, gravity=False):
        """`sway_of` gives a frame's sway at a floor in terms of the unknowns that `loads` also names."""
        index = defaultdict(lambda: len(index))
        parts = []
        for frame in frames:
            for name, nodes, length, rigidities, load in self.members(*frame):
                freedoms = []
                for j, f in nodes:
                    own = [sway_of(frame, f), {(frame, j, f, "rise"): 1}, {(frame, j, f, "turn"): 1}]
                    freedoms += [{index[key]: c for key, c in each.items()} if f else {} for each in own]
                parts.append((frame, name, freedoms, length, rigidities, load))
        matrix, vector, links = np.zeros((len(index),) * 2), np.zeros(len(index)), []
        for _, name, freedoms, length, rigidities, load in parts:
            link = np.zeros((6, len(index)))
            for row, terms in enumerate(freedoms):
                link[row, list(terms)] = list(terms.values())
            if name[0] != "beams":
                link = np.kron(np.eye(2), [[0, 1, 0], [-1, 0, 0], [0, 0, 1]]) @ link
            held = gravity * load * np.array([0, 1 / 2, length / 12, 0, 1 / 2, -length / 12])
            stiffness = _beam(length, *rigidities) @ link
            matrix += link.T @ stiffness
            vector -= link.T @ held
            links.append((stiffness, held))
        for key, place in index.items():
            vector[place] += loads.get(key, 0)
            if gravity and key[-1] == "rise" and key[1] > 0:
                vector[place] -= self.node_load(*key[0], *key[1:3])
        movements = np.linalg.solve(matrix, vector)
        results = defaultdict(dict)
        for (frame, name, *_), (stiffness, held) in zip(parts, links, strict=True):
            n, v1, m1, _, v2, m2 = stiffness @ movements + held
            results[frame][name] = {"N": n, "V": [v1, -v2], "M": [-m1, m2]}
        return results, matrix, index

    def plane(self, frame, forces=None):
        """Under these floor forces, or else under gravity."""
        loads = {} if forces is None else {("sway", f): force for f, force in enumerate(forces, 1)}
        return self.solve([frame], lambda _, f: {("sway", f): 1}, loads, gravity=forces is None)[0][frame]

    def space(self, along_x, forces, centres):
        loads = {}
        for f, force, (x, y) in zip(self.floors, forces, centres, strict=True):
            loads |= (
                {("x", f): force, ("z", f): -y * force} if along_x else {("y", f): force, ("z", f): x * force}
            )
        return self.solve(self.frames, self._floor_sway, loads)

    def periods(self, weights, centres):
        _, matrix, index = self.space(True, weights, centres)
        mass = np.zeros_like(matrix)
        for f, weight, (x, y) in zip(self.floors, weights, centres, strict=True):
            grid = product(range(1, len(self.at["TT"])), range(1, len(self.at["TL"])))
            cl, ct = np.array([(a, b) for a, b in grid if self.has_panel({"CL": a, "CT": b, "P": f})]).T
            sides = [
                self.at[word][n.max()] - self.at[word][n.min() - 1] for word, n in (("TT", cl), ("TL", ct))
            ]
            polar = (sides[0] ** 2 + sides[1] ** 2) / 12 + x**2 + y**2
            places = [index[axis, f] for axis in "xyz"]
            mass[np.ix_(places, places)] = weight / 9.81 * np.array([[1, 0, -y], [0, 1, x], [-y, x, polar]])
        squares = np.sort(np.linalg.eigvals(np.linalg.solve(matrix, mass)).real)[::-1]
        return 2 * np.pi * np.sqrt(squares[: 3 * len(self.floors)])

    def _floor_sway(self, frame, f):
        place = self.at[frame[0]][frame[1] - 1]
        return {("y", f): 1, ("z", f): place} if frame[0] == "TT" else {("x", f): 1, ("z", f): -place}


def _other(word):
    return "TL" if word == "TT" else "TT"


def _beam(length, ea, ei, ga):
    phi = 12 * ei * 1.2 / (ga * length**2) if ga else 0
    a, b = ea / length, ei / (length**3 * (1 + phi))
    v, c, near, far = 12 * b, 6 * length * b, (4 + phi) * length**2 * b, (2 - phi) * length**2 * b
    return np.array([
        [a, 0, 0, -a, 0, 0], [0, v, c, 0, -v, c], [0, c, near, 0, -c, far],
        [-a, 0, 0, a, 0, 0], [0, -v, -c, 0, v, -c], [0, c, far, 0, -c, near],
    ])  # fmt: skip
