"""The answer to one problem, with its paths and pictures."""

import math
import os
import pathlib
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from . import _core
from ._arrays import Floats, Integers, as_each, as_finite, as_number, as_size, choose, frozen
from ._core import InputError
from ._mesh import FileName, Mesh
from ._messages import NoPathError, warn
from ._sets import Sites, sites_of


@dataclass(frozen=True)
class Picture:
    """An SVG picture, which a notebook shows."""

    svg: str = field(repr=False)

    def save(self, file: FileName) -> None:
        """Writes it to a file, whose name must end in .svg."""
        if not os.fspath(file).lower().endswith(".svg"):
            raise InputError(f"{os.fspath(file)}: a picture is saved as .svg")
        pathlib.Path(file).write_text(self.svg, encoding="utf-8")

    def _repr_svg_(self) -> str:
        return self.svg


class Path:
    """The optimal polyline between a point and the set, in the order of travel.

    Attributes:
        arrived: Whether there is one. If not, `reason` says why, the arrays are empty, and the
            numbers are infinite.
        points: A row for each corner.
        costs: The cost so far, at each corner.
        cells: The cell of the segment that leaves each corner, or that ends at the last.
        headings, speeds: If asked for, the unit vector to steer along on the same segments, and the
            speed through the water.
        cost: The weight integrated along the polyline, plus the exit cost.
        value: The solution's value at the point.
        length: The length of the polyline.
        label: The label of the part of the set that it meets.
    """

    def __init__(self, solution: "Solution", path: _core.Path) -> None:
        self._solution, self._path = solution, path
        numbering = solution.mesh._numbering
        points, costs, simplices, headings, speeds = path.arrays()
        self.arrived: bool = path.has_arrived()
        self.reason: str | None = None if self.arrived else path.reason()
        self.points: Floats = numbering.coordinates(points)
        self.costs: Floats = costs
        self.cells: Integers = numbering.cells_of(simplices.astype(np.int64))
        self.headings: Floats | None = numbering.coordinates(headings) if len(headings) else None
        self.speeds: Floats | None = speeds if len(speeds) else None
        self.cost: float = path.cost
        self.value: float = path.value
        self.length: float = path.length
        self.label: int = path.label

    def __repr__(self) -> str:
        if not self.arrived:
            return f"<Path: none, as {self.reason}>"
        return f"<Path: cost {self.cost:.7g}, length {self.length:.7g}, {len(self.points)} points>"

    def _repr_svg_(self) -> str:
        return self._solution.picture(self).svg


