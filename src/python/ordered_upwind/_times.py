"""Moments, as numbers or as dates. A date counts the seconds since 1970 in UTC."""

import datetime
from typing import TypeAlias

import numpy as np

from . import _core
from ._arrays import Floats, as_finite
from ._core import InputError

Moment: TypeAlias = float | str | datetime.date | np.datetime64


def is_of_dates(value: object) -> bool:
    return isinstance(value, np.ndarray | np.datetime64) and value.dtype.kind == "M"


def as_times(name: str, value: object) -> Floats:
    """From numbers, or from NumPy's dates."""
    if is_of_dates(value):
        value = (np.asarray(value) - np.datetime64(0, "s")) / np.timedelta64(1, "s")
    return as_finite(name, value)


def as_departure(value: object) -> _core.Departure | None:
    if value is None:
        return None
    if isinstance(value, datetime.datetime):
        return _core.Departure(value.replace(tzinfo=value.tzinfo or datetime.UTC).timestamp(), True)
    if isinstance(value, str | datetime.date):
        if departure := _core.Departure.parse(str(value)):
            return departure
    elif (time := as_times("depart", value)).ndim == 0:
        return _core.Departure(float(time), is_of_dates(value))
    raise InputError(
        f"depart: expected a number, or a date such as 2026-03-01T06:00Z, not {value!r}"
    )
