"""Figures, tables and reports, which the command line makes from saved results."""

from __future__ import annotations

import os
import re
import tempfile
from typing import Any, Mapping

from ._bridge import write_data
from ._options import Options, own_schemas, spec_of, take_flags
from ._process import InputError, run, warn
from ._types import Path


class Text(str):
    """Text that shows as it prints."""

    def __repr__(self) -> str:
        return str(self)


def _named(results: Any) -> dict[str, Any]:
    if hasattr(results, "json"):
        results = [results]
    named = dict(results) if isinstance(results, Mapping) else {f"({i + 1})": own for i, own in enumerate(results)}
    if not all(hasattr(own, "json") for own in named.values()):
        raise InputError("Give a result of Shockwise, or a list or dict of them.")
    return {str(name): own for name, own in named.items()}


def write_results(results: Any, folder: str) -> list[str]:
    """The command line calls a result by its file's name."""
    paths = []
    for name, result in _named(results).items():
        paths.append(os.path.join(tempfile.mkdtemp(dir=folder), re.sub(r'[/\\:*?"<>|]', "-", name) + ".json"))
        with open(paths[-1], "w", encoding="utf-8") as file:
            file.write(result.json)
    return paths


def _exhibit(kind: str, arguments: Options, file: Path | None = None, warns: bool = True) -> str:
    options: Options = {**arguments, "out": file}
    results = _named(options.pop("results"))
    if len(results) > 1:
        options.setdefault("names", list(results))
    with tempfile.TemporaryDirectory() as folder:
        if "dataFile" in options:
            options["dataFile"] = write_data(options["dataFile"], folder)[0]
        flags = take_flags(options, ("out", "dpi", "font", "dataFile"))
        done = run([kind, *write_results(results, folder), *spec_of(options, own_schemas()[kind], folder), *flags])
    if done.messages and warns:
        warn(done.messages)
    return done.output


class Figure:
    """A figure, which a notebook shows by itself."""

    def __init__(self, arguments: Options) -> None:
        self._arguments = arguments
        self.svg = _exhibit("plot", arguments)

    def save(self, file: Path) -> None:
        """Writes it as PDF, SVG or PNG, by the file's ending."""
        _exhibit("plot", self._arguments, file, warns=False)

    def show(self) -> None:
        """Opens it in a window of matplotlib's."""
        from matplotlib import pyplot

        with tempfile.TemporaryDirectory() as folder:
            self.save(os.path.join(folder, "figure.png"))
            pixels = pyplot.imread(os.path.join(folder, "figure.png"))
        axes = pyplot.figure(figsize=(8, 8 * pixels.shape[0] / pixels.shape[1])).add_axes((0, 0, 1, 1))
        axes.imshow(pixels)
        axes.set_axis_off()
        pyplot.show()

    def _repr_svg_(self) -> str:
        return self.svg

    def __repr__(self) -> str:
        return "<A figure of Shockwise: call .show() or .save(file)>"


def draw_figure(arguments: Options) -> Figure:
    file = arguments.pop("file", None)
    figure = Figure(arguments)
    if file is not None:
        figure.save(file)
    return figure


def make_table(arguments: Options) -> Text:
    file = arguments.pop("file", None)
    text = _exhibit("table", arguments, file)
    if file is None:
        return Text(text.rstrip())
    with open(file, encoding="utf-8-sig") as written:
        return Text(written.read())