class Solution:
    """The least cost between every vertex and a set. NumPy takes it for its `values`.

    Attributes:
        mesh: The mesh, whose `vertex_shape` the arrays have.
        values: The least cost at each vertex; infinite where it is not reached.
    """

    def __init__(self, mesh: Mesh, answer: _core.Answer, values: Floats) -> None:
        self._answer = answer
        self.mesh = mesh
        self.values: Floats = mesh._numbering.by_vertex(values)

    @cached_property
    def directions(self) -> Floats:
        """The unit direction of travel; zero on the set and where it is not reached."""
        numbering = self.mesh._numbering
        return frozen(numbering.by_vertex(numbering.coordinates(self._answer.directions())))

    @cached_property
    def labels(self) -> NDArray[np.intc]:
        """The number of the cheapest part of the set; -1 where it is not reached."""
        return frozen(self.mesh._numbering.by_vertex(self._answer.labels()))

    @property
    def _accuracy(self) -> _core.Accuracy:
        if (accuracy := self._answer.accuracy) is None:
            raise InputError("the error is known only with `estimate_error` or `tolerance`")
        return accuracy

    @cached_property
    def error(self) -> Floats:
        """The estimated error of each value, in units of cost. It is no bound."""
        return frozen(self.mesh._numbering.by_vertex(self._accuracy.errors()))

    @property
    def mean_error(self) -> float:
        """The mean of `error` over the vertices that are reached."""
        return self._accuracy.mean

    @property
    def max_error(self) -> float:
        """The largest `error` at a vertex that is reached."""
        return self._accuracy.max

    @property
    def within_tolerance(self) -> bool:
        """False if `max_vertices` stopped the refinement first."""
        return self._accuracy.is_within_tolerance

    def _trace(self, sites: _core.Sites, tacks: float | None, headings: bool) -> list[Path]:
        width = None if tacks is None else as_size("tacks", tacks)
        paths, warnings = self._answer.trace(sites, width, bool(headings))
        warn(warnings)
        return [Path(self, path) for path in paths]

    def path(self, point: Sites, *, tacks: float | None = None, headings: bool = False) -> Path:
        """The optimal path between one point or vertex and the set, or else `NoPathError`.

        With `tacks`, it uses only headings that can be held, and strays at most that far.
        """
        sites = sites_of("point", point, self.mesh)
        if len(sites) != 1:
            raise InputError(f"point: expected one, not {len(sites)}; paths() takes any number")
        (path,) = self._trace(sites, tacks, headings)
        if not path.arrived:
            raise NoPathError(path.reason)
        return path

    def paths(
        self, points: Sites, *, tacks: float | None = None, headings: bool = False
    ) -> list[Path]:
        """A path for each point, traced on all threads. Each says whether it has `arrived`."""
        return self._trace(sites_of("points", points, self.mesh), tacks, headings)

    def isolines(self, level: float) -> list[Floats]:
        """The polylines on which the value is `level`, on a mesh of triangles."""
        if self.mesh.kind == "volume":
            raise InputError("a volume has no isolines, but an isosurface()")
        lines, _, _ = self._answer.level(as_number("level", level))
        return [self.mesh._numbering.coordinates(line) for line in lines]

    def isosurface(self, level: float) -> tuple[Floats, Integers]:
        """The points and triangles on which the value is `level`, in a volume."""
        if self.mesh.kind != "volume":
            raise InputError("only a volume has an isosurface; this mesh has isolines()")
        _, points, triangles = self._answer.level(as_number("level", level))
        return points, triangles.astype(np.int64)

    def picture(
        self,
        paths: Path | Iterable[Path] = (),
        *,
        title: str = "",
        show: Literal["value", "error"] = "value",
        levels: ArrayLike = (),
        slice: tuple[Literal["x", "y", "z"], float] | None = None,
        view: tuple[float, float] | None = None,
    ) -> Picture:
        """The command's picture. `slice` cuts a volume, and `view` places the eye in degrees."""
        listed = [paths] if isinstance(paths, Path) else list(paths)
        if not all(isinstance(path, Path) for path in listed):
            raise InputError("paths: expected what path() or paths() returns")
        shows_error = choose("show", show, {"value": False, "error": True})
        if shows_error and self._answer.accuracy is None:
            raise InputError("show='error' needs `estimate_error` or `tolerance`")
        cut = None
        if slice is not None:
            if not isinstance(slice, tuple | list) or len(slice) != 2:
                raise InputError(f"slice: expected a pair such as ('z', 0.5), not {slice!r}")
            axis = choose("slice[0]", slice[0], {"x": 0, "y": 1, "z": 2})
            cut = axis, float(as_each("slice[1]", slice[1], 1)[0])
        eye = None if view is None else as_each("view", view, 2).tolist()
        heights = np.unique(as_finite("levels", levels)).tolist()
        traced = [path._path for path in listed]
        return Picture(self._answer.picture(traced, shows_error, str(title), heights, cut, eye))

    def __array__(self, dtype: DTypeLike | None = None, copy: bool | None = None) -> NDArray[Any]:
        return np.array(self.values, dtype) if copy else np.asarray(self.values, dtype)

    def __repr__(self) -> str:
        reached = self.values[np.isfinite(self.values)]
        highest = reached.max(initial=-math.inf)
        return f"<Solution: {reached.size} of {self.values.size} vertices, up to {highest:.7g}>"

    def _repr_svg_(self) -> str:
        return self.picture().svg
