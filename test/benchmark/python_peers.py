"""Times the Python package beside its peers, each on its own kind of problem.

    pip install . potpourri3d pygeodesic scikit-fmm fim-python ttcrpy
    python test/benchmark/python_peers.py [--runs N] [--command build/oum]

A peer that is not installed is left out. The output is a Markdown table.
"""

import argparse
import contextlib
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from typing import Any

os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np
from scipy.spatial import ConvexHull

import ordered_upwind as oum

Array = np.ndarray
# Does the set-up, and returns a function that solves.
Method = Callable[[], Callable[[], Any]]
# Its name, its exact values, and the methods with ours first.
Problem = tuple[str, Array, dict[str, Method]]


def ours(mesh: Callable[[], oum.Mesh], source: int, **cost: Any) -> dict[str, Method]:
    def set_up() -> Callable[[], Array]:
        solver = oum.Solver(mesh(), **cost)
        return lambda: solver.solve(from_=source).values

    return {"ordered_upwind": set_up}


def bumpy_ball(count: int) -> tuple[Array, Array]:
    steps = np.arange(count) + 0.5
    z, angle = 1 - 2 * steps / count, np.pi * (1 + 5**0.5) * steps
    points = np.c_[np.sqrt(1 - z * z) * np.cos(angle), np.sqrt(1 - z * z) * np.sin(angle), z]
    triangles = ConvexHull(points).simplices
    is_inward = np.linalg.det(points[triangles]) < 0
    triangles[is_inward] = triangles[is_inward, ::-1]
    return points * (1 + 0.3 * np.sin(4 * points).prod(axis=1, keepdims=True)), triangles


def geodesics() -> Iterator[Problem]:
    from pygeodesic.geodesic import PyGeodesicAlgorithmExact

    points, triangles = bumpy_ball(40000)

    def exact() -> Callable[[], Array]:
        algorithm = PyGeodesicAlgorithmExact(points, triangles)
        return lambda: algorithm.geodesicDistances(np.array([0]), None)[0]

    def heat() -> Callable[[], Array]:
        solver = potpourri3d.MeshHeatMethodDistanceSolver(points, triangles)
        return lambda: solver.compute_distance(0)

    def marching() -> Callable[[], Array]:
        solver = potpourri3d.MeshFastMarchingDistanceSolver(points, triangles)
        return lambda: solver.compute_distance([[(0, [])]])

    methods = ours(lambda: oum.Mesh(points, triangles), 0) | {"pygeodesic": exact}
    with contextlib.suppress(ImportError):
        import potpourri3d

        methods |= {"potpourri3d, heat": heat, "potpourri3d, marching": marching}
    yield "distances on a bumpy ball", exact()(), methods


def gradient(shape: tuple[int, ...]) -> Problem:
    """The speed rises along the last axis, and the source is a corner of the unit box."""
    import skfmm

    step = 1 / (shape[0] - 1)
    points = np.moveaxis(np.indices(shape), 0, -1) * step
    speed = 1 + points[..., -1]
    exact = np.arccosh(1 + (points**2).sum(axis=-1) / (2 * speed))
    # It starts from a level set and not a point, so it is given the true front at three cells.
    start = 3 * step

    def solve() -> Array:
        times = skfmm.travel_time(exact - start, speed, dx=step)
        return np.where(exact < start, exact, times + start)

    methods = ours(lambda: oum.Mesh.grid(shape, step), 0, speed=speed)
    return f"a smooth speed on a {len(shape)}D grid", exact, methods | {"scikit-fmm": lambda: solve}


def grids() -> Iterator[Problem]:
    yield gradient((701, 701))
    yield gradient((51, 51, 51))


def unit_cube(count: int) -> tuple[Array, Array]:
    mesh = oum.Mesh.grid((count,) * 3, 1 / (count - 1))
    return mesh.points.reshape(-1, 3).copy(), mesh.simplices.copy()


def tensors() -> Iterator[Problem]:
    """The metric is that of a warp which takes the cube to a box, where rays are straight."""
    with contextlib.redirect_stdout(sys.stderr):
        from fimpy import create_fim_solver

    def warp(points: Array) -> Array:
        bump = 0.15 * np.sin(np.pi * points).prod(axis=1, keepdims=True)
        return (points + bump * (1, -1, 0.5)) * (1, 3, 3)

    points, cells = unit_cube(25)
    centres = points[cells].mean(axis=1)
    slopes = np.stack([warp(centres + d) - warp(centres - d) for d in 1e-6 * np.eye(3)], -1) / 2e-6
    metric = slopes.transpose(0, 2, 1) @ slopes
    inverse = np.linalg.inv(metric)

    def fim() -> Callable[[], Array]:
        solver = create_fim_solver(points, cells, inverse, device="cpu")
        return lambda: solver.comp_fim(np.array([0]), np.array([0.0]))

    methods = ours(lambda: oum.Mesh(points, cells), 0, metric=metric) | {"fim-python": fim}
    yield "a tensor for each tetrahedron", np.linalg.norm(warp(points), axis=1), methods


