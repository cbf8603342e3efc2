"""Draws the four figures of doc/pictures.md into the current folder."""

import pathlib
from collections import Counter
from itertools import combinations

import numpy as np
from numpy.linalg import norm
from numpy.typing import ArrayLike
from scipy.spatial import Delaunay

Array = np.ndarray
INK, GREY, RED, BLUE = "#222222", "#b0b0b0", "#d62718", "#1f5fa8"
PALE_BLUE, PALE_YELLOW = "#dbe8f6", "#fdf0c2"


class Figure:
    """A drawing of 640 pixels across, with y upwards."""

    def __init__(self, title: str, left: float, right: float, bottom: float, top: float) -> None:
        self.title, self.corner, self.scale = title, np.array([left, top]), 640 / (right - left)
        self.height = round((top - bottom) * self.scale)
        self.parts: list[str] = []

    def pixels(self, points: ArrayLike) -> Array:
        return ((np.asarray(points) - self.corner) * (self.scale, -self.scale)).round(1)

    def line(self, points: ArrayLike, colour: str, width: float = 1, **style: str) -> None:
        text = " ".join(f"{x:g},{y:g}" for x, y in self.pixels(points))
        self.parts.append(
            f'<polyline points="{text}" stroke="{colour}" stroke-width="{width}" '
            f'fill="{style.get("fill", "none")}" stroke-dasharray="{style.get("dashes", "none")}"/>'
        )

    def arrow(self, start: ArrayLike, end: ArrayLike, colour: str, width: float = 2) -> None:
        tip = np.asarray(end)
        back = (start - tip) / norm(start - tip) * (6 + 2 * width) / self.scale
        side = 0.36 * np.array([-back[1], back[0]])
        self.line([start, tip + back], colour, width)
        self.line([tip, tip + back + side, tip + back - side], "none", fill=colour)

    def dot(self, point: ArrayLike, fill: str, radius: float = 4, rim: str = INK) -> None:
        x, y = self.pixels(point)
        self.parts.append(f'<circle cx="{x}" cy="{y}" r="{radius}" fill="{fill}" stroke="{rim}"/>')

    def label(self, point: ArrayLike, text: str, colour: str = INK) -> None:
        x, y = self.pixels(point)
        for paint in ('fill="white" stroke="white" stroke-width="5"', f'fill="{colour}"'):
            self.parts.append(f'<text x="{x}" y="{y}" {paint}>{text}</text>')

    def save(self, name: str) -> None:
        start = (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="640" height="{self.height}" '
            f'viewBox="0 0 640 {self.height}" font-family="sans-serif" font-size="14" '
            f'stroke-linejoin="round" stroke-linecap="round">\n<title>{self.title}</title>\n'
            '<rect width="100%" height="100%" fill="white"/>'
        )
        pathlib.Path(name).write_text("\n".join([start, *self.parts, "</svg>\n"]), "utf-8")


def unit(degrees: ArrayLike) -> Array:
    return np.stack([np.cos(np.radians(degrees)), np.sin(np.radians(degrees))], axis=-1)


CIRCLE = unit(np.arange(0, 361, 3))
# Takes the unit circle to the speed profile of the first three figures.
PROFILE = np.array([3 * unit(25), unit(115)])


def speed_profile() -> None:
    figure = Figure("A speed profile", -3.5, 5.3, -1.8, 2.6)
    figure.line(CIRCLE @ PROFILE, BLUE, 2, fill=PALE_BLUE)
    for direction in unit(np.arange(0, 360, 30)):
        figure.arrow((0, 0), direction / norm(direction @ np.linalg.inv(PROFILE)), "#8fb0d6", 1)
    descent, along = unit(80), unit(-10)
    best = PROFILE @ descent / norm(PROFILE @ descent) @ PROFILE
    foot = descent * (best @ descent)
    figure.line([foot - 2.6 * along, foot + 4.6 * along], INK, 1, dashes="5 4")
    figure.arrow((0, 0), foot, INK)
    figure.arrow((0, 0), best, RED, 3)
    figure.dot((0, 0), "white")
    figure.label(np.add(foot, (-1.2, 0.35)), "the value falls fastest this way")
    figure.label(np.add(best, (0.2, 0.12)), "the best velocity", RED)
    figure.label((3.2, 0.85), "a line of equal value")
    figure.label((0.5, -1.2), "the speed profile", BLUE)
    figure.save("speed_profile.svg")


def lattice(columns: int, rows: int, seed: int) -> tuple[Array, Array]:
    i, j = np.mgrid[-2 : columns + 2, -2 : rows + 2].reshape(2, -1)
    points = np.c_[i + j % 2 / 2, 0.87 * j]
    points += np.random.default_rng(seed).uniform(-0.12, 0.12, points.shape)
    return points, Delaunay(points).simplices


def crossing(start: Array, direction: Array, edge: Array) -> float:
    """How far along the ray it meets the edge; infinite if it does not."""
    matrix = np.c_[direction, edge[0] - edge[1]]
    distance, share = np.linalg.solve(matrix, edge[0] - start)
    return float(distance) if distance > 1e-9 and 0 <= share <= 1 else np.inf


