"""A masonry storey, solved from the three equations of its floor. Arrays of two rows are [x, y]."""

from dataclasses import dataclass, replace

import numpy as np

from tests.support.companions.sessions import FAIL, NO_VERDICT, PASS

SHARE, PARALLEL = "QUOTA DI Hu SUI MURI TRASVERSALI", "RESISTENZA DEI MURI PARALLELI Hp"


def shear_strength(area, tau, vertical, horizontal=0):
    tension = 1.5 * tau
    return area * tau * np.sqrt((1 + vertical / tension) * (1 + horizontal / tension))


def stiffnesses(sides, height, modulus, ratio):
    area = sides.prod(axis=0)
    return 1 / (height**3 / (ratio * modulus * area * sides**2) + 1.2 * height / (modulus * area))


def verdict(demand, resistance, share, parallel):
    if resistance < demand:
        return FAIL
    return NO_VERDICT if parallel < demand and share > 25 else PASS


@dataclass
class Storey:
    sides: np.ndarray
    centres: np.ndarray
    weights: np.ndarray
    stiffness: np.ndarray
    strength: np.ndarray
    ductility: np.ndarray

    @property
    def crosswise(self):
        return self.sides < self.sides[::-1]

    def movements(self, stiffness, axis):
        """Of each wall, for a unit force at the centre of mass; None if the walls cannot hold it."""
        x, y = self.centres - (self.centres @ self.weights / self.weights.sum())[:, None]
        one, zero = np.ones_like(x), np.zeros_like(x)
        links = np.array([[one, zero, -y], [zero, one, x]])
        matrix = np.einsum("aiw,aw,ajw->ij", links, stiffness, links)
        floor = np.linalg.lstsq(matrix, np.eye(3)[axis], rcond=1e-12)[0]
        held = np.allclose(matrix @ floor, np.eye(3)[axis], atol=1e-6)
        return np.einsum("aiw,i->aw", links, floor) if held else None

    def limit(self, stiffness, axis, ductility):
        """The force at which a wall reaches `ductility` times its elastic limit, and that wall."""
        use = (abs(self.movements(stiffness, axis)) * self.stiffness / self.strength / ductility).max(axis=0)
        return 1 / use.max(), use.argmax() + 1

    def ultimate(self, axis):
        """The force, the wall that fails, and the crosswise walls' per cent; None without convergence."""
        stiffness = self.stiffness
        for _ in range(200):
            force, wall = self.limit(stiffness, axis, self.ductility)
            movements = self.movements(stiffness, axis)
            secant = self.stiffness / np.maximum(1, abs(force * movements) * self.stiffness / self.strength)
            if np.allclose(stiffness, secant, rtol=1e-6, atol=0):
                return force, wall, 100 * (stiffness * movements * self.crosswise)[axis].sum()
            stiffness = (stiffness + secant) / 2
        return None

    def parallel_resistance(self, axis):
        bare = replace(self, stiffness=self.stiffness * ~self.crosswise)
        return 0 if bare.movements(bare.stiffness, axis) is None else bare.ultimate(axis)[0]
