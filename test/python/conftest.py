import numpy as np
import pytest
from scipy.spatial import ConvexHull, Delaunay

import ordered_upwind as oum


@pytest.fixture(scope="session")
def square():
    """Scattered points of the unit square in no order, its corners first, and their triangles."""
    inner = np.random.default_rng(1).uniform(0.02, 0.98, (400, 2))
    points = np.vstack([[(0, 0), (1, 0), (1, 1), (0, 1)], inner])
    return points, Delaunay(points).simplices


@pytest.fixture(scope="session")
def sphere():
    """Evenly spread points of the unit sphere, and their triangles."""
    steps = np.arange(3000) + 0.5
    z, angle = 1 - 2 * steps / len(steps), np.pi * (1 + 5**0.5) * steps
    points = np.c_[np.sqrt(1 - z * z) * np.cos(angle), np.sqrt(1 - z * z) * np.sin(angle), z]
    return points, ConvexHull(points).simplices


@pytest.fixture(scope="session")
def grid():
    """The rectangle from (0, 0) to (2, 1)."""
    return oum.Mesh.grid((41, 21), 0.05)


@pytest.fixture(scope="session")
def box():
    """The box from (0, 0, 0) to (1, 0.8, 0.6)."""
    return oum.Mesh.grid((11, 9, 7), 0.1)
