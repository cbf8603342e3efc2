"""Each keyword of a cost, in each form, against exact answers."""

import numpy as np
import pytest
from numpy.linalg import norm
from numpy.testing import assert_allclose

import ordered_upwind as oum


def coordinates(points):
    return np.moveaxis(points, -1, 0)


def gradient_problem():
    """A grid, and the times from its origin at the speed 1 + y. No ray grazes its top."""
    grid = oum.Mesh.grid((33, 21), 0.05)
    x, y = coordinates(grid.points)
    return grid, np.arccosh(1 + (x * x + y * y) / (2 * (1 + y)))


@pytest.mark.parametrize("form", ["expression", "function", "array", "flat array", "by cell"])
def test_a_speed_that_rises_with_depth(form):
    grid, exact = gradient_problem()
    y = grid.points[..., 1]
    speed = {
        "expression": "1 + y",
        "function": lambda x, y: 1 + y,
        "array": 1 + y,
        "flat array": (1 + y).ravel(),
        "by cell": oum.by_cell(lambda x, y: 1 + y),
    }[form]
    error = 2e-2 if form == "by cell" else 1e-3
    assert_allclose(oum.solve(grid, speed=speed, from_=(0, 0)), exact, atol=error)


def test_snell_between_cells(grid):
    speed = np.where(grid.centres[..., 0] < 1, 3, 4)
    path = oum.solve(grid, speed=speed, from_=(0.6, 0.1)).path((1.3, 0.8))
    assert path.cost == pytest.approx(0.5 / 3 + 0.5 / 4)


def ellipses(mesh):
    """The speeds 2 along (3, 4) and 1 across it."""
    matrix = np.array([[0.73, -0.36], [-0.36, 0.52]])
    ones = np.ones(mesh.vertex_shape)
    return [
        {"speeds": (2, 1), "axis": (3, 4)},
        {"speeds": "2,1", "axis": [3, 4]},
        {"speeds": ("1+1", 1), "axis": np.dstack([3 * ones, 4 * ones])},
        {"speeds": (2 * ones, 1), "axis": lambda x, y: (3, 4 + 0 * x)},
        {"speeds": np.tile([2, 1], (*mesh.cell_shape, 1)), "axis": (3, 4)},
        {"metric": matrix},
        {"metric": ((0.73, -0.36), (-0.36, 0.52))},
        {"metric": (0.73, -0.36, 0.52)},
        {"metric": np.broadcast_to(matrix, (*mesh.vertex_shape, 2, 2))},
        {"weight": "sqrt(0.73*ux^2 - 0.72*ux*uy + 0.52*uy^2)"},
    ]


@pytest.mark.parametrize("number", range(10))
def test_every_form_of_an_ellipse(grid, number):
    x, y = coordinates(grid.points)
    exact = np.hypot((3 * x + 4 * y) / 10, (3 * y - 4 * x) / 5)
    assert_allclose(oum.solve(grid, to=(0, 0), **ellipses(grid)[number]), exact, atol=1e-6)


def test_three_speeds_in_a_volume(box):
    values = oum.solve(box, to=0, speeds=(3, 2, 1), axis=(0, 0, 1), axis2=(1, 0, 0)).values
    assert_allclose(values, norm(box.points / (2, 1, 3), axis=-1), atol=1e-8)


def test_a_box_and_a_profile(grid, tmp_path):
    x, y = coordinates(grid.points)
    assert_allclose(oum.solve(grid, to=0, box=(3, 1)), np.maximum(x / 3, y), atol=1e-8)
    diamond = [(0, 2), (90, 1), (180, 2)]
    np.savetxt(tmp_path / "diamond.csv", diamond, delimiter=",")
    for profile in (diamond, tmp_path / "diamond.csv"):
        assert_allclose(oum.solve(grid, to=0, profile=profile), x / 2 + y, atol=1e-8)


def test_a_drift_tells_to_and_from_apart(grid):
    solver = oum.Solver(grid, speed=3, drift=(1, 0))
    assert solver.solve(from_=(0, 0)).values[-1, 0] == pytest.approx(2 / 4)
    assert solver.solve(to=(0, 0)).values[-1, 0] == pytest.approx(2 / 2)


def test_a_slope():
    ramp = oum.Mesh.raster(np.tile(0.75 * np.arange(5), (3, 1)))
    assert oum.solve(ramp, slope=(2, 1, 0), from_=(0, 1)).values[1, 4] == pytest.approx(5 * 2.2)


def test_the_schemes_differ_in_accuracy():
    grid, exact = gradient_problem()
    errors = [
        abs(oum.solve(grid, speed="1 + y", to=0, **method).values - exact).mean()
        for method in ({}, {"order": 1}, {"scheme": "classic"})
    ]
    assert errors[0] < errors[1] < errors[2] < 0.03


def test_equal_counts_of_vertices_and_cells():
    points = [(0, 0, 0), (1, 0, 0), (0, 1, 0), (0, 0, 1)]
    mesh = oum.Mesh(points, [(0, 1, 2), (0, 1, 3), (0, 2, 3), (1, 2, 3)])
    with pytest.raises(oum.InputError, match=r"speed: .* fits both .* by_vertex\(\)"):
        oum.Solver(mesh, speed=[2, 2, 2, 2])
    assert_allclose(oum.solve(mesh, to=0, speed=oum.by_cell([2, 2, 2, 1])), [0, 0.5, 0.5, 0.5])
    assert_allclose(oum.solve(mesh, to=0, exit_cost=oum.by_vertex([1, 0, 0, 0])), [1, 2, 2, 2])
