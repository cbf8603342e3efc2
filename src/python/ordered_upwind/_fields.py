"""From numbers, arrays, expressions and functions to the fields of the compiled library."""

import enum
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arrays import Floats, Integers, Shape, as_floats, first_of
from ._core import InputError
from ._numbering import Numbering
from ._times import as_times, is_of_dates

Sampled: TypeAlias = ArrayLike | Callable[..., Any]


@dataclass(frozen=True)
class Placed:
    values: Sampled
    is_by_cell: bool


@dataclass(frozen=True)
class InTime:
    times: ArrayLike
    steps: "Sequence[Field] | ArrayLike"


Field: TypeAlias = "str | Sampled | Placed | InTime | tuple[Field, ...]"


def by_vertex(values: Sampled) -> Placed:
    """Says that an array has a row for each vertex, where its length leaves that open."""
    return Placed(values, False)


def by_cell(values: Sampled) -> Placed:
    """Says that an array has a row for each cell, or that a function is taken at their centres."""
    return Placed(values, True)


def in_time(times: ArrayLike, steps: "Sequence[Field] | ArrayLike") -> InTime:
    """A field that is `steps[i]` at `times[i]`, and linear between them.

    The times rise, and are numbers or NumPy's dates, like `depart`. The last step holds for ever.
    """
    return InTime(times, steps)


class Kind(enum.Enum):
    """What a field holds at one place. The value lists the `ndim` that this may have."""

    NUMBER = (0,)
    VECTOR = (1,)
    MATRIX = (1, 2)
    ANY = (0, 1, 2)

    def admits(self, shape: Shape) -> bool:
        is_square = len(shape) < 2 or shape in ((2, 2), (3, 3))
        if self in (Kind.NUMBER, Kind.ANY) and shape == (1,):
            return True
        return len(shape) in self.value and is_square and 0 < math.prod(shape) <= 9


@dataclass(frozen=True)
class Samples:
    """A row for each point or simplex of the mesh, or a single row if `is_by_cell` is None."""

    rows: Floats
    is_by_cell: bool | None = None


