"""The plane frames, joined by floors that are rigid in their plane. Units are kg, cm and s.

Each floor moves along x, along y, and turns anticlockwise about its centre of mass, in that order.
"""

from typing import NamedTuple

import numpy as np

from sisma_basic.building.frames import frames_of
from sisma_basic.building.model import Building
from sisma_basic.space.plane_frames import plane_frame
from sisma_basic.stiffness import Floats, Response, Stiffness, solve_stable

GRAVITY = 981

MOVEMENT_OF = (1, 0)
"""Which of a floor's movements a transverse and a longitudinal earthquake run along."""

_SHORTEST = 1e-14  # of the longest period's square: a shorter mode is that of a floor with no mass


class Modes(NamedTuple):
    """The longest period comes first."""

    periods: Floats
    shapes: Floats  # [mode, floor, 3], each of unit modal mass
    participation: Floats  # [mode, 3]
    mass_shares: Floats  # [mode, 3]: of the building's mass, or of its polar mass


class SpaceModel:
    """Raises `stiffness.Unstable` for a mechanism. `centres` is each floor's centre of mass, in m."""

    def __init__(self, building: Building, centres: Floats) -> None:
        self._building = building
        floors = len(building.storey_heights)
        self._frames: dict[str, tuple[Stiffness, Floats]] = {}  # each with its sways for unit movements
        self._matrix = np.zeros((3 * floors, 3 * floors))
        for frame in frames_of(building):
            bays = (building.longitudinal_bays, building.transverse_bays)[frame.axis]
            offset = 100 * (sum(bays[: frame.number - 1]) - centres[:, frame.axis])
            sways = np.zeros((floors, floors, 3))
            sways[..., MOVEMENT_OF[frame.axis]] = np.eye(floors)
            sways[..., 2] = np.diag(-offset if frame.axis else offset)
            stiffness, linkage = Stiffness(plane_frame(building, frame)), sways.reshape(floors, -1)
            self._frames[frame.name] = stiffness, linkage
            self._matrix += linkage.T @ stiffness.lateral @ linkage

    def pushed(self, axis: int, forces: Floats) -> dict[str, Response]:
        """Each frame's response to a force at each floor's centre of mass."""
        loads = np.zeros((len(forces), 3))
        loads[:, MOVEMENT_OF[axis]] = forces
        return self.moved(solve_stable(self._matrix, loads.ravel()))

    def moved(self, movements: Floats) -> dict[str, Response]:
        """`movements` is [..., 3 × floor]."""
        return {name: frame.swayed(movements @ link.T) for name, (frame, link) in self._frames.items()}

    def modes(self, weights: Floats) -> Modes:
        """By the flexibility, in which a floor with no mass does no harm."""
        mass = weights / GRAVITY
        masses = np.column_stack([mass, mass, mass * self._gyration()])
        root = np.sqrt(masses.ravel())
        deflections = solve_stable(self._matrix, np.diag(root))
        squares, vectors = np.linalg.eigh(root[:, None] * deflections)
        kept = np.flatnonzero(squares > _SHORTEST * squares[-1])[::-1]
        shapes = (deflections @ vectors[:, kept] / squares[kept]).T.reshape(len(kept), -1, 3)
        participation = (shapes * masses).sum(axis=1)
        periods = 2 * np.pi * np.sqrt(squares[kept])
        return Modes(periods, shapes, participation, participation**2 / masses.sum(axis=0))

    def _gyration(self) -> Floats:
        """Each floor's radius of gyration, squared: of the rectangle around its panels, or of the grid."""
        building = self._building
        panels = np.array([panel[1:] for panel, load in building.elements.values["PPS"].items() if load > 0])
        squares = np.zeros(len(building.storey_heights))
        for floor in range(len(squares)):
            on_floor = panels[panels[:, 2] == floor + 1] if len(panels) else panels
            for field, bays in enumerate((building.transverse_bays, building.longitudinal_bays)):
                spanned = (
                    bays[on_floor[:, field].min() - 1 : on_floor[:, field].max()] if len(on_floor) else bays
                )
                squares[floor] += (100 * sum(spanned)) ** 2 / 12
        return squares
