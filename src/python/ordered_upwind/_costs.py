"""From keywords to the cost of the compiled library."""

import os
from typing import Literal, TypedDict

from numpy.typing import ArrayLike

from . import _core
from ._arrays import as_rows
from ._core import InputError
from ._fields import Field, FieldReader, Kind
from ._mesh import FileName, Mesh
from ._messages import warn
from ._times import Moment, as_departure


class SolverOptions(TypedDict, total=False):
    """The keywords of a cost and a method, which mean what the command's options do."""

    speed: "Field | None"
    speeds: "Field | None"
    metric: "Field | None"
    box: "Field | None"
    profile: FileName | ArrayLike | None
    slope: "Field | None"
    weight: "Field | None"
    polar: FileName | ArrayLike | None
    axis: "Field | None"
    axis2: "Field | None"
    drift: "Field | None"
    wind: "Field | None"
    allow_strong_drift: bool
    depart: Moment | None
    scheme: Literal["guided", "classic"]
    order: Literal[1, 2]
    threads: int | None


_FIELDS = {
    "speed": Kind.NUMBER,
    "speeds": Kind.VECTOR,
    "metric": Kind.MATRIX,
    "box": Kind.VECTOR,
    "slope": Kind.VECTOR,
    "weight": Kind.NUMBER,
    "axis": Kind.VECTOR,
    "axis2": Kind.VECTOR,
    "drift": Kind.VECTOR,
    "wind": Kind.VECTOR,
}


def cost_of(options: SolverOptions, mesh: Mesh) -> _core.Cost:
    cost, reader = _core.Cost(), FieldReader(mesh._numbering)
    for name, kind in _FIELDS.items():
        if (value := options.get(name)) is not None:
            setattr(cost, name, reader.field(name, value, kind))
    if isinstance(profile := options.get("profile"), str | os.PathLike):
        warn(cost.read_profile(os.fsencode(profile)))
    elif profile is not None:
        cost.set_profile(as_rows("profile", profile, 2).tolist())
    if isinstance(polar := options.get("polar"), str | os.PathLike):
        cost.read_polar(os.fsencode(polar))
    elif polar is not None:
        cost.set_polar(as_rows("polar", polar, 3).tolist())
    cost.allows_strong_drift = bool(options.get("allow_strong_drift"))
    if departure := _departure_of(options, mesh):
        cost.departure = departure.time
    return cost


def _departure_of(options: SolverOptions, mesh: Mesh) -> _core.Departure | None:
    """Forecasts were read from the mesh's departure on, so the solver's must fit that one."""
    given, own = as_departure(options.get("depart")), mesh._departure
    if given and own and given.is_date != own.is_date:
        raise InputError(
            f"depart: expected a {'date' if own.is_date else 'number'}, like the mesh's"
        )
    if given and own and given.time < own.time:
        raise InputError("depart: it is earlier than the mesh's, from which forecasts were read")
    return given or own