class March:
    """The moment at which one vertex is updated, on the way to a far point in the west."""

    def __init__(self) -> None:
        self.points, self.cells = lattice(13, 9, seed=40)
        self.target = np.array([-90, -7])
        values = norm((self.points - self.target) @ np.linalg.inv(PROFILE), axis=1)
        self.vertex = np.argmin(norm(self.points - (6.9, 4.3), axis=1))
        self.origin = self.points[self.vertex]
        self.is_accepted = values < values[self.vertex]
        self.is_behind = self.is_accepted[self.cells].all(axis=1)
        sides = [combinations(sorted(cell), 2) for cell in self.cells[self.is_behind]]
        uses = Counter(edge for three in sides for edge in three)
        self.front = self.points[[edge for edge, count in uses.items() if count == 1]]
        self.direction = (self.target - self.origin) / norm(self.target - self.origin)
        distances = [crossing(self.origin, self.direction, edge) for edge in self.front]
        self.facet, self.reach = self.front[np.argmin(distances)], min(distances)
        self.foot = self.origin + self.reach * self.direction

    def draw(self, figure: Figure, is_marked: Array) -> Figure:
        for cell, behind, marked in zip(self.cells, self.is_behind, is_marked, strict=True):
            fill = PALE_BLUE if behind else PALE_YELLOW if marked else "none"
            figure.line(self.points[[*cell, cell[0]]], GREY, fill=fill)
        for edge in self.front:
            figure.line(edge, BLUE, 2)
        return figure

    def finish(self, figure: Figure) -> None:
        for vertex in np.unique(self.cells[self.is_accepted[self.cells].any(axis=1)]):
            figure.dot(self.points[vertex], BLUE if self.is_accepted[vertex] else "white", 3.5)
        figure.arrow(self.origin, self.foot, RED, 2.5)
        figure.dot(self.origin, RED, 5)
        figure.label(np.add(figure.corner, (0.3, -0.5)), "Accepted", BLUE)


def near_front() -> None:
    march = March()
    figure = march.draw(
        Figure("The near front", 0.6, 12.6, 0.4, 8.2), (march.cells == march.vertex).any(axis=1)
    )
    radius = 3 * 1.2
    for edge in march.front:
        if norm(np.linspace(*edge) - march.origin, axis=1).min() < radius:
            figure.line(edge, INK, 5)
    figure.line(march.origin + radius * CIRCLE, INK, 1, dashes="5 4")
    march.finish(figure)
    figure.label(march.origin + radius * unit(-15) + (0.15, 0), "radius Γ·h")
    figure.label(np.add(march.origin, (0.2, -0.35)), "the best step", RED)
    figure.label(np.add(march.origin, (-1.3, 1.35)), "the near front")
    figure.label((11.6, 0.8), "Far")
    figure.save("near_front.svg")


def guided_step() -> None:
    march = March()
    ray = np.linspace(march.origin, march.foot, 200)[1:-1]
    crossed = Delaunay(march.points).find_simplex(ray)
    figure = march.draw(
        Figure("A guided step", 2.9, 9.9, 2.7, 6.3), np.isin(np.arange(len(march.cells)), crossed)
    )
    figure.line(march.facet, INK, 5)
    ring = np.unique(march.cells[(march.cells == march.vertex).any(axis=1)])
    guide = march.points[ring[march.is_accepted[ring]][1]]
    figure.arrow(guide, guide + 1.3 * march.direction, BLUE, 2.5)
    march.finish(figure)
    figure.label(np.add(guide, (-2.4, 0.2)), "a neighbour's characteristic", BLUE)
    figure.label(np.add(march.origin, (0.15, -0.22)), "the ray, aimed the same way", RED)
    figure.save("guided_step.svg")


def points_on_faces() -> None:
    points, cells = lattice(6, 4, seed=5)
    is_fast = points[cells].mean(axis=1) @ (1, -0.5) > 2
    figure = Figure("Points on faces", 0.2, 6, 0.05, 3.2)
    for cell, fast in zip(cells, is_fast, strict=True):
        figure.line(points[[*cell, cell[0]]], GREY, fill=PALE_YELLOW if fast else PALE_BLUE)
    edges = points[sorted({edge for cell in cells for edge in combinations(sorted(cell), 2)})]
    cell = points[cells[np.argmin(norm(points[cells].mean(axis=1) - (3.3, 1.5), axis=1))]]
    west, middle, east = cell[np.argsort(cell[:, 0])]
    origin, patch = (middle + east) / 2, np.array([west, (west + middle) / 2])
    foot = 0.35 * patch[0] + 0.65 * patch[1]
    figure.line(patch, INK, 5)
    for edge in edges:
        figure.dot(edge.mean(axis=0), "white", 3)
    for point in points:
        figure.dot(point, INK, 3.5)
    figure.arrow(origin, foot, RED, 2.5)
    figure.dot(origin, RED, 5)
    figure.label((0.4, 2.85), "a slow material", BLUE)
    figure.label((4.7, 0.3), "a fast material")
    figure.label(np.add(origin, (0.12, -0.03)), "a step across one cell", RED)
    figure.label(np.add(foot, (-0.72, -0.03)), "a patch")
    figure.save("points_on_faces.svg")


if __name__ == "__main__":
    speed_profile()
    near_front()
    guided_step()
    points_on_faces()
