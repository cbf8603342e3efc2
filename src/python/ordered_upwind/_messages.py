"""Warnings, and the errors that do not come from the compiled library."""

import difflib
import sys
import warnings
from collections.abc import Collection, Iterable
from types import FrameType


class InputWarning(UserWarning):
    """A likely mistake in the input, or a reason to doubt an answer."""


class NoPathError(Exception):
    """There is no path between a point and the set. The message says why."""


def warn(texts: Iterable[str]) -> None:
    """Issues each as coming from the line that called into this package."""
    level = 1
    frame: FrameType | None = sys._getframe()
    while frame and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    for text in texts:
        warnings.warn(text, InputWarning, stacklevel=level)


def check_keywords(function: str, given: Iterable[str], known: Collection[str]) -> None:
    for keyword in given:
        if keyword not in known:
            guesses = difflib.get_close_matches(keyword, known, n=1)
            hint = f"; did you mean '{guesses[0]}'?" if guesses else ""
            raise TypeError(f"{function}() got an unexpected keyword argument '{keyword}'{hint}")
