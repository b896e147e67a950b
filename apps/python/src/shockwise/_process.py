"""Finds the command line and runs it."""

from __future__ import annotations

import codecs
import functools
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import warnings
from pathlib import Path
from typing import Callable, Iterable, NamedTuple

from ._bridge import locate

CLI = Path(__file__).parent / "cli"
WIPE_LINE = "\r\x1b[K"


class InputError(ValueError):
    """A fault in the data or the options. The message gives the cause and the remedy."""


class ShockwiseWarning(UserWarning):
    """A doubt about a result. The message starts with its code, such as `weak-identification`."""


class Run(NamedTuple):
    output: str
    messages: str


@functools.lru_cache(maxsize=None)
def _checked(node: str | None) -> str:
    found = subprocess.run([node, "--version"], capture_output=True, text=True).stdout.strip() if node else "none"
    major = re.match(r"v(\d+)", found)
    if node is None or major is None or int(major[1]) < 20:
        remedy = "Install it from https://nodejs.org, or with `conda install -c conda-forge nodejs`."
        raise FileNotFoundError(f"Shockwise needs Node.js 20 or later, and found {found} on the path. {remedy}")
    return node


def named_program(command: str | None) -> str | None:
    return command or os.environ.get("SHOCKWISE") or None


def in_python_words(text: str) -> str:
    """The command line speaks of flags, such as --save-draws, where Python has the argument saveDraws."""

    def argument(flag: re.Match[str]) -> str:
        name, *keys = re.sub(r"-([a-z])", lambda part: part[1].upper(), flag[1]).split(".")
        return "`" + {"data": "dataOptions", "from": "from_"}.get(name, name) + "".join(f'["{k}"]' for k in keys) + "`"

    text = re.sub(r"\n?See shockwise [^\n]* --help\.", "", text).replace('"data.csv"', "the data")
    text = re.sub(r"shockwise\s+(table|plot)\s+--array\s+(\w+)", r'fit.\1(array="\2")', text)
    text = re.sub(r'"(data\.[a-zA-Z]+)"', argument, text)
    return re.sub(r"(?<![^\s(\['])--([a-z]+(?:[.-][a-z]+)*)", argument, text)


def warn(message: str) -> None:
    """Blames the user's own line, however deep in the package this is."""
    frame, level = sys._getframe(), 1
    while frame.f_back and Path(frame.f_code.co_filename).parent == CLI.parent:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, ShockwiseWarning, stacklevel=level)


def _follow(read: Callable[[], bytes]) -> str:
    """Shows each bar of progress, which follows a wipe of the line, and returns all other text."""
    decoder = codecs.getincrementaldecoder("utf-8")("replace")
    text = shown = ""

    def show(line: str) -> str:
        if line != shown:
            print(f"\r{' ' * len(shown)}\r{line}", end="", file=sys.stderr, flush=True)
        return line

    try:
        for chunk in iter(read, b""):
            text += decoder.decode(chunk)
            _, wipe, last = text.rpartition(WIPE_LINE)
            shown = show(last if wipe and "\n" not in last else "")
    finally:
        show("")
    return "".join(piece for i, piece in enumerate(text.split(WIPE_LINE)) if i == 0 or "\n" in piece)


def run(args: Iterable[str], command: str | None = None, progress: bool | None = False) -> Run:
    """Runs the command line to its end, or to an interrupt. With `progress` None, only a person is shown it."""
    named = named_program(command)
    program = [locate(named)] if named else [_checked(shutil.which("node")), str(CLI / "main.js")]
    env = dict(os.environ)
    if progress or (progress is None and (sys.stderr.isatty() or "ipykernel" in sys.modules)):
        preload = json.dumps(str(CLI / "show-progress.cjs"), ensure_ascii=False)
        env["NODE_OPTIONS"] = f"{env.get('NODE_OPTIONS', '')} --require {preload}"
    with tempfile.TemporaryFile() as output:
        with subprocess.Popen(
            [*program, *args], stdin=subprocess.DEVNULL, stdout=output, stderr=subprocess.PIPE, env=env, bufsize=0
        ) as job:
            try:
                messages = in_python_words(_follow(lambda: job.stderr.read(2**16) if job.stderr else b"").strip())
            except BaseException:
                job.kill()
                raise
        if job.returncode != 0:
            kind = InputError if job.returncode == 2 else RuntimeError
            raise kind(messages.removeprefix("error: ") or "Shockwise was stopped.")
        output.seek(0)
        return Run(output.read().decode("utf-8"), messages)
