"""The modes of a shear building by numpy, to judge the BASIC's Jacobi rotations."""

from typing import NamedTuple

import numpy as np

GRAVITY = 9.81


class Response(NamedTuple):
    periods: np.ndarray
    mass_fractions: np.ndarray
    shears: np.ndarray  # [storey, mode]
    displacements: np.ndarray  # [floor, mode]


def response(weights, stiffnesses, spectrum):
    """`spectrum` gives the acceleration, in g, at a period."""
    masses = np.asarray(weights) / GRAVITY
    drift = np.eye(len(masses)) - np.eye(len(masses), k=-1)
    stiffness = drift.T @ np.diag(stiffnesses) @ drift
    squares, vectors = np.linalg.eigh(stiffness / np.sqrt(np.outer(masses, masses)))
    shapes = vectors / np.sqrt(masses)[:, None]
    periods = 2 * np.pi / np.sqrt(squares)
    participation = masses @ shapes
    accelerations = GRAVITY * np.array([spectrum(period) for period in periods])
    forces = masses[:, None] * shapes * participation * accelerations
    return Response(
        periods, participation**2 / masses.sum(), storey_shears(forces), np.linalg.solve(stiffness, forces)
    )


def storey_shears(forces):
    return np.cumsum(forces[::-1], axis=0)[::-1]


def static_forces(weights, levels, coefficient):
    return coefficient * weights.sum() * weights * levels / (weights @ levels)


def srss(effects):
    return np.linalg.norm(effects, axis=-1)


def correlations(periods, damping):
    """Der Kiureghian's form, in the ratio of the frequencies."""
    ratio, zeta = np.divide.outer(periods, periods), damping / 100
    return (
        8
        * zeta**2
        * (1 + ratio)
        * ratio**1.5
        / ((1 - ratio**2) ** 2 + 4 * zeta**2 * ratio * (1 + ratio) ** 2)
    )


def cqc(effects, periods, damping):
    return np.sqrt(np.einsum("...i,ij,...j", effects, correlations(periods, damping), effects))
