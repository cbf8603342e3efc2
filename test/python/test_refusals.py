"""Bad input raises an error that names the keyword, and the entry at fault."""

import re

import numpy as np
import pytest

import ordered_upwind as oum

POINTS, CELLS = [(0, 0), (1, 0), (0, 1), (1, 1)], [(0, 1, 2), (1, 3, 2)]


def refuses(text):
    return pytest.raises(oum.InputError, match=re.escape(text))


def ones_but(shape, index, value):
    array = np.ones(shape)
    array[index] = value
    return array


@pytest.mark.parametrize(
    ("points", "cells", "text"),
    [
        (np.zeros((2, 4)), CELLS, "points: expected the shape (n, 2) or (n, 3), not (2, 4)"),
        ([(0, 0), (1,)], CELLS, "points: its rows differ in length"),
        (ones_but((4, 2), (2, 1), np.nan), CELLS, "points[2, 1] is nan"),
        (np.ma.masked_equal(POINTS, 1), CELLS, "points[1, 0] is nan"),
        (np.array(POINTS, complex), CELLS, "points: expected real numbers"),
        (
            POINTS,
            [(0, 1, 2), (1, 4, 2)],
            "cells[1, 1] is 4, but the vertices are numbered from 0 to 3",
        ),
        (POINTS, [(0, 1, -1)], "cells[0, 2] is -1"),
        (POINTS, [(0, 1, 2**32 + 2)], "cells[0, 2] is 4294967298"),
        (POINTS, [(0, 1, 1.5)], "cells[0, 2] is 1.5"),
        (POINTS, [0, 1, 2], "cells: expected a row for each cell, not the shape (3,)"),
        (POINTS, np.zeros((0, 3), int), "cells: expected a row for each cell"),
        (POINTS, [(0, 1)], "cells: the shape (1, 2)"),
        (np.array(POINTS), None, "mesh: expected a file, the pair (points, cells)"),
        ("absent.obj", None, "absent.obj"),
    ],
)
def test_meshes(points, cells, text):
    with refuses(text):
        oum.Mesh(points, cells)


@pytest.mark.parametrize(
    ("make", "text"),
    [
        (lambda: oum.Mesh.grid((5,)), "shape: expected two or three counts"),
        (lambda: oum.Mesh.grid((5, 2.5)), "shape must be a whole number"),
        (lambda: oum.Mesh.grid((10**6, 10**6)), "`max_vertices`"),
        (lambda: oum.Mesh.grid((3, 3), (1, 0)), "spacing must be positive"),
        (lambda: oum.Mesh.grid((3, 3), origin=(1, 2, 3)), "origin: expected one number or 2"),
        (lambda: oum.Mesh.grid((3, 3), obstacle="1"), "removes every cell"),
        (lambda: oum.Mesh.grid((3, 3), snap=-1), "snap must be 0 or more"),
        (lambda: oum.Mesh.grid((3, 3), plane="zx"), "plane must be one of"),
        (lambda: oum.Mesh.grid((3, 3), crs="EPSG:32633"), "`crs` is for a file"),
        (lambda: oum.Mesh.grid((3, 3), fields={"a": [[1, 2]]}), "fields['a']: expected the shape"),
        (lambda: oum.Mesh.raster([1, 2]), "values: expected rows and columns"),
        (lambda: oum.Mesh.raster([[1, 2], [np.inf, 3]]), "values[1, 0] is inf"),
        (lambda: oum.Mesh(POINTS, CELLS, cell_type="cube"), "cell_type must be one of"),
        (lambda: oum.Mesh(POINTS, CELLS, cell_type="tetra"), "has 3 corners"),
    ],
)
def test_the_keywords_of_meshes(make, text):
    with refuses(text):
        make()


