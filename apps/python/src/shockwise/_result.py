"""The result of a fit. It picks and shows numbers, and computes none."""

from __future__ import annotations

import base64
import html
import tempfile
from typing import Any, Literal, Mapping, Sequence, Union

import pandas as pd

from ._bridge import read_result
from ._exhibits import Figure, Text, draw_figure, make_table, write_results
from ._process import InputError, in_python_words, run
from ._types import Path


class Result(dict[str, Any]):
    """A result's parts, as keys and as attributes. `json` is the text that the command line gave."""

    estimator: str
    options: dict[str, Any]
    sample: dict[str, Any]
    #: Whether the data identify the model: `status`, `summary` and `evidence`.
    verdict: dict[str, Any]
    parameters: pd.DataFrame
    tests: pd.DataFrame
    warnings: pd.DataFrame
    statistics: pd.Series[float]
    #: Long data frames by name, with bands in columns such as `lower90` and `upper90`.
    arrays: dict[str, pd.DataFrame]
    #: With `saveDraws=True`, a row for each draw.
    draws: pd.DataFrame

    def __init__(self, json: str) -> None:
        super().__init__(read_result(json))
        self.json = json

    def __getattr__(self, name: str) -> Any:
        if name not in self:
            raise AttributeError(f"This result has no {name!r}. It has {', '.join(self)}.")
        return self[name]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self]

    def summary(self) -> Text:
        """The main findings and the warnings, as the command line prints them."""
        return self.report()

    def report(self, out: Path | None = None, format: Literal["text", "markdown", "latex", "html"] = "text") -> Text:
        """The report as text. `out` names a folder for one in HTML, with every table and figure."""
        with tempfile.TemporaryDirectory() as folder:
            flags = ["--format", format, *([] if out is None else ["--out", str(out)])]
            done = run(["report", *write_results(self, folder), *flags])
        return Text(f"{in_python_words(done.output)}\n{done.messages}".strip() if format == "text" else done.output)

    def plot(self, file: Path | None = None, **options: Any) -> Figure:
        """A figure, by default of the responses. The options are those of `shockwise.plot`."""
        return draw_figure({"results": self, "file": file, **options})

    def table(self, file: Path | None = None, **options: Any) -> Text:
        """A table for a paper. The options are those of `shockwise.table`."""
        return make_table({"results": self, "file": file, **options})

    def _lines(self) -> list[str]:
        sample, verdict = self.get("sample", {}), self.get("verdict")
        span = [f"{sample['from']} to {sample['to']}"] if "from" in sample else []
        rows = [f"{sample['observations']} observations"] if "observations" in sample else []
        return [
            self.get("title", self.estimator),
            ", ".join([self.estimator, *span, *rows]),
            *([f"Verdict: {verdict['status']}. {verdict['summary']}"] if verdict else []),
            *(f"Warning ({found.code}): {found.message}" for found in self.warnings.itertuples()),
            *([f"Arrays: {', '.join(self.arrays)}"] if self.arrays else []),
        ]

    def __repr__(self) -> str:
        return "\n".join([*self._lines(), "See summary() for the findings."])

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(repr(self))

    def _repr_html_(self) -> str:
        title, *lines = [html.escape(line) for line in self._lines()]
        parts = [f"<h4>{title}</h4>", *(f"<p>{line}</p>" for line in lines)]
        if len(self.parameters) > 0:
            parts.append(self.parameters.to_html(index=False, na_rep="", max_rows=30))
        if "irf" in self.arrays:
            try:
                svg = base64.b64encode(self.plot().svg.encode()).decode()
                parts.append(f'<img alt="Impulse responses" src="data:image/svg+xml;base64,{svg}">')
            except InputError as refusal:
                parts.append(f"<p>{html.escape(str(refusal))}</p>")
        return "\n".join(parts)


Results = Union[Result, Sequence[Result], Mapping[str, Result]]
