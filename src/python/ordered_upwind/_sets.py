"""From the many ways to name places to the sites and sets of the compiled library."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arrays import as_array, as_each, as_finite, as_indices
from ._core import InputError
from ._fields import FieldReader, Kind, Placed
from ._mesh import Mesh
from ._messages import warn


@dataclass(frozen=True)
class Places:
    kind: Literal["points", "vertices"]
    values: ArrayLike
    exit_cost: ArrayLike | None = None


@dataclass(frozen=True)
class Line:
    corners: "Sites"


Sites: TypeAlias = "ArrayLike | str | Places | Sequence[Sites]"
Set: TypeAlias = "Sites | Line | Placed | Callable[..., Any] | Sequence[Set]"


def points(coordinates: ArrayLike, exit_cost: ArrayLike | None = None) -> Places:
    """A point, or a row for each. In a set, each has a label and may have its own exit cost."""
    return Places("points", coordinates, exit_cost)


def vertices(numbers: ArrayLike, exit_cost: ArrayLike | None = None) -> Places:
    """Vertices by their numbers. In a set, each has a label and may have its own exit cost."""
    return Places("vertices", numbers, exit_cost)


def line(corners: Sites) -> Line:
    """The polyline through these points or vertices, as one part of a set."""
    return Line(corners)


def _is_list_of_parts(name: str, value: object) -> bool:
    """Whether its items are to be read one by one. If not, it is read as one array."""
    if not isinstance(value, list | tuple):
        return False
    is_of_arrays = all(isinstance(item, np.ndarray) and not _is_point(item) for item in value)
    if isinstance(value, tuple) and value and is_of_arrays:
        raise InputError(
            f"{name}: a tuple of arrays could hold indices or coordinates by axis; "
            "give a mask, a row for each point, or a list of parts"
        )
    if all(isinstance(item, int | float | np.number | np.bool_) for item in value):
        return False
    return not all(_is_point(item) and len(item) == len(value[0]) for item in value)


def _is_point(value: Any) -> bool:
    if isinstance(value, np.ndarray):
        return value.dtype.kind == "f" and value.shape in ((2,), (3,))
    is_short = isinstance(value, list | tuple) and len(value) in (2, 3)
    return is_short and all(isinstance(item, int | float | np.number) for item in value)


def _places_of(name: str, value: object) -> Places:
    if isinstance(value, Places):
        return value
    array = as_array(name, value)
    if array.dtype == bool:
        raise InputError(f"{name}: expected points or vertex numbers, not truth values")
    are_whole = array.dtype.kind in "iu" or array.size == 0
    if are_whole and isinstance(value, list) and array.shape in ((2,), (3,)):
        raise InputError(
            f"{name}: {value} could be a point or vertices; "
            f"write {tuple(value)} or vertices({value})"
        )
    are_vertices = are_whole and array.ndim < 2 and not isinstance(value, tuple)
    return Places("vertices" if are_vertices else "points", array)


def _add_places(sites: _core.Sites, name: str, places: Places, mesh: Mesh) -> None:
    numbering = mesh._numbering
    if places.kind == "vertices":
        numbers = as_indices(name, places.values, numbering.vertex_count)
        sites.add_vertices(numbering.points_of(numbers.ravel()), name, numbers.ndim == 0, False)
        return
    rows = as_finite(name, places.values)
    if rows.ndim not in (1, 2) or rows.shape[-1] not in (2, 3):
        raise InputError(
            f"{name}: expected a point of two or three coordinates, or a row for each point, "
            f"not the shape {rows.shape}"
        )
    sites.add_points(np.atleast_2d(rows), name, rows.ndim == 1)


def _refuse_vertex_text(name: str, text: str) -> None:
    """The command's `vertex:I` counts the solver's points, which need not be the user's."""
    if "vertex:" in text and not text.startswith(("file:", "group:", "where:")):
        raise InputError(f"{name}: give vertices as numbers, in place of {text!r}")


def _add_sites(sites: _core.Sites, name: str, value: Any, mesh: Mesh) -> None:
    if _is_list_of_parts(name, value):
        for i, part in enumerate(value):
            _add_sites(sites, f"{name}[{i}]", part, mesh)
    elif not isinstance(value, str):
        _add_places(sites, name, _places_of(name, value), mesh)
    elif value == "vertices":
        numbers = mesh._numbering.points_of(np.arange(mesh._numbering.vertex_count))
        sites.add_vertices(numbers, name, False, True)
    elif value.startswith("file:"):
        warn(sites.add_text(mesh._input, name, value))
    else:
        raise InputError(
            f"{name}: expected points, vertex numbers, 'vertices' or 'file:POINTS', not {value!r}"
        )


def sites_of(name: str, value: object, mesh: Mesh) -> _core.Sites:
    sites = _core.Sites()
    _add_sites(sites, name, value, mesh)
    return sites


def _add_region(target: _core.Set, name: str, mask: object, mesh: Mesh) -> None:
    samples = FieldReader(mesh._numbering).samples(name, mask, Kind.NUMBER)
    if samples.is_by_cell is None:
        raise InputError(f"{name}: expected a truth value for each vertex or cell, not just one")
    if not samples.rows.any():
        raise InputError(f"{name}: it is false everywhere")
    if samples.is_by_cell:
        target.add_where(_core.Field.array(samples.rows, True), name)
    else:
        target.add_region(np.flatnonzero(samples.rows), name)


def add_to_set(target: _core.Set, name: str, value: Any, mesh: Mesh) -> None:
    if isinstance(value, str):
        _refuse_vertex_text(name, value)
        warn(target.add_text(mesh._input, name, value))
    elif isinstance(value, Line):
        corners = sites_of(name, value.corners, mesh)
        if len(corners) < 2:
            raise InputError(f"{name}: a line needs two points or more")
        target.add_line(corners, name)
    elif _is_list_of_parts(name, value):
        for i, part in enumerate(value):
            add_to_set(target, f"{name}[{i}]", part, mesh)
    elif not isinstance(value, Places) and (
        callable(value) or isinstance(value, Placed) or as_array(name, value).dtype == bool
    ):
        _add_region(target, name, value, mesh)
    else:
        places = _places_of(name, value)
        sites = sites_of(name, places, mesh)
        costs = []
        if places.exit_cost is not None:
            costs = as_each(f"{name}.exit_cost", places.exit_cost, len(sites)).tolist()
        target.add_points(sites, costs)
