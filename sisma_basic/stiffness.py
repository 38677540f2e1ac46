"""A plane frame by the stiffness method, in numpy: for PFRAME's twin, and for the space model.

docs/pframe.md has the model and the signs. The data are in kg and cm.
A floor's unknowns are the rotation of each upright (the columns, then the walls), and the rise of each
column's node. The floors' sways come last. Rotations are anticlockwise.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

SHEAR_FACTOR = 1.2  # chi, of a rectangular section
_LEAST_PIVOT = 1e-10  # of its unknown's own stiffness: with less, the structure is a mechanism

_SHEAR = np.array([12.0, 6, -12, 6])  # a bar's shear for each unit movement of its ends, over EI/L³
_TURNS = np.array([[0.0, 0, 0, 0], [0, 1, 0, -1], [0, 0, 0, 0], [0, -1, 0, 1]])
_STRETCH = np.array([[1.0, -1], [-1, 1]])


class Unstable(ArithmeticError):
    """The structure is a mechanism, or so near to one that its digits are lost."""


class PlaneFrame(NamedTuple):
    """A member that is absent has an area and an inertia of 0."""

    heights: Floats  # [floor]
    spans: Floats  # [bay]
    area: Floats  # [floor, upright]
    inertia: Floats
    elastic_modulus: Floats
    shear_modulus: Floats  # 0 leaves shear deformation out
    beam_rigidity: Floats  # [floor, bay]: E·I


class Response(NamedTuple):
    """In cm, kg and kg·m. Any leading axes are those of the load cases."""

    sway: Floats  # [floor]
    uprights: Floats  # [floor, upright, 4]: N, V, M at the foot, M at the head
    beams: Floats  # [floor, bay, 4]: V at the start and the end, then M likewise

    @property
    def shears(self) -> Floats:
        """Of each storey."""
        shears: Floats = self.uprights[..., 1].sum(axis=-1)
        return shears


class Stiffness:
    """A frame, condensed to its floors' sways. Raises `Unstable` if part of it floats."""

    def __init__(self, frame: PlaneFrame) -> None:
        self._spans = frame.spans
        floors, uprights = frame.area.shape
        self._columns = columns = len(frame.spans) + 1
        inner = floors * (uprights + columns)
        self._inner, ground = inner, inner + floors  # the ground is one more unknown, later dropped
        numbers = np.arange(inner).reshape(floors, -1)
        turn, self._rise = numbers[:, :uprights], numbers[:, uprights:]
        sway = np.broadcast_to(np.arange(inner, ground)[:, None], turn.shape)

        def below(unknowns: NDArray[np.intp]) -> NDArray[np.intp]:
            return np.vstack([np.full_like(unknowns[:1], ground), unknowns[:-1]])

        height = frame.heights[:, None]
        rigidity, shearing = frame.elastic_modulus * frame.inertia, frame.shear_modulus * frame.area
        softening = 12 * SHEAR_FACTOR * rigidity / (np.where(shearing > 0, shearing, np.inf) * height**2)
        axial = (frame.elastic_modulus * frame.area / height)[:, :columns]
        nodes = (self._rise[:, :-1], turn[:, : columns - 1], self._rise[:, 1:], turn[:, 1:columns])
        # Seen along an upright, a sway is a movement to the right, against a beam's to the left.
        self._uprights = _Bars(
            (below(sway), below(turn), sway, turn), _bending(rigidity, height, softening, -1)
        )
        self._shafts = _Bars((below(self._rise), self._rise), axial[..., None, None] * _STRETCH)
        self._beams = _Bars(nodes, _bending(frame.beam_rigidity, frame.spans, 0, 1))
        inner_matrix, coupling, outer_matrix = self._assembled()
        self._carried = -solve_stable(inner_matrix, coupling)
        self.lateral: Floats = outer_matrix + coupling.T @ self._carried
        self._has_storey = frame.area.any(axis=1)

    def swayed(self, sways: Floats) -> Response:
        """The response to sways [..., floor] that the floors impose."""
        sways = sways * self._has_storey
        return self._response(np.concatenate([sways @ self._carried.T, sways], axis=-1), 0)

    def pushed(self, forces: Floats) -> Response:
        """The response to a horizontal force at each floor."""
        return self.swayed(solve_stable(self.lateral, forces))

    def loaded(self, on_beams: Floats, on_nodes: Floats) -> Response:
        """The response to downward loads: kg/cm along each beam, and kg on each column's node."""
        spans = self._spans
        held = on_beams[..., None] * np.stack([spans / 2, spans**2 / 12, spans / 2, -(spans**2) / 12], -1)
        inner_matrix, coupling, _ = self._assembled()
        loads = np.zeros(len(inner_matrix))
        np.subtract.at(loads, self._beams.unknowns, held)
        loads[self._rise] -= on_nodes
        unswayed = solve_stable(inner_matrix, loads)
        sways = solve_stable(self.lateral, -coupling.T @ unswayed)
        return self._response(np.concatenate([unswayed + self._carried @ sways, sways]), held)

    def _assembled(self) -> tuple[Floats, Floats, Floats]:
        """The matrix of the nodes' unknowns, their coupling to the sways, and theirs. Too large to keep."""
        inner = self._inner
        matrix = np.zeros((inner + len(self._rise) + 1,) * 2)
        for bars in (self._uprights, self._shafts, self._beams):
            np.add.at(matrix, (bars.unknowns[..., None], bars.unknowns[..., None, :]), bars.matrices)
        return matrix[:inner, :inner], matrix[:inner, inner:-1], matrix[inner:-1, inner:-1]

    def _response(self, movements: Floats, held: Floats | float) -> Response:
        """`held` is what each beam's ends would carry if they could not move."""
        sway = movements[..., -len(self.lateral) :]
        movements = np.concatenate([movements, np.zeros_like(sway[..., :1])], axis=-1)
        bent = self._uprights.end_forces(movements)
        uprights = np.stack([np.zeros_like(bent[..., 0]), bent[..., 2], -bent[..., 1], bent[..., 3]], -1)
        uprights[..., : self._columns, 0] = self._shafts.end_forces(movements)[..., 0]
        ends = self._beams.end_forces(movements) + held
        return Response(sway, uprights / [1, 1, 100, 100], ends[..., [0, 2, 1, 3]] / [1, -1, -100, 100])


