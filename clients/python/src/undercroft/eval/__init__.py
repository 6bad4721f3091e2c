"""Runs several models on the same games or exam: `python -m undercroft.eval --help`."""

from undercroft.eval.command import main

__all__ = ["main"]