class FieldReader:
    """Checks what the user gives for a field of one mesh, and renumbers it."""

    def __init__(self, numbering: Numbering, *, allows_nan: bool = False) -> None:
        self._numbering = numbering
        self._allows_nan = allows_nan

    def field(self, name: str, value: object, kind: Kind) -> _core.Field:
        if isinstance(value, str):
            return _core.Field.expression(value)
        if isinstance(value, tuple | list) and any(isinstance(part, str) for part in value):
            return _core.Field.expression(
                ",".join(
                    part if isinstance(part, str) else repr(self._number(f"{name}[{i}]", part))
                    for i, part in enumerate(value)
                )
            )
        if isinstance(value, InTime):
            return self._in_time(name, value, kind)
        samples = self.samples(name, value, kind)
        if samples.is_by_cell is None:
            return _core.Field.constant(samples.rows[0].tolist())
        return _core.Field.array(samples.rows, samples.is_by_cell)

    def samples(self, name: str, value: object, kind: Kind, by: bool | None = None) -> Samples:
        """`by` says whether the values are by cell, if that is known."""
        if isinstance(value, Placed):
            if by not in (None, value.is_by_cell):
                raise InputError(f"{name}: expected values by {'cell' if by else 'vertex'}")
            return self.samples(name, value.values, kind, value.is_by_cell)
        if callable(value):
            return self._of_function(name, value, kind, bool(by) or self._numbering.is_of_pixels)
        if isinstance(value, tuple) and kind is not Kind.NUMBER and not _is_matrix(value):
            rows, is_by_cell = _alike(
                name,
                [self.samples(f"{name}[{i}]", x, Kind.NUMBER, by) for i, x in enumerate(value)],
            )
            return Samples(np.hstack(rows), is_by_cell)
        return self._of_array(name, as_floats(name, value), kind, by)

    def _number(self, name: str, value: object) -> float:
        samples = self.samples(name, value, Kind.NUMBER)
        if samples.is_by_cell is not None:
            raise InputError(
                f"{name}: an array cannot stand beside an expression; "
                "name it in the mesh's `fields` or `cell_fields`, and use that name"
            )
        return float(samples.rows[0, 0])

    def _of_array(self, name: str, array: Floats, kind: Kind, by: bool | None) -> Samples:
        numbering = self._numbering
        if kind.admits(array.shape) and (by is None or array.ndim == 0):
            if np.isnan(array).any():
                raise InputError(f"{first_of(name, np.isnan(array))} is nan")
            return Samples(array.reshape(1, -1))
        by = self._place_of(name, array.shape, kind, by)
        rows = array.reshape(numbering.cell_count if by else numbering.vertex_count, -1)
        samples = Samples(numbering.by_simplex(rows) if by else numbering.by_point(rows), by)
        if (gap := self._gap_in(samples)) is not None:
            row = numbering.cells_of(gap) if by else numbering.vertex_of_point[gap]
            is_faulty = np.zeros(rows.shape, bool)
            is_faulty[row] = np.isnan(rows[row])
            raise InputError(f"{first_of(name, is_faulty.reshape(array.shape))} is nan")
        return samples

    def _gap_in(self, samples: Samples) -> Integers | None:
        """The number of a row with a NaN that matters. Data may be missing under obstacles."""
        if self._allows_nan or not np.isnan(samples.rows).any():
            return None
        data = self._numbering.data
        simplices = np.setdiff1d(np.arange(data.sizes()[1]), data.obstacles())
        used = simplices if samples.is_by_cell else np.unique(data.cells()[simplices])
        gaps = used[np.isnan(samples.rows[used]).any(axis=1)]
        return gaps[:1].astype(np.int64) if len(gaps) else None

    def _place_of(self, name: str, shape: Shape, kind: Kind, by: bool | None) -> bool:
        """Whether an array of this shape is by cell."""
        numbering = self._numbering
        if by is False and not numbering.covers_points:
            raise InputError(
                f"{name}: this raster's mesh has more vertices than pixels, "
                "so it takes no array by vertex"
            )
        places = {False: numbering.vertex_shape, True: numbering.cell_shape}
        if by is not None:
            del places[not by]
        elif not numbering.covers_points:
            del places[False]
        fits = {
            is_by_cell
            for is_by_cell, whole in places.items()
            for start in (whole, (math.prod(whole),))
            if shape[: len(start)] == start and kind.admits(shape[len(start) :])
        }
        if len(fits) > 1:
            raise InputError(
                f"{name}: the shape {shape} fits both the vertices and the cells; "
                "say which with by_vertex() or by_cell()"
            )
        if not fits:
            tail = () if 0 in kind.value else ("components",)
            wanted = " or ".join(
                f"{whole + tail} by {'cell' if is_by_cell else 'vertex'}".replace("'", "")
                for is_by_cell, whole in places.items()
            )
            raise InputError(f"{name}: expected the shape {wanted}, not {shape}")
        return fits.pop()

    def _of_function(
        self, name: str, function: Callable[..., Any], kind: Kind, is_by_cell: bool
    ) -> Samples:
        numbering = self._numbering
        places = numbering.centres if is_by_cell else numbering.coordinates(numbering.data.points())
        result = function(*places.T.copy())
        columns = []
        for part in result if isinstance(result, tuple) and result else [result]:
            array = as_floats(f"the result of {name}", part)
            array = np.full(len(places), array) if array.ndim == 0 else array
            each = Kind.NUMBER if isinstance(result, tuple) else kind
            if len(array) != len(places) or not each.admits(array.shape[1:]):
                raise InputError(
                    f"{name}: the function was given {len(places)} points, "
                    f"and returned the shape {array.shape}"
                )
            columns.append(array.reshape(len(places), -1))
        rows = np.hstack(columns)
        samples = Samples(numbering.by_simplex(rows) if is_by_cell else rows, is_by_cell)
        if (gap := self._gap_in(samples)) is not None:
            place = places[numbering.cells_of(gap) if is_by_cell else gap][0]
            raise InputError(f"{name}: the function is nan at {tuple(place.tolist())}")
        return samples

    def _in_time(self, name: str, value: InTime, kind: Kind) -> _core.Field:
        times = as_times(f"{name}.times", value.times)
        if times.ndim != 1 or times.size == 0 or (np.diff(times) <= 0).any():
            raise InputError(f"{name}.times: expected a list of rising numbers")
        steps = value.steps
        if not isinstance(steps, Sequence | np.ndarray) or len(steps) != len(times):
            raise InputError(f"{name}.steps: expected one for each of the {len(times)} times")
        parts = [self.samples(f"{name}.steps[{i}]", step, kind) for i, step in enumerate(steps)]
        rows, is_by_cell = _alike(name, parts)
        if len({step.shape for step in rows}) > 1:
            raise InputError(f"{name}.steps: they differ in their numbers of components")
        if is_by_cell is None:
            rows = [np.broadcast_to(row, (self._numbering.sizes[0], row.size)) for row in rows]
        are_dates = is_of_dates(value.times)
        return _core.Field.in_time(name, times.tolist(), are_dates, rows, bool(is_by_cell))


def _is_matrix(value: tuple[object, ...]) -> bool:
    """A tuple of tuples is a matrix. Any other tuple lists components."""
    return all(isinstance(row, tuple) for row in value)


def _alike(name: str, parts: list[Samples]) -> tuple[list[Floats], bool | None]:
    """The rows of the parts, with those of constants repeated to match the others."""
    places = {part.is_by_cell for part in parts} - {None}
    if len(places) > 1:
        raise InputError(f"{name}: some of its parts are by vertex, and some by cell")
    count = max(len(part.rows) for part in parts)
    rows = [np.broadcast_to(part.rows, (count, part.rows.shape[1])) for part in parts]
    return rows, places.pop() if places else None
