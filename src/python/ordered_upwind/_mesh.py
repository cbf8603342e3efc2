"""Meshes from arrays, files, grids and rasters."""

import math
import os
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any, Literal, Self, TypeAlias, TypedDict, Unpack

import numpy as np
from numpy.typing import ArrayLike

from . import _core, _elements
from ._arrays import (
    Floats,
    Integers,
    Shape,
    as_count,
    as_each,
    as_floats,
    as_size,
    choose,
    first_of,
    frozen,
)
from ._core import InputError
from ._fields import Field, FieldReader, Kind
from ._messages import check_keywords, warn
from ._numbering import Numbering
from ._times import Moment, as_departure

FileName: TypeAlias = str | os.PathLike[str]


class MeshOptions(TypedDict, total=False):
    """The keywords that make a mesh. Each means what the command's option of that name does."""

    mesh_size: float | None
    flat: bool
    geographic: bool
    crs: str | None
    fill: bool
    merge_vertices: bool
    merge_within: float | None
    plane: Literal["xy", "xz", "yz"] | None
    fields: "Mapping[str, Field | FileName] | None"
    cell_fields: "Mapping[str, Field | FileName] | None"
    obstacle: "Field | None"
    snap: float | None
    max_vertices: int | None
    depart: Moment | None


def _load_options(options: MeshOptions, *, is_for_file: bool = False) -> _core.LoadOptions:
    check_keywords("Mesh", options, MeshOptions.__annotations__)
    if options.get("crs") and not is_for_file:
        raise InputError("`crs` is for a file; `geographic` takes arrays as longitude and latitude")
    load = _core.LoadOptions()
    for flag in ("flat", "geographic", "fill", "merge_vertices"):
        setattr(load, flag, bool(options.get(flag)))
    if (size := options.get("mesh_size")) is not None:
        load.mesh_size = as_size("mesh_size", size)
    if (distance := options.get("merge_within")) is not None:
        load.merge_within = as_size("merge_within", distance, may_be_zero=True)
    if (limit := options.get("max_vertices")) is not None:
        load.max_vertices = as_count("max_vertices", limit)
    return load


def _load_elements(elements: _elements.Elements, load: _core.LoadOptions) -> _core.LoadedInput:
    arrays = elements.points, elements.types, elements.sizes, elements.nodes
    names = elements.point_fields, elements.element_fields, elements.groups
    return _core.LoadedInput.of_elements(*arrays, *names, load)


def _as_spacing(spacing: ArrayLike, count: int) -> Floats:
    steps = as_each("spacing", spacing, count)
    if (steps <= 0).any():
        raise InputError(f"spacing must be positive, not {spacing!r}")
    return steps