def layers() -> Iterator[Problem]:
    """The speed is 1 down to a depth of 0.25 and 2 below, so there is a head wave."""
    from ttcrpy.tmesh import Mesh3d

    points, cells = unit_cube(21)
    speed = np.where(points[cells, 2].mean(axis=1) < 0.25, 1.0, 2.0)
    offset, depth = np.hypot(points[:, :1], points[:, 1:2]), points[:, 2:]
    entry = offset * np.linspace(0, 1, 2001)  # where a ray may enter the fast layer
    refracted = np.hypot(entry, 0.25) + np.hypot(offset - entry, depth - 0.25) / 2
    legs = 0.5 - depth
    head = np.where(offset > legs / 3**0.5, offset / 2 + legs * 3**0.5 / 2, np.inf)
    above = np.minimum(np.hypot(offset, depth), head)
    exact = np.where(depth < 0.25, above, refracted.min(axis=1, keepdims=True)).ravel()

    def ttcr(method: str) -> Callable[[], Array]:
        mesh = Mesh3d(points, cells, method=method, tt_from_rp=False)
        mesh.set_slowness(1 / speed)

        def solve() -> Array:
            mesh.raytrace(points[:1], points[-1:])
            return mesh.get_grid_traveltimes()[: len(points)]

        return solve

    methods = ours(lambda: oum.Mesh(points, cells), 0, speed=speed)
    methods["ttcrpy, sweeping"] = lambda: ttcr("FSM")
    methods["ttcrpy, shortest paths"] = lambda: ttcr("SPM")
    yield "two layers of tetrahedra", exact, methods


def timed(
    work: Callable[[], Any], clock: Callable[[], float] = time.process_time
) -> tuple[Any, float]:
    start = clock()
    return work(), clock() - start


def measure(problem: Problem, runs: int) -> None:
    title, exact, methods = problem
    seconds: dict[str, list[tuple[float, float]]] = {name: [] for name in methods}
    errors = {}
    for _ in range(runs):
        for name, method in methods.items():
            solve, set_up = timed(method)
            values, first = timed(solve)
            seconds[name].append((set_up + first, timed(solve)[1]))
            errors[name] = abs(values - exact) / exact.mean()
    title += f", {exact.size:,} vertices"
    for name in methods:
        first, again = np.min(seconds[name], axis=0)
        mean, worst = errors[name].mean(), errors[name].max()
        print(f"| {title} | {name} | {first:.2g} | {again:.2g} | {mean:.1e} | {worst:.1e} |")
        title = ""


def compare_with_command(command: str, runs: int) -> None:
    """The command reports the time that its C++ takes to prepare and to solve."""
    points, triangles = bumpy_ball(200000)
    with tempfile.NamedTemporaryFile("w", suffix=".off") as file:
        file.write(f"OFF\n{len(points)} {len(triangles)} 0\n")
        np.savetxt(file, points)
        np.savetxt(file, triangles, "3 %d %d %d")
        file.flush()
        call = [command, "solve", file.name, "--from", "vertex:0", "--json"]
        times = []
        for _ in range(runs):
            report = json.loads(subprocess.check_output(call))["seconds"]
            _, python = timed(lambda: oum.solve((points, triangles), from_=0), time.perf_counter)
            times.append((python, report["prepare"] + report["solve"]))
    python, compiled = np.min(times, axis=0)
    print(f"\nOne call from arrays / the C++, on {len(points):,} vertices: {python / compiled:.2f}")


def main() -> None:
    parser = argparse.ArgumentParser(description="Times the Python package beside its peers.")
    parser.add_argument("--runs", type=int, default=3, help="of which the shortest time counts")
    parser.add_argument("--command", help="the path of oum, to compare a call with the C++")
    arguments = parser.parse_args()
    print("| Problem | Package | First solve, s | Each further, s | Mean error | Worst |")
    print("|---|---|--:|--:|--:|--:|")
    for problems in (geodesics, grids, tensors, layers):
        try:
            for problem in problems():
                measure(problem, arguments.runs)
        except ImportError as error:
            print(f"Left out {problems.__name__}: {error}", file=sys.stderr)
    if arguments.command:
        compare_with_command(arguments.command, arguments.runs)


if __name__ == "__main__":
    main()