class _Bars:
    """Members of one kind: the unknowns at each one's ends, and its stiffness matrix in them."""

    def __init__(self, unknowns: tuple[NDArray[np.intp], ...], matrices: Floats) -> None:
        self.unknowns = np.stack(unknowns, -1)
        self.matrices = matrices

    def end_forces(self, movements: Floats) -> Floats:
        forces: Floats = (self.matrices @ movements[..., self.unknowns, None])[..., 0]
        return forces


def _bending(rigidity: Floats, length: Floats, softening: Floats | float, side: int) -> Floats:
    """For the shift and rotation of each end: the stiffness to shear, plus that to an even moment."""
    length = np.broadcast_to(length, rigidity.shape)
    shift = np.full_like(length, side)
    shear = _SHEAR * np.stack([shift, length, shift, length], -1)
    to_shear = rigidity / (12 * length**3 * (1 + softening))
    matrices: Floats = to_shear[..., None, None] * shear[..., :, None] * shear[..., None, :]
    matrices += (rigidity / length)[..., None, None] * _TURNS
    return matrices


def solve_stable(matrix: Floats, loads: Floats) -> Floats:
    """Solve a stiffness matrix. An unknown that nothing resists stays at 0, and must bear no load."""
    diagonal = matrix.diagonal()
    idle = diagonal == 0
    if (diagonal < 0).any() or loads[idle].any():
        raise Unstable
    scale = 1 / np.sqrt(diagonal + idle)
    scaled = matrix * scale
    scaled *= scale[:, None]
    np.fill_diagonal(scaled, 1)
    try:
        if not np.linalg.cholesky(scaled).diagonal().min() ** 2 > _LEAST_PIVOT:
            raise Unstable
    except np.linalg.LinAlgError:
        raise Unstable from None
    movements: Floats = (np.linalg.solve(scaled, (loads.T * scale).T).T * scale).T
    return movements