class Mesh:
    """Triangles or tetrahedra, with their fields and obstacles, prepared for any number of costs.

    `source` is the name of a file, a mesh of meshio, PyVista, trimesh or `scipy.spatial.Delaunay`,
    or an array of points with `cells`. Cells of four corners are tetrahedra unless the points have
    one z; `cell_type` says otherwise, by meshio's names. All data are copied.
    """

    def __init__(
        self,
        source: Any,
        cells: ArrayLike | None = None,
        *,
        cell_type: str | None = None,
        **options: Unpack[MeshOptions],
    ) -> None:
        load = _load_options(options, is_for_file=isinstance(source, str | os.PathLike))
        if isinstance(source, Mesh):
            raise InputError("mesh: it is a Mesh already, and cannot be made anew")
        if cells is None and cell_type is not None:
            raise InputError("`cell_type` needs `cells`")
        if cells is None and isinstance(source, str | os.PathLike):
            crs = str(options.get("crs") or "")
            self._prepare(_core.LoadedInput.of_file(os.fsencode(source), load, crs), 2, options)
            return
        if cells is None:
            elements = _elements.of_object(source)
        else:
            elements = _elements.of_arrays(source, cells, cell_type)
        self._prepare(_load_elements(elements, load), elements.points.shape[1], options)

    @classmethod
    def grid(
        cls,
        shape: Shape,
        spacing: ArrayLike = 1,
        origin: ArrayLike = 0,
        **options: Unpack[MeshOptions],
    ) -> Self:
        """A grid in two or three dimensions, with vertex (i, j) at origin + (i, j) * spacing.

        Arrays by vertex have its `shape`, and arrays by cell are one shorter along each axis.
        """
        load = _load_options(options)
        if np.shape(shape) not in ((2,), (3,)) or min(shape) < 2:
            raise InputError(f"shape: expected two or three counts of 2 or more, not {shape!r}")
        shape = tuple(as_count("shape", count) for count in shape)
        if math.prod(shape) > load.max_vertices:
            raise InputError(
                f"shape: {math.prod(shape)} vertices are more than the limit of "
                f"{load.max_vertices}, which `max_vertices` raises"
            )
        starts, steps = as_each("origin", origin, len(shape)), _as_spacing(spacing, len(shape))
        axes = [starts[i] + steps[i] * np.arange(count) for i, count in enumerate(shape)]
        mesh = cls.__new__(cls)
        mesh._prepare(_load_elements(_elements.of_grid(axes), load), len(shape), options, shape)
        return mesh

    @classmethod
    def raster(
        cls,
        values: ArrayLike,
        spacing: ArrayLike = 1,
        origin: ArrayLike = 0,
        **options: Unpack[MeshOptions],
    ) -> Self:
        """A terrain from heights by rows from the north, or with `flat` the plane of the pixels.

        `spacing` and `origin` are (x, y), and `origin` is the centre of the south-western pixel.
        A NaN or a masked value is an obstacle.
        """
        load = _load_options(options)
        array = as_floats("values", values)
        if array.ndim != 2 or array.size == 0:
            raise InputError(f"values: expected rows and columns, not the shape {array.shape}")
        if not load.flat and (is_faulty := np.abs(array) > 1e30).any():
            raise InputError(
                f"{first_of('values', is_faulty)} is {array[is_faulty][0]}, which is no height; "
                "NaN stands for missing data"
            )
        start, steps = as_each("origin", origin, 2).tolist(), _as_spacing(spacing, 2).tolist()
        mesh = cls.__new__(cls)
        draft = _core.LoadedInput.of_raster(array, start, steps, load)
        mesh._prepare(draft, 2 if load.flat else 3, options)
        return mesh

    def _prepare(
        self, draft: _core.LoadedInput, dimension: int, options: MeshOptions, grid: Shape = ()
    ) -> None:
        def number(data: _core.MeshData) -> Numbering:
            numbering = Numbering(data, dimension)
            if (centres := draft.centres()) is not None:
                numbering.follow_raster(centres.astype(np.int64), bool(options.get("flat")))
            else:
                numbering.follow_elements()
            if grid and numbering.vertex_count == math.prod(grid):
                numbering.vertex_shape = grid
                if numbering.cell_count == math.prod(boxes := tuple(n - 1 for n in grid)):
                    numbering.cell_shape = boxes
            return numbering

        normal = choose("plane", options.get("plane"), {None: None, "xy": 2, "xz": 1, "yz": 0})
        snap = as_size("snap", options.get("snap") or 0, may_be_zero=True)
        self._departure = as_departure(options.get("depart"))
        if files := _add_arrays(draft, number, options):  # first, since a raster may cut the cells
            limits = _load_options(options, is_for_file=True)
            draft.read_fields(files, limits, normal, self._departure)
        obstacle = None
        if (condition := options.get("obstacle")) is not None:
            obstacle = _obstacle_of(condition, number(draft.data))
        self._input = draft.prepare(obstacle, normal, snap)
        self._numbering = number(self._input.data)
        warn(self._input.warnings())

    @property
    def kind(self) -> str:
        """One of "planar", "surface" and "volume"."""
        return self._input.kind()

    @property
    def crs(self) -> str | None:
        """The coordinate system, as a code or as WKT, if it is known."""
        return self._input.crs() or None

    @property
    def vertex_shape(self) -> Shape:
        """The shape of an array with a number for each vertex."""
        return self._numbering.vertex_shape

    @property
    def cell_shape(self) -> Shape:
        """The shape of an array with a number for each cell."""
        return self._numbering.cell_shape

    @cached_property
    def points(self) -> Floats:
        """The coordinates of each vertex."""
        numbering = self._numbering
        return frozen(numbering.by_vertex(numbering.coordinates(numbering.data.points())))

    @property
    def centres(self) -> Floats:
        """The mean of the corners of each cell."""
        return self._numbering.centres.reshape((*self.cell_shape, -1))

    @cached_property
    def simplices(self) -> Integers:
        """The vertices of each triangle or tetrahedron that the cells were split into."""
        if not self._numbering.covers_points:
            raise InputError("the corners of this raster's triangles are not among its pixels")
        return frozen(self._numbering.vertex_of_point[self._numbering.data.cells()])

    @property
    def fields(self) -> dict[str, Floats]:
        """Copies of the fields by vertex, which expressions may name."""
        return _tidied(self._numbering.data.point_fields(), self._numbering.by_vertex)

    @property
    def cell_fields(self) -> dict[str, Floats]:
        """Copies of the fields by cell."""
        return _tidied(self._numbering.data.cell_fields(), self._numbering.by_cell)

    @property
    def groups(self) -> list[str]:
        """The groups of the file, each written as a set."""
        groups = self._numbering.data.groups()
        return [f"group:{name or number}@{dimension}" for name, number, dimension in groups]

    def __repr__(self) -> str:
        vertices, cells = (" x ".join(map(str, s)) for s in (self.vertex_shape, self.cell_shape))
        return f"<Mesh: {self.kind}, {vertices} vertices, {cells} cells>"


def _tidied(fields: dict[str, Floats], renumber: Callable[[Floats], Floats]) -> dict[str, Floats]:
    return {k: renumber(rows[:, 0] if rows.shape[1] == 1 else rows) for k, rows in fields.items()}


def _add_arrays(
    draft: _core.LoadedInput,
    number: Callable[[_core.MeshData], Numbering],
    options: MeshOptions,
) -> list[_core.FieldFile]:
    """Adds the fields that are in memory, and returns the others."""
    files = []
    for keyword, is_by_cell in (("fields", False), ("cell_fields", True)):
        given = options.get(keyword) or {}
        if not isinstance(given, Mapping):
            raise InputError(
                f"{keyword}: expected a dictionary of names, not {type(given).__name__}"
            )
        for name, value in given.items():
            if isinstance(value, str | os.PathLike):
                files.append(_core.FieldFile(str(name), os.fsencode(value), is_by_cell))
                continue
            numbering = number(draft.data)
            reader = FieldReader(numbering, allows_nan=True)
            by = is_by_cell or numbering.is_of_pixels
            samples = reader.samples(f"{keyword}[{name!r}]", value, Kind.ANY, by)
            rows = np.broadcast_to(samples.rows, (numbering.sizes[by], samples.rows.shape[1]))
            draft.set_field(str(name), rows, by)
    return files


def _obstacle_of(condition: object, numbering: Numbering) -> _core.Field:
    """A cell is tested at its centre, so a mask by vertex removes every cell that it touches."""
    reader = FieldReader(numbering)
    if callable(condition):
        return _core.Field.array(
            reader.samples("obstacle", condition, Kind.NUMBER, True).rows, True
        )
    return reader.field("obstacle", condition, Kind.NUMBER)
