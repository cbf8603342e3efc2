"""Threads, signals, and the life of objects."""

import ctypes
import gc
import signal
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import ordered_upwind as oum


def test_threads_share_a_solver(grid):
    solver = oum.Solver(grid, speed="1 + x*y")
    with ThreadPoolExecutor(4) as pool:
        together = list(pool.map(lambda vertex: solver.solve(to=vertex).values, range(16)))
    assert_array_equal(together, [solver.solve(to=vertex).values for vertex in range(16)])


def test_another_thread_runs_and_interrupts():
    """The table would take half an hour. Only a thread that gets the lock can end it sooner."""
    solver = oum.Solver(oum.Mesh.grid((300, 300)), threads=1)
    sites = np.arange(15000)
    timer = threading.Timer(0.3, signal.raise_signal, [signal.SIGINT])
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)  # a shell may ignore it
    try:
        timer.start()
        with pytest.raises(KeyboardInterrupt):
            solver.table(sites)
    finally:
        timer.cancel()
        signal.signal(signal.SIGINT, previous)
    assert solver.solve(to=0).values[3, 4] == pytest.approx(5)


def test_answers_outlive_what_made_them(square):
    solution = oum.solve(square, to=0, speed=lambda x, y: 2, estimate_error=True)
    path, values, error = solution.path(2), solution.values, solution.error
    costs = oum.table(square, oum.vertices([0, 1])).costs
    del solution
    gc.collect()
    oum.solve(square, to=1)  # which would take over memory that was freed
    assert (path.cost, values[2], costs[0, 1]) == pytest.approx((0.5**0.5, 0.5**0.5, 1))
    assert_allclose(error, 0, atol=1e-6)


class HeapUse(ctypes.Structure):
    """glibc's struct mallinfo2."""

    _fields_ = [("counts", ctypes.c_size_t * 10)]


def test_ten_thousand_solves_leak_nothing():
    library = ctypes.CDLL(None)
    if not hasattr(library, "mallinfo2"):
        pytest.skip("the heap is measured through glibc")
    library.mallinfo2.restype = HeapUse
    mesh = oum.Mesh.grid((3, 3))
    solver = oum.Solver(mesh, speed="1 + 0.01*x")

    def memory_after(rounds):
        for i in range(rounds):
            solver.solve(to=i % 9)
            if i % 10 == 0:
                oum.solve((mesh.points.reshape(-1, 2), mesh.simplices), to=0, speed="2").path(8)
                solver.table("vertices", sensitivity=True)
                with pytest.raises(oum.InputError):
                    solver.solve(to=(9, 9))
        gc.collect()
        counts = library.mallinfo2().counts
        return counts[4] + counts[7], sys.getallocatedblocks()

    before, after = memory_after(1000), memory_after(10000)
    assert after[0] - before[0] < 32000  # malloc's least block, once in ten rounds
    assert after[1] - before[1] < 1000
