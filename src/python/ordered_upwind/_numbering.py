"""Between the user's vertices and cells, and the points and simplices that are solved on.

They differ where vertices were merged, where cells were split into simplices, and on a raster,
whose mesh has other vertices besides the centres of its pixels.
"""

import math
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._arrays import Floats, Integers, Shape, frozen


class Numbering:
    """Here a vertex or a cell is the user's, and a point or a simplex is the solver's."""

    def __init__(self, data: _core.MeshData, dimension: int) -> None:
        self.data = data
        self.dimension = dimension if data.is_in_xy() else 3
        self.sizes = data.sizes()
        self.vertex_shape: Shape = self.sizes[:1]
        self.cell_shape: Shape = self.sizes[1:]
        # Each is None where the two numberings agree.
        self.point_of_vertex: Integers | None = None
        self.cell_of_simplex: Integers | None = None
        self.is_of_pixels = False

    def follow_elements(self) -> None:
        """The user's cells are the elements of the highest dimension."""
        if len(points := self.data.point_of_file_vertex()):
            self.point_of_vertex = points.astype(np.int64)
            self.vertex_shape = points.shape
        elements = self.data.element_of_cell()
        if (is_same := elements[1:] == elements[:-1]).any():
            self.cell_of_simplex = np.concatenate([[0], np.cumsum(~is_same)])
            self.cell_shape = (int(self.cell_of_simplex[-1]) + 1,)

    def follow_raster(self, centres: Integers, is_flat: bool) -> None:
        """`centres` holds the point of each pixel. Unless it was cut, that has two simplices."""
        self.point_of_vertex = centres.ravel()
        self.vertex_shape = centres.shape
        if is_flat and self.sizes[1] == 2 * centres.size:
            self.is_of_pixels = True
            self.cell_shape = centres.shape
            self.cell_of_simplex = np.repeat(np.argsort(self.point_of_vertex), 2)

    @property
    def vertex_count(self) -> int:
        return math.prod(self.vertex_shape)

    @property
    def cell_count(self) -> int:
        return math.prod(self.cell_shape)

    @cached_property
    def vertex_of_point(self) -> Integers:
        """The first of those that were merged, or -1 for a point that is no vertex of the user."""
        if self.point_of_vertex is None:
            return np.arange(self.sizes[0])
        vertices = np.full(self.sizes[0], -1)
        points, firsts = np.unique(self.point_of_vertex, return_index=True)
        vertices[points] = firsts
        return vertices

    @cached_property
    def covers_points(self) -> bool:
        return self.point_of_vertex is None or bool(self.vertex_of_point.min() >= 0)

    @cached_property
    def centres(self) -> Floats:
        """The mean of the corners of each cell, in rows."""
        points, simplices = self.coordinates(self.data.points()), self.data.cells()
        if self.cell_of_simplex is None:
            means: Floats = points[simplices].mean(axis=1)
            return frozen(means)
        pairs = np.unique(self.cell_of_simplex[:, np.newaxis] * len(points) + simplices)
        cells, corners = np.divmod(pairs, len(points))
        sums = np.stack([np.bincount(cells, axis[corners]) for axis in points.T], axis=1)
        means = sums / np.bincount(cells)[:, np.newaxis]
        return frozen(means)

    def coordinates(self, rows: Floats) -> Floats:
        """Without z, if the user's points have none."""
        return rows[..., : self.dimension]

    def points_of(self, vertices: Integers) -> Integers:
        return vertices if self.point_of_vertex is None else self.point_of_vertex[vertices]

    def cells_of(self, simplices: Integers) -> Integers:
        return simplices if self.cell_of_simplex is None else self.cell_of_simplex[simplices]

    def by_vertex(self, by_point: NDArray[Any]) -> NDArray[Any]:
        rows = by_point if self.point_of_vertex is None else by_point[self.point_of_vertex]
        return rows.reshape(self.vertex_shape + rows.shape[1:])

    def by_cell(self, by_simplex: Floats) -> Floats:
        rows = np.empty((self.cell_count, *by_simplex.shape[1:]))
        rows[self.cells_of(np.arange(len(by_simplex)))] = by_simplex
        return rows.reshape(self.cell_shape + rows.shape[1:])

    def by_point(self, by_vertex: Floats) -> Floats:
        return by_vertex if self.point_of_vertex is None else by_vertex[self.vertex_of_point]

    def by_simplex(self, by_cell: Floats) -> Floats:
        return by_cell if self.cell_of_simplex is None else by_cell[self.cell_of_simplex]
