"""The elements of a mesh in memory, from arrays and from the mesh classes of other packages."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ._arrays import Floats, Integers, as_array, as_floats, as_indices, as_rows, choose
from ._core import InputError

# VTK's numbers, by meshio's names.
_TYPES = {
    "triangle": 5, "quad": 9, "polygon": 7, "tetra": 10, "hexahedron": 12, "wedge": 13,
    "pyramid": 14, "triangle6": 22, "quad8": 23, "quad9": 28, "tetra10": 24, "hexahedron20": 25,
    "hexahedron27": 29, "wedge15": 26, "wedge18": 32, "pyramid13": 27, "triangle7": 34,
    "vertex": 1, "line": 3, "line3": 21, "line4": 35,
}  # fmt: skip
_PIXEL, _VOXEL = 8, 11


@dataclass
class Elements:
    points: Floats
    types: Integers
    sizes: Integers
    nodes: Integers
    point_fields: dict[str, Floats] = field(default_factory=dict)
    element_fields: dict[str, Floats] = field(default_factory=dict)
    groups: dict[str, tuple[int, int]] = field(default_factory=dict)  # number and dimension


def _of_blocks(points: Floats, blocks: Iterable[tuple[int, Integers]]) -> Elements:
    types, sizes, nodes = ([np.zeros(0, np.int64)] for _ in range(3))
    for vtk_type, cells in blocks:
        types.append(np.full(len(cells), vtk_type))
        sizes.append(np.full(len(cells), cells.shape[1]))
        nodes.append(cells.ravel())
    return Elements(points, np.concatenate(types), np.concatenate(sizes), np.concatenate(nodes))


def _as_cells(name: str, cells: object, points: Floats) -> Integers:
    array = as_indices(name, cells, len(points))
    if array.ndim != 2 or array.size == 0:
        raise InputError(f"{name}: expected a row for each cell, not the shape {array.shape}")
    return array


def of_arrays(points: object, cells: object, cell_type: str | None = None) -> Elements:
    rows = as_rows("points", points, 2, 3)
    corners = _as_cells("cells", cells, rows)
    if cell_type is None:
        is_flat = rows.shape[1] == 2 or np.ptp(rows[:, 2]) == 0
        usual = {3: "triangle", 4: "quad" if is_flat else "tetra", 8: "hexahedron"}
        if (cell_type := usual.get(corners.shape[1])) is None:
            raise InputError(
                f"cells: the shape {corners.shape} gives each cell {corners.shape[1]} corners; "
                "expected 3, 4 or 8, or else a `cell_type`"
            )
    return _of_blocks(rows, [(choose("cell_type", cell_type, _TYPES), corners)])


def of_grid(axes: list[Floats]) -> Elements:
    """The boxes between the coordinates of each axis. The last axis runs fastest."""
    shape = tuple(map(len, axes))
    points = np.stack(np.meshgrid(*axes, indexing="ij"), axis=-1).reshape(-1, len(axes))
    numbers = np.arange(math.prod(shape)).reshape(shape)
    lowest = numbers[(slice(-1),) * len(axes)].reshape(-1, 1)
    steps = numbers[(slice(2),) * len(axes)].ravel(order="F")
    return _of_blocks(points, [(_PIXEL if len(axes) == 2 else _VOXEL, lowest + steps)])


def _fields_of(data: Mapping[str, Any], rows: int) -> dict[str, Floats]:
    """Those that hold numbers for each row. A mesh may carry labels and the like besides."""
    arrays = {str(name): np.asanyarray(values) for name, values in data.items()}
    return {
        name: as_floats(name, array).reshape(rows, -1)
        for name, array in arrays.items()
        if array.dtype.kind in "biuf" and array.shape[:1] == (rows,) and array.size > 0
    }


def _of_meshio(mesh: Any) -> Elements:
    def type_of(name: str) -> int:
        # Gmsh's orders that VTK lacks go by their corners' type.
        return choose(
            "the cell type", name if name in _TYPES else name.rstrip("0123456789"), _TYPES
        )

    points = as_rows("points", mesh.points, 2, 3)
    blocks = [
        (type_of(block.type), _as_cells(f"cells[{i}].data", block.data, points))
        for i, block in enumerate(mesh.cells)
        if len(block.data) > 0
    ]
    elements = _of_blocks(points, blocks)
    elements.point_fields = _fields_of(mesh.point_data, len(points))
    joined = {name: np.concatenate(parts) for name, parts in mesh.cell_data.items() if parts}
    elements.element_fields = _fields_of(joined, len(elements.types))
    for name, key in mesh.field_data.items() if "gmsh:physical" in joined else ():
        if np.shape(key) == (2,) and 0 <= key[1] <= 3:
            elements.groups[name] = (int(key[0]), int(key[1]))
    return elements


def _of_pyvista(mesh: Any) -> Elements:
    grid = mesh.cast_to_unstructured_grid()
    points = as_rows("points", grid.points, 3)
    return Elements(
        points,
        as_array("celltypes", grid.celltypes),
        np.diff(grid.cell_offsets if hasattr(grid, "cell_offsets") else grid.offset),
        as_indices("cell_connectivity", grid.cell_connectivity, len(points)),
        _fields_of(grid.point_data, len(points)),
        _fields_of(grid.cell_data, grid.n_cells),
    )


def _of_trimesh(mesh: Any) -> Elements:
    elements = of_arrays(mesh.vertices, mesh.faces)
    elements.point_fields = _fields_of(getattr(mesh, "vertex_attributes", {}), len(mesh.vertices))
    elements.element_fields = _fields_of(getattr(mesh, "face_attributes", {}), len(mesh.faces))
    return elements


def of_object(mesh: Any) -> Elements:
    """Each class is known by its members, so that its package need not be imported."""
    if isinstance(mesh, tuple) and len(mesh) == 2:
        return of_arrays(*mesh)
    if hasattr(mesh, "cast_to_unstructured_grid"):
        return _of_pyvista(mesh)
    if hasattr(mesh, "cells_dict"):
        return _of_meshio(mesh)
    if hasattr(mesh, "faces") and hasattr(mesh, "vertices"):
        return _of_trimesh(mesh)
    if hasattr(mesh, "points") and hasattr(mesh, "simplices"):
        return of_arrays(mesh.points, mesh.simplices)
    raise InputError(
        "mesh: expected a file, the pair (points, cells), or a mesh of meshio, PyVista, trimesh "
        f"or scipy.spatial.Delaunay, not {type(mesh).__name__}"
    )
