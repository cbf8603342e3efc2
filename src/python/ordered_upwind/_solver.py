"""A mesh with a cost, and the questions that it answers."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal, TypedDict, Unpack

import numpy as np

from . import _core
from ._arrays import Floats, Integers, as_count, as_number, as_size, choose
from ._core import InputError
from ._costs import SolverOptions, cost_of
from ._fields import Field, FieldReader, Kind
from ._mesh import Mesh
from ._messages import check_keywords, warn
from ._sets import Set, Sites, add_to_set, sites_of
from ._solution import Solution

if TYPE_CHECKING:
    from scipy.sparse import csr_array


class SolveOptions(TypedDict, total=False):
    """The keywords of `Solver.solve()`."""

    to: "Set | None"
    from_: "Set | None"
    exit_cost: "Field"
    max_value: float | None
    stop_at: "Sites | None"
    estimate_error: bool
    tolerance: float | None
    max_vertices: int | None


class TableOptions(TypedDict, total=False):
    """The keywords of `Solver.table()`."""

    starts: "Sites | None"
    ends: "Sites | None"
    max_value: float | None
    entries: Literal["paths", "values"] | None
    sensitivity: bool


@dataclass(frozen=True, eq=False)
class Table:
    """The least costs from each start to each end."""

    costs: "Floats | csr_array[np.float64]"
    """A row for each start, with `inf` where there is no way. Under `max_value` it is sparse."""

    sensitivity: "csr_array[np.float64] | None"
    """The derivatives of `costs.ravel()` by a factor on each cell's weight, if asked for."""


def _sparse(
    entries: tuple[Floats, Integers, Integers], shape: tuple[int, int]
) -> "csr_array[np.float64]":
    from scipy.sparse import csr_array  # which takes longer to import than all the rest

    values, rows, columns = entries
    return csr_array((values, (rows, columns)), shape=shape)


class Solver:
    """A mesh and a cost, ready for any number of questions from any number of threads.

    `mesh` is a `Mesh`, or anything that one is made from. One of `speed`, `speeds`, `metric`,
    `box`, `profile`, `slope`, `weight` and `polar` gives the speed profile; with none, the
    speed is 1.
    """

    def __init__(self, mesh: Any, **options: Unpack[SolverOptions]) -> None:
        check_keywords("Solver", options, SolverOptions.__annotations__)
        scheme = options.get("scheme", "guided")
        is_classic = choose("scheme", scheme, {"guided": False, "classic": True})
        order = choose("order", options.get("order", 2), {1: 1, 2: 2})
        threads = options.get("threads")
        threads = 0 if threads is None else as_count("threads", threads, most=1024)
        self.mesh = mesh if isinstance(mesh, Mesh) else Mesh(mesh)
        cost = cost_of(options, self.mesh)
        self._solver = _core.Solver(self.mesh._input, cost, is_classic, order, threads)
        self._warnings = self._solver.warnings()
        warn(self._warnings)

    def _warn(self, texts: list[str]) -> None:
        """An answer repeats the solver's warnings, which have been issued already."""
        warn(text for text in texts if text not in self._warnings)

    def solve(self, **options: Unpack[SolveOptions]) -> Solution:
        """The least cost of travel from each vertex `to` a set, or `from_` a set to each vertex.

        A set is a point (x, y), a vertex number, an array of either, a mask, a condition, one of
        the command's texts such as "boundary", or a list of these.
        """
        check_keywords("solve", options, SolveOptions.__annotations__)
        senses = [sense for sense in ("to", "from_") if options.get(sense) is not None]
        if len(senses) != 1:
            raise InputError("give either `to` or `from_`, the set where travel ends or starts")
        reader = FieldReader(self.mesh._numbering, allows_nan=True)  # it is read on the set alone
        target = _core.Set(reader.field("exit_cost", options.get("exit_cost", 0), Kind.NUMBER))
        add_to_set(target, senses[0], options.get(senses[0]), self.mesh)

        query = _core.Query()
        query.is_from = senses[0] == "from_"
        query.estimates_error = bool(options.get("estimate_error"))
        if (max_value := options.get("max_value")) is not None:
            query.max_value = as_number("max_value", max_value)
        if (stop_at := options.get("stop_at")) is not None:
            query.stop_at = sites_of("stop_at", stop_at, self.mesh)
        if (tolerance := options.get("tolerance")) is not None:
            query.tolerance = as_size("tolerance", tolerance)
        if (max_vertices := options.get("max_vertices")) is not None:
            query.max_vertices = as_count("max_vertices", max_vertices)
        answer, values = self._solver.solve(target, query)
        self._warn(answer.warnings())
        return Solution(self.mesh, answer, values)

    def table(self, points: "Sites | None" = None, **options: Unpack[TableOptions]) -> Table:
        """The least costs between all `points`, or from each of `starts` to each of `ends`."""
        check_keywords("table", options, TableOptions.__annotations__)
        first, last = options.get("starts"), options.get("ends")
        if (first is None) != (last is None) or (first is None) == (points is None):
            raise InputError("give either `points`, or both `starts` and `ends`")
        if points is None:
            starts, ends = sites_of("starts", first, self.mesh), sites_of("ends", last, self.mesh)
        else:
            starts = ends = sites_of("points", points, self.mesh)
        shape = len(starts), len(ends)
        if 0 in shape:
            raise InputError("a table needs one start and one end, or more")
        if (max_value := options.get("max_value")) is not None:
            max_value = as_size("max_value", max_value, may_be_zero=True)
        elif shape[0] * shape[1] > _core.max_table_entries:
            raise InputError(
                f"a table of {shape[0]} by {shape[1]} has more than {_core.max_table_entries} "
                "entries; `max_value` makes it sparse"
            )
        kinds = {None: None, "paths": True, "values": False}
        has_paths = choose("entries", options.get("entries"), kinds)
        with_sensitivity = bool(options.get("sensitivity"))
        if with_sensitivity and max_value is not None:
            raise InputError("`sensitivity` needs the whole table, so no `max_value`")

        costs, entries, (values, rows, simplices), warnings = self._solver.table(
            starts, ends if points is None else None, max_value, has_paths, with_sensitivity
        )
        self._warn(warnings)
        sensitivity = None
        if with_sensitivity:
            numbering = self.mesh._numbering
            derivatives = values, rows, numbering.cells_of(simplices)
            sensitivity = _sparse(derivatives, (shape[0] * shape[1], numbering.cell_count))
        return Table(_sparse(entries, shape) if costs is None else costs, sensitivity)
