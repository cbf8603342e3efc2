"""One call from a mesh to an answer."""

from collections.abc import Mapping
from typing import Any, Unpack

from ._core import InputError
from ._costs import SolverOptions
from ._mesh import Mesh, MeshOptions
from ._messages import check_keywords
from ._sets import Sites
from ._solution import Solution
from ._solver import SolveOptions, Solver, Table, TableOptions


class AllSolveOptions(MeshOptions, SolverOptions, SolveOptions, total=False):
    pass


class AllTableOptions(MeshOptions, SolverOptions, TableOptions, total=False):
    pass


def _pick(options: Mapping[str, Any], keywords: type) -> dict[str, Any]:
    return {name: value for name, value in options.items() if name in keywords.__annotations__}


def _solver_for(mesh: Any, options: Mapping[str, Any], question: type) -> Solver:
    making = _pick(options, MeshOptions)
    shared = SolverOptions.__annotations__ | question.__annotations__
    if not isinstance(mesh, Mesh):
        mesh = Mesh(mesh, **making)
    elif late := [name for name in making if name not in shared]:
        raise InputError(
            f"`{late[0]}` makes a mesh, so it goes to Mesh(); this one is made already"
        )
    return Solver(mesh, **_pick(options, SolverOptions))


def solve(mesh: Any, **options: Unpack[AllSolveOptions]) -> Solution:
    """The least cost between every vertex and a set: `solve((points, cells), to=0, speed=2)`.

    It takes the keywords of `Mesh`, `Solver` and `Solver.solve()`.
    """
    check_keywords("solve", options, AllSolveOptions.__annotations__)
    return _solver_for(mesh, options, SolveOptions).solve(**_pick(options, SolveOptions))


def table(mesh: Any, points: "Sites | None" = None, **options: Unpack[AllTableOptions]) -> Table:
    """The least costs between many points: `table("rock.msh", stations, speed=speeds)`.

    It takes the keywords of `Mesh`, `Solver` and `Solver.table()`.
    """
    check_keywords("table", options, AllTableOptions.__annotations__)
    return _solver_for(mesh, options, TableOptions).table(points, **_pick(options, TableOptions))
