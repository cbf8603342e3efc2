"""Every way to a mesh, and that answers come back in the numbering that went in."""

import numpy as np
import pytest
from numpy.linalg import norm
from numpy.testing import assert_allclose, assert_array_equal
from scipy.spatial import Delaunay

import ordered_upwind as oum


def test_arrays_keep_their_order(square):
    points, cells = square
    mesh = oum.Mesh(points, cells)
    assert mesh.kind == "planar"
    assert_array_equal(mesh.points, points)
    assert_array_equal(mesh.simplices, cells)
    assert_allclose(mesh.centres, points[cells].mean(axis=1))
    assert_allclose(oum.solve(mesh, to=7).values, norm(points - points[7], axis=1), atol=1e-9)


@pytest.mark.parametrize("point_type", ["f4", ">f8", np.longdouble, "i4", object])
@pytest.mark.parametrize("cell_type", ["u2", ">i8", "u8", "f8"])
def test_any_dtype_and_stride(square, point_type, cell_type):
    points = np.round(square[0] * 4096)
    strided = np.asfortranarray(np.repeat(points, 2, axis=0).astype(point_type))[::2]
    backwards = square[1][::-1].astype(cell_type)[::-1]
    speed = np.broadcast_to(np.int8(2), len(points))
    values = oum.solve((strided, backwards), to=np.uint8(0), speed=speed).values
    assert_allclose(values, norm(points, axis=1) / 2, atol=1e-5)


def test_lists_and_an_unused_vertex():
    values = oum.solve(([[0, 0], [9, 9], [3, 0], [0, 4]], [[0, 2, 3]]), to=2).values
    assert_allclose(values, [3, np.inf, 0, 5])


def test_the_mesh_owns_its_data(square):
    points, speed = square[0].copy(), np.full(len(square[0]), 2.0)
    solver = oum.Solver((points, square[1]), speed=speed)
    points[:] = speed[:] = np.nan
    assert solver.solve(to=0).values[2] == pytest.approx(0.5**0.5)


def test_a_surface(sphere):
    points, _ = sphere
    solution = oum.solve(sphere, from_=11)
    assert solution.mesh.kind == "surface"
    assert_allclose(solution.values, np.arccos(np.clip(points @ points[11], -1, 1)), atol=1e-2)


@pytest.mark.parametrize(
    ("shape", "spacing", "origin"), [((7, 5), (1, 2), (3, -1)), ((6, 5, 4), (1, 2, 1.5), (0, 1, 2))]
)
def test_a_grid_is_indexed_by_its_axes(shape, spacing, origin):
    mesh = oum.Mesh.grid(shape, spacing, origin)
    points = np.moveaxis(np.indices(shape), 0, -1) * spacing + origin
    assert_allclose(mesh.points, points)
    assert_allclose(mesh.centres, points[(slice(-1),) * len(shape)] + np.divide(spacing, 2))
    solution = oum.solve(mesh, to=origin)
    assert_allclose(solution.values, norm(points - origin, axis=-1), atol=1e-8)
    assert solution.directions.shape == points.shape
    assert solution.labels.shape == shape


def test_quadrangles_are_the_cells():
    points = [(0, 0), (1, 0), (2, 0), (2, 1), (1, 1), (0, 1)]
    mesh = oum.Mesh(points, [(1, 2, 3, 4), (0, 1, 4, 5)])
    assert mesh.cell_shape == (2,)
    path = oum.solve(mesh, speed=[4, 1], from_=(0, 0.5)).path((2, 0.5))
    assert path.cost == pytest.approx(1.25)
    assert (path.cells[0], path.cells[-1]) == (1, 0)


def test_quadrangles_in_space_need_their_type():
    roof = [(0, 0, 0), (1, 0, 0), (1, 3, 4), (0, 3, 4)]
    mesh = oum.Mesh(roof, [(0, 1, 2, 3)], cell_type="quad")
    assert_allclose(oum.solve(mesh, to=0).values, [0, 1, 26**0.5, 5])


def test_merged_vertices_keep_their_numbers(square):
    points, cells = square
    soup = points[cells].reshape(-1, 2)
    mesh = oum.Mesh(soup, np.arange(len(soup)).reshape(-1, 3), merge_vertices=True)
    assert_array_equal(mesh.points, soup)
    last = len(soup) - 1
    solution = oum.solve(mesh, to=last, exit_cost=soup[:, 0])
    assert_allclose(solution.values, norm(soup - soup[last], axis=1) + soup[last, 0], atol=1e-9)


def test_a_terrain_has_rows_from_the_north():
    y, x = np.mgrid[8:-1:-2, 0:6]
    mesh = oum.Mesh.raster(0.75 * y, spacing=(1, 2), origin=(100, 0))
    assert_allclose(mesh.points, np.dstack([x + 100, y, 0.75 * y]))
    assert_allclose(oum.solve(mesh, from_=(100, 0)).values, np.hypot(x, 1.25 * y), atol=1e-8)


def test_pixels_are_both_vertices_and_cells():
    friction = np.ma.masked_equal([[1, 1, 3, 3], [0, 0, 0, 0], [1, 2, 2, 1]], 0)
    mesh = oum.Mesh.raster(friction, spacing=10, flat=True, fields={"copy": friction})
    assert_allclose(mesh.centres, mesh.points)
    for weight in ("band1", "copy", friction):
        with pytest.warns(oum.InputWarning):
            values = oum.solve(mesh, weight=weight, from_=(0, 20)).values
        assert_allclose(values[0], [0, 10, 30, 60], rtol=1e-3)
        assert np.isinf(values[1:]).all()


