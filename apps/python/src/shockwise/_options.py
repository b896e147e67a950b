"""Brings Python's values into the shapes that the schemas ask for. The command line does all the checking."""

from __future__ import annotations

import functools
import json
import re
from typing import Any, Iterable

import pandas as pd

from ._bridge import plain, write_spec
from ._process import CLI, InputError, named_program, run

Options = dict[str, Any]

_TYPES = {str: ["string"], bool: ["boolean"], int: ["integer", "number"], float: ["integer", "number"]}


@functools.lru_cache(maxsize=None)
def own_schemas() -> Options:
    return dict(json.loads((CLI / "schemas.json").read_text("utf-8")))


def options_schema(kind: str, name: object, flags: list[str], command: str | None) -> Options:
    """The options of an estimator, a study or a calculation. A plugin or another program is asked for its own."""
    plugins = [flag for flag, before in zip(flags, ["", *flags]) if "--plugin" in (before, flag.split("=")[0])]
    is_own = not plugins and not named_program(command)
    schemas = own_schemas() if is_own else json.loads(run(["list", "--json", *plugins], command).output)
    return next((entry["options"] for entry in schemas[kind] if entry["name"] == name), {})


def _alternatives(schema: Options) -> list[Options]:
    if isinstance(schema.get("type"), list):
        return [{**schema, "type": own} for own in schema["type"]]
    branches = schema.get("anyOf") or schema.get("oneOf")
    return [own for branch in branches for own in _alternatives(branch)] if branches else [schema]


def _takes_scalar(branch: Options, value: Any) -> bool:
    choices = branch.get("enum", [branch.get("const", value)])
    return "type" not in branch or (branch["type"] in _TYPES.get(type(value), []) and value in choices)


def _scheme_of(group: Options) -> Any:
    return group.get("properties", {}).get("scheme", {}).get("const")


def _conform(value: Any, schema: Options) -> Any:
    branches = _alternatives(schema)
    groups = [branch for branch in branches if branch.get("type") == "object"]
    items = next((branch.get("items", {}) for branch in branches if branch.get("type") == "array"), None)
    if isinstance(value, pd.DataFrame):
        is_matrix = (items or {}).get("type") == "array"
        value = value.to_numpy() if is_matrix else [row.dropna().to_dict() for _, row in value.iterrows()]
    if isinstance(value, dict) and groups:
        group = next((own for own in groups if _scheme_of(own) == value.get("scheme")), groups[0])
        known, others = group.get("properties", {}), group.get("additionalProperties") or {}
        return {key: _conform(part, known.get(key, others)) for key, part in value.items()}
    value = plain(value)
    if isinstance(value, list):
        return [_conform(item, items or {}) for item in value]
    if value is None or any(_takes_scalar(branch, value) for branch in branches):
        return value
    if items is not None:
        return [_conform(value, items)]
    return {"scheme": value} if isinstance(value, str) and groups and _scheme_of(groups[0]) else value


def spec_of(options: Options, schema: Options, folder: str) -> list[str]:
    """The flag that names a spec file with these options."""
    known = {**own_schemas()["beside"], **schema.get("properties", {})}
    spec = {}
    for name, value in options.items():
        try:
            value = _conform(value, known.get(name, {}))
            json.dumps(value, allow_nan=False)
        except (TypeError, ValueError):
            raise InputError(f"`{name}` must hold only text, dates, finite numbers, lists and dicts.") from None
        spec["data" if name == "dataOptions" else name] = value
    return write_spec(spec, folder)


def take_flags(options: Options, names: Iterable[str]) -> list[str]:
    """Takes the arguments that are flags of the command line out of `options`."""
    flags = []
    for name in names:
        flag, value = "--" + re.sub("[A-Z]", r"-\g<0>", name).lower(), options.pop(name, None)
        for own in value if isinstance(value, (list, tuple)) else [value]:
            flags += [] if own is None or own is False else [flag] if own is True else [flag, str(own)]
    return flags


def with_categories(options: Options, data: Any, schema: Options) -> Options:
    """A categorical column stays a category even if its levels are numbers, and its first level is its base."""
    if not isinstance(data, pd.DataFrame) or "baseLevels" not in schema.get("properties", {}):
        return options

    def listed(name: str) -> list[str]:
        value = plain(options.get(name))
        return [] if value is None else value if isinstance(value, list) else [value]

    categories, bases = listed("categories"), listed("baseLevels")
    for name in [name for role in ("y", "exogenous", "endogenous", "instruments") for name in listed(role)]:
        if name not in data or not isinstance(data[name].dtype, pd.CategoricalDtype):
            continue
        levels = data[name].cat.remove_unused_categories().cat.categories
        categories += [] if name in categories else [name]
        if not levels.is_monotonic_increasing and not any(base.startswith(f"{name}=") for base in bases):
            bases.append(f"{name}={levels[0]}".removesuffix(".0"))
    return {**options, "categories": categories, "baseLevels": bases}
