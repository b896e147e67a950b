"""The calls that give a result. The generated functions come here too."""

from __future__ import annotations

import os
import re
import tempfile
from typing import Any, Callable, Iterable

import pandas as pd

from ._bridge import write_data
from ._exhibits import write_results
from ._options import Options, options_schema, spec_of, take_flags, with_categories
from ._process import InputError, Run, in_python_words, run, warn
from ._result import Result, Results
from ._types import Data

_RUN_FLAGS = ("out", "workers", "queue", "plugin", "checkpoint", "saveDraws", "saveResponses")


def _as_result(done: Run) -> Result:
    result = Result(done.output)
    for found in result.warnings.fillna("").to_dict("records"):
        warn(f"{found['code']}: " + in_python_words(f"{found['message']} {found.get('remedy', '')}".strip()))
    # What the command line says before the result's own warnings is in no result.
    remark = re.split(r"(?m)^(?:Warning \(|Report: )", done.messages)[0].strip()
    if remark:
        warn(remark)
    return result


def _compute(subject: Callable[[str], list[str]], kind: str, name: object, given: Options, data: Any = None) -> Result:
    """`subject` writes what it needs into a folder, and gives the command's first arguments."""
    options = {key.rstrip("_"): value for key, value in given.items()}
    command, progress = options.pop("command", None), options.pop("progress", None)
    with tempfile.TemporaryDirectory() as folder:
        draws = os.path.join(folder, "draws.csv")
        if options.get("saveDraws") is True:
            options["saveDraws"] = draws
        flags = [*take_flags(options, _RUN_FLAGS), *options.pop("flags", ())]
        schema = options_schema(kind, name, flags, command)
        spec = spec_of(with_categories(options, data, schema), schema, folder)
        result = _as_result(run([*subject(folder), *spec, "--json", *flags], command, progress))
        if os.path.exists(draws):
            result["draws"] = pd.read_csv(draws, float_precision="round_trip")
    return result


def fit_model(estimator: str, arguments: Options) -> Result:
    data = arguments.pop("data", None)
    if data is None:
        raise InputError("`data` must be a data frame, an array or the path of a file.")
    return _compute(
        lambda folder: ["fit", estimator, *write_data(data, folder)], "estimators", estimator, arguments, data
    )


def shockwise(
    estimator: str, data: Data, *, flags: Iterable[str] = (), command: str | None = None, **options: Any
) -> Result:
    """Fits any estimator by its name. Give `plugin` the path or package of one that does not come with Shockwise.

    The options are those of an estimator's own function, such as `svar`. `flags` go to the command line as they are.
    `command`, or else the environment variable SHOCKWISE, names another program to run.
    """
    return fit_model(estimator, {"data": data, "flags": flags, "command": command, **options})


def simulate(study: str | Result, data: Data | None = None, **options: Any) -> Result:
    """Runs a Monte Carlo study by its name, or on samples drawn from a fit, which needs its `data` too."""
    if isinstance(study, Result) and data is None:
        raise InputError("A study of a fit needs the fit's `data` too.")

    def subject(folder: str) -> list[str]:
        return [
            "simulate",
            *([study] if isinstance(study, str) else write_results(study, folder) + write_data(data, folder)),
        ]

    return _compute(subject, "studies", study, options)


def calculate(calculation: str, **options: Any) -> Result:
    """Runs a calculation that needs no data, such as `filter-distortion`."""
    return _compute(lambda _: ["run", calculation], "commands", calculation, options)


def compare(results: Results) -> Result:
    """Ranks Bayesian fits by their marginal densities. The keys of a dict name them."""
    with tempfile.TemporaryDirectory() as folder:
        return _as_result(run(["compare", *write_results(results, folder), "--json"]))