def test_a_mask_of_pixels_is_their_area():
    mesh = oum.Mesh.raster(np.ones((3, 5)), flat=True)
    mask = np.zeros((3, 5), bool)
    mask[:, 0] = True
    assert_allclose(oum.solve(mesh, to=mask).values, np.tile([0, 0.5, 1.5, 2.5, 3.5], (3, 1)))


def test_the_globe():
    mesh = oum.Mesh.grid((21, 5), 0.5, (0, -1), geographic=True)
    along_the_equator = oum.solve(mesh, from_=(0, 0)).values[-1, 2]
    assert along_the_equator == pytest.approx(6378137 * np.radians(10), rel=1e-4)


@pytest.mark.parametrize("form", ["expression", "function", "mask"])
def test_an_obstacle(grid, form):
    def wall(x, y):
        return (abs(x - 1) < 0.1) & (y < 0.6)

    obstacle = {
        "expression": "abs(x-1) < 0.1 && y < 0.6",
        "function": wall,
        "mask": wall(grid.centres[..., 0], grid.centres[..., 1]),
    }[form]
    mesh = oum.Mesh.grid((41, 21), 0.05, obstacle=obstacle)
    assert oum.solve(mesh, to=(0, 0)).path((2, 0)).cost == pytest.approx(
        2 * np.hypot(0.9, 0.6) + 0.2
    )


def test_data_may_be_missing_under_an_obstacle():
    speed = np.full((9, 9), 2.0)
    speed[4, 8] = np.nan
    mesh = oum.Mesh.grid(speed.shape, obstacle=np.isnan(speed))
    values = oum.solve(mesh, speed=speed, to=(0, 0)).values
    assert values[8, 0] == pytest.approx(4)
    assert values[4, 8] == np.inf


def test_named_fields(square):
    points, cells = square
    fields, cell_fields = {"east": points[:, 0]}, {"gear": np.full(len(cells), 4)}
    mesh = oum.Mesh(points, cells, fields=fields, cell_fields=cell_fields)
    assert_array_equal(mesh.fields["east"], fields["east"])
    assert_array_equal(mesh.cell_fields["gear"], cell_fields["gear"])
    assert oum.solve(mesh, speed="gear", to=1, exit_cost="3*east").values[0] == pytest.approx(3.25)


def test_an_outline_from_a_file(tmp_path):
    file = tmp_path / "élan.wkt"
    file.write_text("POLYGON ((0 0, 2 0, 2 1, 1 1, 1 2, 0 2, 0 0))")
    solution = oum.solve(file, mesh_size=0.1, to=(2, 0.5))
    assert solution.path((0.5, 2)).cost == pytest.approx(2 * np.hypot(1, 0.5))


def test_a_raster_and_a_field_from_files(tmp_path):
    header = "ncols 3\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 10\n"
    (tmp_path / "land.asc").write_text(header + "1 2 3\n4 5 6\n")
    (tmp_path / "toll.asc").write_text(header + "1 1 3\n9 9 9\n")
    mesh = oum.Mesh(tmp_path / "land.asc", flat=True, cell_fields={"toll": tmp_path / "toll.asc"})
    assert_array_equal(mesh.cell_fields["band1"], [[1, 2, 3], [4, 5, 6]])
    values = oum.solve(mesh, weight="toll", from_=(5, 15)).values
    assert_allclose(values[0], [0, 10, 30], rtol=1e-3)


def test_a_delaunay_triangulation(square):
    assert_allclose(oum.solve(Delaunay(square[0]), to=0), norm(square[0], axis=1), atol=1e-9)


@pytest.mark.parametrize("is_from_file", [False, True])
def test_meshio_with_groups_and_mixed_cells(tmp_path, is_from_file):
    meshio = pytest.importorskip("meshio")
    tags = [[7], [1], [2, 2]]
    source = meshio.Mesh(
        [(0, 0, 0), (1, 0, 0), (2, 0, 0), (2, 1, 0), (1, 1, 0), (0, 1, 0.0)],
        [("line", [(0, 5)]), ("quad", [(0, 1, 4, 5)]), ("triangle", [(1, 2, 3), (1, 3, 4)])],
        cell_data={"gmsh:physical": tags, "gmsh:geometrical": tags},
        field_data={"inlet": np.array([7, 1])},
    )
    if is_from_file:
        source.write(tmp_path / "plate.msh", "gmsh22", binary=False)
        source = tmp_path / "plate.msh"
    mesh = oum.Mesh(source)
    assert "group:inlet@1" in mesh.groups
    values = oum.solve(mesh, from_="group:inlet", speed=[1, 2, 2]).values
    assert_allclose(values, [0, 1, 1.5, 1.5, 1, 0], atol=1e-9)


def test_pyvista():
    pyvista = pytest.importorskip("pyvista")
    image = pyvista.ImageData(dimensions=(5, 4, 3))
    image.cell_data["v"] = np.full(image.n_cells, 2.0)
    image.point_data["note"] = ["text"] * image.n_points
    assert_allclose(oum.solve(image, to=0, speed="v"), norm(image.points, axis=1) / 2, atol=1e-8)
    plane = pyvista.Plane(direction=(1, 1, 1))
    distances = norm(plane.points - plane.points[5], axis=1)
    assert_allclose(oum.solve(plane, to=5), distances, atol=1e-5)


def test_trimesh():
    trimesh = pytest.importorskip("trimesh")
    ball = trimesh.creation.icosphere(4)
    angles = np.arccos(np.clip(ball.vertices @ ball.vertices[0], -1, 1))
    assert_allclose(oum.solve(ball, to=0), angles, atol=5e-3)
