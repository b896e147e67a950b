"""The types of the arguments."""

import datetime
import os
from typing import Any, Mapping, Sequence, TypeVar, Union

import numpy as np
import pandas as pd

T = TypeVar("T")

Path = Union[str, "os.PathLike[str]"]
Array = Union["np.ndarray[Any, Any]", "pd.Series[Any]", "pd.Index[Any]", pd.DataFrame]
Data = Union[Array, Mapping[str, Any], Path, Sequence[Path]]
Date = Union[str, int, datetime.date, pd.Period]
Group = Mapping[str, Any]
Many = Union[T, Sequence[T], Array]
