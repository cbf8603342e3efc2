"""Paths, levels, tables, errors and pictures."""

import xml.etree.ElementTree as ET

import numpy as np
import pytest
import scipy.sparse
from numpy.linalg import norm
from numpy.testing import assert_allclose
from scipy.spatial.distance import cdist

import ordered_upwind as oum

STATIONS = np.array([(0.12, 0.23), (1.87, 0.91), (0.71, 0.84)])


def test_a_path_runs_in_the_order_of_travel(grid):
    path = oum.solve(grid, to=(0.1, 0.1), speed=2, exit_cost=1).path((1.3, 0.6))
    assert (path.cost, path.value, path.length) == pytest.approx((1.65, 1.65, 1.3))
    assert_allclose(path.points[[0, -1]], [(1.3, 0.6), (0.1, 0.1)])
    assert_allclose(path.costs, norm(path.points - (1.3, 0.6), axis=1) / 2, atol=1e-9)
    middles = (path.points[1:] + path.points[:-1]) / 2
    assert abs(grid.centres.reshape(-1, 2)[path.cells[:-1]] - middles).max() <= 0.025 + 1e-9


def test_a_path_that_does_not_arrive(grid):
    solution = oum.solve(grid, to=0, max_value=1)
    near, far, outside = solution.paths([(0.3, 0.4), (2, 1), (9, 9)])
    assert (near.arrived, near.reason, near.cost) == (True, None, pytest.approx(0.5))
    assert (far.arrived, far.cost, far.points.shape) == (False, np.inf, (0, 2))
    assert "max_value" in far.reason
    assert "outside" in outside.reason
    with pytest.raises(oum.NoPathError, match="outside"):
        solution.path((9, 9))
    assert solution.paths([]) == []


def test_early_stops(grid):
    distances = norm(grid.points, axis=-1)
    limited = oum.solve(grid, to=0, max_value=0.99)
    assert_allclose(limited.values, np.where(distances <= 0.99, distances, np.inf), atol=1e-9)
    assert (limited.labels[distances > 1] == -1).all()
    stopped = oum.solve(grid, to=0, stop_at=(0.3, 0.4))
    assert stopped.path((0.3, 0.4)).cost == pytest.approx(0.5)
    assert np.isinf(stopped.values[distances > 1]).all()


def test_directions(square):
    points = square[0][1:]
    unit = points / norm(points, axis=1, keepdims=True)
    assert_allclose(oum.solve(square, from_=0).directions[1:], unit, atol=1e-6)


def test_levels(grid, box):
    (arc,) = oum.solve(grid, to=0).isolines(0.77)
    assert_allclose(norm(arc, axis=1), 0.77, atol=2e-3)
    points, triangles = oum.solve(box, to="where:z==0").isosurface(0.25)
    sides = points[triangles[:, 1:]] - points[triangles[:, :1]]
    assert_allclose(points[:, 2], 0.25)
    assert norm(np.cross(sides[:, 0], sides[:, 1]), axis=1).sum() / 2 == pytest.approx(0.8)


def test_tables(grid):
    assert_allclose(oum.table(grid, STATIONS).costs, cdist(STATIONS, STATIONS), atol=1e-9)
    downstream = oum.table(grid, starts=[(0, 0), (2, 0)], ends=(1, 0), speed=3, drift=(1, 0))
    assert_allclose(downstream.costs, [[1 / 4], [1 / 2]])


def test_a_sparse_table(square):
    near = oum.table(square, "vertices", max_value=0.1, threads=2).costs
    distances = cdist(square[0], square[0])
    assert scipy.sparse.issparse(near)
    assert near.nnz == np.count_nonzero(distances <= 0.1)
    assert_allclose(near.toarray(), np.where(distances <= 0.1, distances, 0), atol=1e-9)


def test_the_sensitivity_is_by_the_users_cells(grid):
    weight = 1 + 0.3 * grid.centres[..., 1]
    table = oum.table(grid, STATIONS, weight=weight, sensitivity=True)
    assert table.sensitivity.shape == (9, weight.size)
    assert_allclose(table.sensitivity @ np.ones(weight.size), table.costs.ravel(), atol=1e-9)
    change = 1e-4 * (grid.centres[..., 0] < 1)
    after = oum.table(grid, STATIONS, weight=weight * (1 + change)).costs
    predicted = table.sensitivity @ change.ravel()
    assert_allclose(predicted, (after - table.costs).ravel(), rtol=0.01, atol=1e-12)


def test_the_error_and_a_tolerance():
    mesh = oum.Mesh.grid((9, 6), 0.2)  # on a wider one, rays would graze the top
    x, y = mesh.points[..., 0], mesh.points[..., 1]
    exact = np.arccosh(1 + (x * x + y * y) / (2 * (1 + y)))
    solver = oum.Solver(mesh, speed="1 + y")
    plain = solver.solve(from_=0, estimate_error=True)
    assert plain.error.shape == exact.shape
    assert (plain.mean_error, plain.max_error) == pytest.approx(
        (plain.error.mean(), plain.error.max())
    )
    assert 0.5 < plain.max_error / abs(plain.values - exact).max() < 5
    refined = solver.solve(from_=0, tolerance=1e-4)
    assert refined.within_tolerance
    assert refined.max_error <= 1e-4 * exact.max() < plain.max_error
    assert abs(refined.values - exact).max() < 1e-4 * exact.max()
    with pytest.warns(oum.InputWarning, match="`max_vertices`"):
        assert not solver.solve(from_=0, tolerance=1e-9, max_vertices=1000).within_tolerance


def test_pictures(grid, box, sphere, tmp_path):
    solution = oum.solve(grid, to=0, estimate_error=True)
    path = solution.path((2, 1))
    assert ET.fromstring(solution._repr_svg_()).find(".//{*}image") is not None
    assert len(path._repr_svg_()) > len(solution._repr_svg_())
    solution.picture(path, title="<b> & ü", show="error").save(tmp_path / "error.svg")
    assert ET.parse(tmp_path / "error.svg").findtext("{*}title") == "<b> & ü"
    volume, surface = oum.solve(box, to=0), oum.solve(sphere, to=0)
    assert volume.picture(slice=("x", 0.5)) != volume.picture(slice=("y", 0.5))
    assert surface.picture(view=(0, 0)) != surface.picture(view=(0, 80))
    assert solution.picture(levels=[1, 0.5]) != solution.picture()
