"""Strong currents, polars, tacks and time."""

import datetime
import pathlib

import numpy as np
import pytest
from numpy.linalg import norm
from numpy.testing import assert_allclose
from scipy.io import netcdf_file

import ordered_upwind as oum

KNOT = 1852 / 3600
POLAR = [(45, 10, 5), (90, 10, 7), (135, 10, 6), (180, 10, 4)]
NOON = np.datetime64("2026-03-01T12:00")


def test_a_strong_current(grid):
    with pytest.raises(oum.InputError, match="`allow_strong_drift`"):
        oum.solve(grid, drift=(2, 0), from_=(0.5, 0))
    solution = oum.solve(grid, drift=(2, 0), allow_strong_drift=True, from_=(0.5, 0))
    assert solution.path((2, 0)).cost == pytest.approx(0.5)
    assert solution.values[40, 10] == pytest.approx(1 - 6**0.5 / 6, rel=1e-3)
    assert np.isinf(solution.values[:10]).all()
    assert not solution.paths((0.6, 0.9))[0].arrived


@pytest.mark.parametrize("is_from_file", [False, True])
def test_a_beat_to_windward(tmp_path, is_from_file):
    polar = POLAR
    if is_from_file:
        polar = tmp_path / "boat.csv"
        np.savetxt(polar, POLAR, "%d", ",", header="twa,tws,bsp", comments="")
    sea = oum.Mesh.grid((21, 21), 100)
    solution = oum.solve(sea, polar=polar, wind=(0, -10 * KNOT), from_=(1000, 0))
    beat = solution.path((1000, 2000), tacks=200, headings=True)
    assert beat.cost == pytest.approx(2000 * 2**0.5 / (5 * KNOT))
    assert abs(beat.points[:, 0] - 1000).max() <= 200 + 1e-6
    assert_allclose(abs(beat.headings), 0.5**0.5, atol=1e-6)
    assert_allclose(beat.speeds, 5 * KNOT)


def elapsed(mesh, speed):
    """From the origin, where the speed starts at `speed` and gains 1 in each unit of time."""
    return np.sqrt(speed**2 + 2 * norm(mesh.points, axis=-1)) - speed


@pytest.mark.parametrize("form", ["expression", "numbers", "by vertex", "by cell"])
def test_a_speed_that_rises_in_time(grid, form):
    steps = [0, 1, 9]
    speed = {
        "expression": "t",
        "numbers": oum.in_time(steps, steps),
        "by vertex": oum.in_time(steps, np.multiply.outer(steps, np.ones(grid.vertex_shape))),
        "by cell": oum.in_time(steps, [0, np.ones(grid.cell_shape), 9]),
    }[form]
    assert_allclose(
        oum.solve(grid, speed=speed, depart=0.8, from_=0), elapsed(grid, 0.8), atol=5e-3
    )


@pytest.mark.parametrize(
    "depart",
    [
        NOON,
        "2026-03-01T13:00+01:00",
        datetime.datetime(2026, 3, 1, 12),
        datetime.datetime.fromisoformat("2026-03-01T07:00-05:00"),
    ],
)
def test_dates(grid, depart):
    speed = oum.in_time(NOON + np.array([-1, 5], "m8[s]"), [1, 7])
    assert_allclose(
        oum.solve(grid, speed=speed, depart=depart, from_=0), elapsed(grid, 2), atol=2e-3
    )


def test_the_last_step_holds(grid):
    tide = oum.in_time([0, 1], [(0, 0), (0.5, 0)])
    with pytest.warns(oum.InputWarning, match="drift: its last step"):
        values = oum.solve(grid, drift=tide, depart=0, from_=0).values
    assert values[-1, 0] == pytest.approx(1.5, rel=2e-3)


def test_messages_give_the_dates_of_the_steps(grid):
    speed = oum.in_time(NOON + np.array([0, 1], "m8[s]"), [1, 1])
    with pytest.raises(oum.InputError, match="2026-03-01T11:00Z is before the first step of speed"):
        oum.Solver(grid, speed=speed, depart="2026-03-01T11:00")
    with pytest.warns(oum.InputWarning, match="last step, at 2026-03-01T12:00:01Z, .* above 1 "):
        oum.solve(grid, speed=speed, depart=NOON, from_=0)


def test_an_infinite_weight_stays_so_between_the_steps(grid):
    wall = np.where(abs(grid.centres[..., 0] - 1) < 0.1, np.inf, 1)
    weight = oum.in_time([0, 9], [wall, wall])
    with pytest.warns(oum.InputWarning, match="not reached"):
        values = oum.solve(grid, weight=weight, depart=0, from_=0).values
    assert values[10, 0] == pytest.approx(0.5)
    assert np.isinf(values[30:]).all()


def test_a_forecast_from_a_file(tmp_path):
    if not any(pathlib.Path(oum._core.__file__).parent.glob("oum_gdal.*")):
        pytest.skip("the package was built without GDAL")
    with netcdf_file(tmp_path / "forecast.nc", "w") as file:
        for name, values in (("time", [0, 10]), ("y", [-9, 0, 9]), ("x", [-9, 0, 9])):
            file.createDimension(name, len(values))
            variable = file.createVariable(name, "d", (name,))
            variable[:], variable.axis = values, name[0].upper()
            variable.units = "seconds since 2026-03-01 12:00:00" if name == "time" else "m"
        file.createVariable("v", "d", ("time", "y", "x"))[:] = np.reshape([1, 11], (2, 1, 1))
    mesh = oum.Mesh.grid((41, 21), 0.05, fields={"v": tmp_path / "forecast.nc"}, depart=NOON)
    assert_allclose(oum.solve(mesh, speed="v", from_=0), elapsed(mesh, 1), atol=5e-3)
    later = oum.solve(mesh, speed="v", from_=0, depart=NOON + np.timedelta64(2, "s"))
    assert_allclose(later, elapsed(mesh, 3), atol=5e-3)
    for depart, text in ((0, "expected a date"), ("2026-03-01", "earlier than the mesh's")):
        with pytest.raises(oum.InputError, match=text):
            oum.Solver(mesh, speed="v", depart=depart)


@pytest.mark.parametrize("depart", ["noon", [1, 2], np.nan, np.datetime64("NaT")])
def test_a_bad_departure(grid, depart):
    with pytest.raises(oum.InputError, match="depart"):
        oum.Solver(grid, depart=depart)
