"""Structural VARs, local projections and instrumental variables, with a verdict on identification.

Each estimator has a function, such as `svar`, and each scheme one that starts with `id_`. `shockwise` fits any
estimator by its name, a plugin's included.
"""

from . import _generated
from ._calls import calculate, compare, shockwise, simulate
from ._exhibits import Figure, Text
from ._generated import *  # noqa: F401, F403
from ._process import InputError, ShockwiseWarning
from ._result import Result

__all__ = ["Figure", "InputError", "Result", "ShockwiseWarning", "Text"]
__all__ += ["calculate", "compare", "shockwise", "simulate"]
__all__ += _generated.__all__