@pytest.mark.parametrize(
    ("options", "text"),
    [
        ({"speed": np.ones((21, 41))}, "(41, 21) by vertex or (40, 20) by cell, not (21, 41)"),
        ({"speed": ones_but((41, 21), (3, 4), np.nan)}, "speed[3, 4] is nan"),
        ({"speed": ones_but((40, 20), (3, 4), np.nan)}, "speed[3, 4] is nan"),
        ({"drift": (0, ones_but(861, 5, np.nan))}, "drift[1][5] is nan"),
        ({"drift": (0, np.nan)}, "drift[1] is nan"),
        ({"drift": (np.zeros((41, 21)), np.zeros((40, 20)))}, "by vertex, and some by cell"),
        ({"drift": ("x", np.zeros((41, 21)))}, "drift[1]: an array cannot stand beside"),
        ({"drift": (1, 2, 3, 4)}, "expected two or three numbers"),
        ({"drift": (2, 0)}, "`drift`"),
        ({"speed": -1}, "`speed`"),
        ({"speed": "1 + depth"}, "unknown name 'depth'"),
        ({"speed": {}}, "speed: expected real numbers, not dict"),
        ({"speed": lambda x, y: x[1:]}, "speed: the function was given 861 points"),
        ({"speed": lambda x, y: np.where(x > 1.99, np.nan, 1)}, "is nan at (2.0, 0.0)"),
        ({"speed": lambda x, y: None}, "the result of speed: expected real numbers"),
        ({"speed": 1, "box": (1, 2)}, "`speed` and `box`"),
        ({"metric": [[1, 2], [2, 1]]}, "`metric`"),
        ({"profile": [1, 2]}, "profile: expected the shape (n, 2)"),
        ({"wind": (1, 0)}, "`wind` needs `polar`"),
        ({"polar": [(90, 10, 5)]}, "`polar` needs `wind`"),
        ({"speed": oum.in_time([0, 1], [1, 2])}, "needs `depart`"),
        ({"speed": oum.in_time([1, 1], [1, 2])}, "speed.times: expected a list of rising"),
        ({"speed": oum.in_time([0, 1], [1])}, "speed.steps: expected one for each"),
        ({"speed": oum.in_time([0, 1], [1, 2]), "depart": -1}, "before the first step of speed"),
        ({"exit_cost": oum.in_time([0, 1], [1, 2]), "depart": 0}, "depends on the time"),
        ({"scheme": "fast"}, "scheme must be one of 'guided', 'classic'"),
        ({"order": 3}, "order must be one of 1, 2"),
        ({"threads": 0}, "threads must be a whole number"),
        ({"exit_cost": np.nan}, "exit_cost is nan"),
        ({"exit_cost": np.full((41, 21), np.nan)}, "the exit cost nan at (0, 0)"),
        ({"max_value": np.nan}, "max_value: expected a number"),
        ({"tolerance": 0}, "tolerance must be positive"),
        ({"from_": 1}, "give either `to` or `from_`"),
        ({"mesh_size": 1}, "`mesh_size` makes a mesh"),
        ({"to": None}, "give either `to` or `from_`"),
        ({"to": []}, "empty"),
        ({"to": 861}, "to is 861, but the vertices are numbered from 0 to 860"),
        ({"to": np.array([1, -1])}, "to[1] is -1"),
        ({"to": [1, 1]}, "write (1, 1) or vertices([1, 1])"),
        ({"to": np.nonzero(np.eye(2))}, "to: a tuple of arrays"),
        ({"speed": lambda x, y: ()}, "returned the shape (0,)"),
        ({"to": 0.5}, "to: expected a point"),
        ({"to": True}, "to: expected a truth value for each"),
        ({"to": [(0, 0), (9, 9)]}, "to[1]: "),
        ({"to": ["boundary", (0, np.nan)]}, "to[1][1] is nan"),
        ({"to": np.zeros((41, 21), bool)}, "to: it is false everywhere"),
        ({"to": np.ones(5, bool)}, "to: expected the shape (41, 21)"),
        ({"to": "vertex:1"}, "to: give vertices as numbers"),
        ({"to": "group:inlet"}, "inlet"),
        ({"to": oum.line([(0, 0)])}, "to: a line needs two points"),
        (
            {"to": oum.vertices([1, 2], exit_cost=[1, 2, 3])},
            "to.exit_cost: expected one number or 2",
        ),
    ],
)
def test_problems(grid, options, text):
    with refuses(text):
        oum.solve(grid, **{"to": 0, **options})


@pytest.mark.parametrize(
    ("ask", "text"),
    [
        (lambda solution: solution.error, "`estimate_error`"),
        (lambda solution: solution.picture(show="error"), "`estimate_error`"),
        (lambda solution: solution.picture([(0, 0)]), "paths: expected"),
        (lambda solution: solution.picture(slice=("z", 0)), "`slice`"),
        (lambda solution: solution.picture().save("a.png"), "saved as .svg"),
        (lambda solution: solution.path([(0, 0), (1, 1)]), "paths() takes any number"),
        (lambda solution: solution.path("boundary"), "point: expected points"),
        (lambda solution: solution.path(1, tacks=-1), "tacks must be positive"),
        (lambda solution: solution.isosurface(1), "only a volume"),
        (lambda solution: oum.table(solution.mesh, starts=0), "both `starts` and `ends`"),
        (lambda solution: oum.table(solution.mesh, []), "one start and one end"),
        (lambda solution: oum.table(solution.mesh, [(0, 0), (9, 9)]), "points[1]"),
        (
            lambda solution: oum.table(solution.mesh, 0, max_value=1, sensitivity=True),
            "whole table",
        ),
        (lambda solution: oum.table(solution.mesh, np.zeros(20001, int)), "`max_value` makes it"),
        (lambda solution: oum.table(solution.mesh, np.zeros(20001, int)), "400000000 entries"),
    ],
)
def test_questions(grid, ask, text):
    with refuses(text):
        ask(oum.solve(grid, to=0))


def test_a_misspelt_keyword(grid):
    with pytest.raises(TypeError, match="'source'"):
        oum.Solver(grid).solve(source=0)
    with pytest.raises(TypeError, match="did you mean 'tolerance'"):
        oum.solve(grid, to=0, tolerence=0.1)


def test_a_functions_own_error_passes_through(grid):
    with pytest.raises(ZeroDivisionError):
        oum.Solver(grid, speed=lambda x, y: 1 / 0)
