"""From keywords to the cost of the compiled library."""

import os
from typing import Literal, TypedDict

from numpy.typing import ArrayLike

from . import _core
from ._arrays import as_number, as_rows
from ._core import InputError
from ._fields import Field, FieldReader, Kind
from ._mesh import FileName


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
    depart: float | None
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


def cost_of(options: SolverOptions, reader: FieldReader) -> _core.Cost:
    cost = _core.Cost()
    for name, kind in _FIELDS.items():
        if (value := options.get(name)) is not None:
            setattr(cost, name, reader.field(name, value, kind))
    if isinstance(profile := options.get("profile"), str | os.PathLike):
        cost.read_profile(os.fsencode(profile))
    elif profile is not None:
        cost.set_profile(as_rows("profile", profile, 2).tolist())
    if (polar := options.get("polar")) is not None:
        cost.set_polar(as_rows("polar", polar, 3).tolist())
    cost.allows_strong_drift = bool(options.get("allow_strong_drift"))
    if (departure := options.get("depart")) is not None:
        cost.departure = as_number("depart", departure)
        for name, (first, _) in reader.spans.items():
            if cost.departure < first:
                raise InputError(f"depart: {departure} is before the first step of {name}, {first}")
    return cost
