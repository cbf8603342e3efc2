"""Least costs and optimal paths on meshes, where the cost of travel depends on place and direction.

`solve()` and `table()` answer one question in one call. A `Mesh` and a `Solver` keep what several
questions share. The manual's page is doc/python.md.
"""

from ._core import InputError
from ._core import version as __version__
from ._fields import by_cell, by_vertex, in_time
from ._mesh import Mesh
from ._messages import InputWarning, NoPathError
from ._sets import line, points, vertices
from ._shortcuts import solve, table
from ._solution import Path, Picture, Solution
from ._solver import Solver, Table

__all__ = [
    "InputError",
    "InputWarning",
    "Mesh",
    "NoPathError",
    "Path",
    "Picture",
    "Solution",
    "Solver",
    "Table",
    "__version__",
    "by_cell",
    "by_vertex",
    "in_time",
    "line",
    "points",
    "solve",
    "table",
    "vertices",
]
