"""Calls the Shockwise command line from Python, and returns pandas data frames.

from shockwise import shockwise
fit = shockwise("svar", macro, variables=["gap", "infl"], lags=4, identify={"scheme": "hc-kml"})
print(fit["arrays"]["irf"])
"""

import json
import os
import shutil
import subprocess
import tempfile
import warnings

import numpy as np
import pandas as pd


def shockwise(estimator, data, *, flags=(), command=None, **options):
    """Fits a model to a data frame or a file. Options are named as in a spec file; write `from` as `from_`."""
    program = shutil.which(command or os.environ.get("SHOCKWISE", "shockwise"))
    if program is None:
        raise FileNotFoundError("Shockwise was not found. Put it on the path, or set SHOCKWISE.")
    with tempfile.TemporaryDirectory() as folder:
        if isinstance(data, pd.DataFrame):
            frame, data = data, os.path.join(folder, "data.csv")
            is_dated = isinstance(frame.index, (pd.DatetimeIndex, pd.PeriodIndex)) or frame.index.name == "date"
            if is_dated and "date" not in frame:
                frame = frame.rename_axis("date").reset_index()
            frame.to_csv(data, index=False)
        spec = os.path.join(folder, "spec.json")
        with open(spec, "w", encoding="utf-8") as file:
            # NumPy's arrays and numbers, and pandas' indexes, all have tolist().
            json.dump({name.rstrip("_"): value for name, value in options.items()}, file, default=lambda x: x.tolist())
        args = [program, "fit", estimator, os.fspath(data), "--spec", spec, "--json", *flags]
        run = subprocess.run(args, capture_output=True, encoding="utf-8")
    if run.returncode != 0:
        raise (ValueError if run.returncode == 2 else RuntimeError)(run.stderr.strip())

    result = json.loads(run.stdout)
    for found in result["warnings"]:
        warnings.warn(f"{found['code']}: {found['message']}", stacklevel=2)
    for table in ("parameters", "tests", "warnings"):
        result[table] = pd.DataFrame(result[table])
    result["statistics"] = pd.Series(result["statistics"], dtype=float)
    result["arrays"] = {name: _long(array) for name, array in result["arrays"].items()}
    return result


def _long(array):
    """A row for each combination of labels, with the value, its standard error, and bands such as lower68."""
    columns = {"value": array["values"], "stdError": array.get("stdErrors")}
    for band in array.get("bands", []):
        columns.update({f"{end}{100 * band['level']:g}": band[end] for end in ("lower", "upper")})
    index = pd.MultiIndex.from_product([array["labels"][dim] for dim in array["dims"]], names=array["dims"])
    numbers = {name: np.array(nested, dtype=float).ravel() for name, nested in columns.items() if nested is not None}
    return pd.concat([index.to_frame(index=False), pd.DataFrame(numbers)], axis=1)
