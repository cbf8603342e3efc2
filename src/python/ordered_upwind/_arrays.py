"""Checked conversions of what the user gives. `name` is what an error calls it."""

import math
import numbers
import sys
from collections.abc import Mapping
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from ._core import InputError

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
Shape = tuple[int, ...]

T = TypeVar("T")
A = TypeVar("A", bound=NDArray[Any])


def first_of(name: str, is_faulty: NDArray[np.bool_]) -> str:
    """Such as `speed[3, 1]`, for the first entry that is at fault."""
    index = np.unravel_index(np.argmax(is_faulty), is_faulty.shape)
    return f"{name}[{', '.join(map(str, index))}]" if index else name


def as_array(name: str, value: object) -> NDArray[Any]:
    """An array of real numbers or truth values. What a masked array hides becomes NaN."""
    try:
        array = np.asarray(value)
        if array.dtype == object and all(isinstance(x, numbers.Real) for x in array.flat):
            array = np.array(array.tolist())
    except ValueError:
        raise InputError(f"{name}: its rows differ in length") from None
    if array.dtype.kind not in "biuf":
        kind = type(value).__name__ if array.ndim == 0 else f"an array of {array.dtype.name}"
        raise InputError(f"{name}: expected real numbers, not {kind}")
    if isinstance(value, np.ma.MaskedArray) and np.any(value.mask):
        return np.where(value.mask, np.nan, array)
    return array


def as_floats(name: str, value: object) -> Floats:
    return as_array(name, value).astype(np.float64, copy=False)


def as_finite(name: str, value: object) -> Floats:
    array = as_floats(name, value)
    if (is_faulty := ~np.isfinite(array)).any():
        raise InputError(f"{first_of(name, is_faulty)} is {array[is_faulty][0]}; it must be finite")
    return array


def as_rows(name: str, value: object, *widths: int) -> Floats:
    array = as_finite(name, value)
    if array.ndim != 2 or array.shape[1] not in widths:
        wanted = " or ".join(f"(n, {width})" for width in widths)
        raise InputError(f"{name}: expected the shape {wanted}, not {array.shape}")
    return array


def as_each(name: str, value: object, count: int) -> Floats:
    """`count` finite numbers, from so many or from one."""
    array = as_finite(name, value)
    if array.shape not in ((), (count,)):
        raise InputError(f"{name}: expected one number or {count}, not the shape {array.shape}")
    return np.broadcast_to(array, (count,))


def as_indices(name: str, value: object, count: int) -> Integers:
    """Numbers of vertices, of which there are `count`."""
    array = as_array(name, value)
    if array.dtype == bool:
        raise InputError(f"{name}: expected vertex numbers, not truth values")
    is_faulty = ~((array >= 0) & (array < np.int64(count)))
    if array.dtype.kind == "f":
        is_faulty |= array != np.floor(array)
    if is_faulty.any():
        raise InputError(
            f"{first_of(name, is_faulty)} is {array[is_faulty][0]}, "
            f"but the vertices are numbered from 0 to {count - 1}"
        )
    return array.astype(np.int64, copy=False)


def as_number(name: str, value: object) -> float:
    array = as_floats(name, value)
    if array.ndim > 0 or math.isnan(array):
        raise InputError(f"{name}: expected a number, not {'an array' if array.ndim else 'nan'}")
    return float(array)


def as_size(name: str, value: object, *, may_be_zero: bool = False) -> float:
    number = as_number(name, value)
    if not 0 <= number < math.inf or (number == 0 and not may_be_zero):
        wanted = "0 or more" if may_be_zero else "positive"
        raise InputError(f"{name} must be {wanted} and finite, not {number}")
    return number


def as_count(name: str, value: object, most: int = sys.maxsize) -> int:
    number = as_number(name, value)
    if number < 1 or not number.is_integer():
        raise InputError(f"{name} must be a whole number from 1 up, not {value}")
    return min(int(number), most)


def choose(name: str, value: object, choices: Mapping[Any, T]) -> T:
    for key, meaning in choices.items():
        if np.ndim(np.array(value, dtype=object)) == 0 and key == value:
            return meaning
    raise InputError(f"{name} must be one of {', '.join(map(repr, choices))}, not {value!r}")


def frozen(array: A) -> A:
    """For an array that is kept, and handed out again."""
    array.flags.writeable = False
    return array
