"""Calls the Shockwise command line from Python, and returns pandas data frames.

from shockwise import shockwise
fit = shockwise("svar", macro, variables=["gap", "infl"], lags=4, identify={"scheme": "hc-kml"})
print(fit["arrays"]["irf"])

The Python package is built with a copy of this file, and uses every function but the first.
"""

from __future__ import annotations

import datetime
import json
import os
import shutil
import subprocess
import tempfile
import warnings
from typing import Any, Iterable, Mapping

import numpy as np
import pandas as pd


def shockwise(
    estimator: str, data: Any, *, flags: Iterable[str] = (), command: str | None = None, **options: Any
) -> dict[str, Any]:
    """Fits a model to a data frame, an array or a file. Options are named as in a spec; write `from` as `from_`."""
    program = locate(command or os.environ.get("SHOCKWISE") or "shockwise")
    with tempfile.TemporaryDirectory() as folder:
        args = [program, "fit", estimator, *write_data(data, folder), *write_spec(options, folder), "--json", *flags]
        run = subprocess.run(args, capture_output=True, encoding="utf-8")
    if run.returncode != 0:
        raise (ValueError if run.returncode == 2 else RuntimeError)(run.stderr.strip())
    result = read_result(run.stdout)
    for found in result["warnings"].itertuples():
        warnings.warn(f"{found.code}: {found.message}", stacklevel=2)
    return result


def locate(command: str) -> str:
    program = shutil.which(command)
    if program is None:
        raise FileNotFoundError("Shockwise was not found. Put it on the path, or set SHOCKWISE.")
    return program


def write_data(data: Any, folder: str) -> list[str]:
    """The arguments that name the data. Python prints a float with all the digits that it takes to read it back."""
    if isinstance(data, (str, os.PathLike)):
        return [os.fspath(data)]
    if isinstance(data, (list, tuple)) and all(isinstance(path, (str, os.PathLike)) for path in data):
        return [os.fspath(path) for path in data]
    frame = pd.DataFrame(data)
    if isinstance(data, np.ndarray) and data.dtype.names is None:
        frame.columns = [f"column{j + 1}" for j in range(frame.shape[1])]
    frame = _with_index(frame).apply(_plain_column)
    path = os.path.join(folder, "data.csv")
    frame.to_csv(path, index=False, encoding="utf-8")
    # A header of numbers would be taken for a row of data.
    return [path] if all(isinstance(name, str) for name in frame) else [path, "--data.header-row", "1"]


def _with_index(frame: pd.DataFrame) -> pd.DataFrame:
    """Makes columns of the levels of the index that hold dates or have a name."""
    frame = frame.copy()
    for level in map(frame.index.get_level_values, range(frame.index.nlevels)):
        is_dated = level.inferred_type in ("period", "date", "datetime", "datetime64") or (
            level.name is None and level.inferred_type == "string" and level.str.match(r"\d{4}").all()
        )
        name = "date" if is_dated else level.name
        if name is not None and name not in frame:
            frame.insert(0, name, level)
    return frame.reset_index(drop=True)


def _plain_column(column: pd.Series[Any]) -> pd.Series[Any]:
    if isinstance(column.dtype, pd.PeriodDtype):
        return column.astype(object).map(_period_text, na_action="ignore")
    if column.dtype.kind == "M":
        return column.dt.tz_localize(None)
    return column.astype(float) if column.dtype.kind in "bf" else column


def _period_text(period: pd.Period) -> str:
    """A week or a fiscal period goes by its last day, since its own name is not the calendar's."""
    return str(period if period.freqstr in ("M", "Q-DEC", "A-DEC", "Y-DEC") else period.asfreq("D", how="end"))


def plain(value: Any) -> Any:
    """An option as JSON can hold it. NaN and NA become null."""
    if isinstance(value, Mapping):
        return {str(key): plain(item) for key, item in value.items()}
    if isinstance(value, (list, tuple, range)):
        return [plain(item) for item in value]
    if isinstance(value, np.datetime64):
        return plain(pd.Timestamp(value))
    if hasattr(value, "tolist"):
        return plain(value.tolist())
    if pd.isna(value) is True:
        return None
    if isinstance(value, pd.Period):
        return _period_text(value)
    return value.strftime("%Y-%m-%d") if isinstance(value, datetime.date) else value


def write_spec(options: Mapping[str, Any], folder: str) -> list[str]:
    path = os.path.join(folder, "spec.json")
    with open(path, "w", encoding="utf-8") as file:
        json.dump({name.rstrip("_"): plain(value) for name, value in options.items()}, file, allow_nan=False)
    return ["--spec", path]


def read_result(text: str) -> dict[str, Any]:
    result: dict[str, Any] = json.loads(text)
    for table in ("parameters", "tests", "warnings"):
        result[table] = pd.DataFrame(result[table])
    result["statistics"] = pd.Series(result["statistics"], dtype=float)
    result["arrays"] = {name: _long(array) for name, array in result["arrays"].items()}
    return result


def _long(array: dict[str, Any]) -> pd.DataFrame:
    """A row for each combination of labels, with the value, its standard error, and bands such as lower68."""
    columns = {"value": array["values"], "stdError": array.get("stdErrors")}
    for band in array.get("bands", []):
        columns.update({f"{end}{100 * band['level']:g}": band[end] for end in ("lower", "upper")})
    index = pd.MultiIndex.from_product([array["labels"][dim] for dim in array["dims"]], names=array["dims"])
    numbers = {name: np.array(nested, dtype=float).ravel() for name, nested in columns.items() if nested is not None}
    return pd.concat([index.to_frame(index=False), pd.DataFrame(numbers)], axis=1)
