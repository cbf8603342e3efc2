import numpy as np
import pytest
from numpy.linalg import norm
from numpy.testing import assert_allclose, assert_array_equal

import ordered_upwind as oum


@pytest.mark.parametrize(
    "corners",
    [
        np.array([0, 2]),
        oum.vertices([0, 2]),
        [(0, 0), (1, 1)],
        np.array([[0, 0], [1, 1]]),
        [np.zeros(2), np.ones(2)],
        oum.points([[0, 0], [1, 1]]),
        [0, (1, 1)],
        ["0,0", oum.vertices(2)],
    ],
)
def test_two_corners(square, corners):
    distances = np.stack([norm(square[0], axis=1), norm(square[0] - 1, axis=1)])
    solution = oum.solve(square, to=corners)
    assert_allclose(solution.values, distances.min(axis=0), atol=1e-2)
    is_clear = abs(distances[0] - distances[1]) > 0.02
    assert_array_equal(solution.labels[is_clear], distances.argmin(axis=0)[is_clear])


def test_a_tuple_is_a_point_and_a_number_a_vertex(grid):
    assert oum.solve(grid, to=(1, 1)).values[20, 20] == 0
    assert oum.solve(grid, to=23).values[1, 2] == 0


@pytest.mark.parametrize("form", ["mask", "cells", "function", "where", "line", "text"])
def test_a_region_or_a_line(grid, form):
    x = grid.points[..., 0]
    part = {
        "mask": x < 0.51,
        "cells": grid.centres[..., 0] < 0.5,
        "function": lambda x, y: x < 0.51,
        "where": "where:x < 0.51",
        "line": oum.line([(0.5, 0), (0.5, 1)]),
        "text": "line:0.5,0;0.5,1",
    }[form]
    exact = abs(x - 0.5) if form in ("line", "text") else np.maximum(x - 0.5, 0)
    assert_allclose(oum.solve(grid, to=part), exact, atol=1e-8)


def test_the_boundary_with_an_exit_cost(grid):
    x = grid.points[..., 0]
    assert oum.solve(grid, to="boundary").values[20, 6] == pytest.approx(0.3)
    known_on_the_set = np.where(x == 0, 5, np.nan)
    assert_allclose(oum.solve(grid, to=x == 0, exit_cost=known_on_the_set), 5 + x, atol=1e-8)


def test_an_exit_cost_for_each_point(grid, tmp_path):
    (tmp_path / "ports.csv").write_text("x,y,exit_cost\n0,0,1\n2,0,0\n")
    for ports in (oum.points([(0, 0), (2, 0)], exit_cost=[1, 0]), f"file:{tmp_path}/ports.csv"):
        assert_allclose(oum.solve(grid, to=ports).values[[0, 5, 30], 0], [1, 1.25, 0.5])


def test_snapping():
    mesh = oum.Mesh.grid((5, 5), snap=1)
    with pytest.warns(oum.InputWarning, match="to") as caught:
        assert oum.solve(mesh, to=(-0.5, 0)).values[4, 0] == pytest.approx(4)
    assert caught[0].filename == __file__
