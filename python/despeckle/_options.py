"""The user's keyword arguments, as the text that Java takes."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from numbers import Real
from typing import Any

import numpy as np

# The first release knew the operator's spellings alone.
_JAVA_NAMES = {
    "keep_targets": "keepTargets",
    "patch_size": "patchSize",
    "group_size": "groupSize",
    "search_radius": "searchRadius",
}


@dataclass(frozen=True)
class Options:
    """What Java's filter takes in `parameters`, and what says how to read the input."""

    parameters: dict[str, str]
    joint: Any
    nodata: tuple[float, ...]
    bands: list[str]
    matrix: str
    dims: list[Any] | None
    channel_axis: int | None

    @staticmethod
    def of(arguments: Mapping[str, Any]) -> "Options":
        """Takes all the arguments of `despeckle` or `measure` by name."""
        given = {k: v for k, v in arguments.items() if k not in ("image", "aliases")}
        own_names = {java: own for own, java in _JAVA_NAMES.items()}
        for name, value in arguments["aliases"].items():
            if name not in own_names:
                raise ValueError(
                    f"There is no parameter {name!r}: use {', '.join(given)}."
                )
            if given[own_names[name]] is not None:
                raise ValueError(f"{name} is {own_names[name]}: give only one.")
            given[own_names[name]] = value
        joint, nodata, bands, matrix, dims, channel_axis = map(
            given.pop, ("joint", "nodata", "bands", "matrix", "dims", "channel_axis")
        )
        given |= {"looks": _looks(given["looks"]), "grain": _grain(given["grain"])}
        return Options(
            {_JAVA_NAMES.get(k, k): str(v) for k, v in given.items() if v is not None},
            joint,
            _fills(nodata),
            [] if bands is None else [str(name) for name in listed(bands)],
            "auto" if matrix is None else str(matrix),
            None if dims is None else listed(dims),
            channel_axis,
        )


def listed(value: object) -> list[Any]:
    if isinstance(value, Iterable) and not isinstance(value, str):
        return list(value) if getattr(value, "ndim", 1) else [value]
    return [value]


def _looks(looks: Any) -> str:
    if isinstance(looks, Mapping):
        if not all(isinstance(name, str) for name in looks):
            raise ValueError("looks takes the names of bands as keys: or give a list.")
        return ",".join(f"{name}={_number(each)}" for name, each in looks.items())
    return ",".join(_number(each) for each in np.ravel(np.array(looks, object)))


def _number(value: object) -> str:
    """NaN is the looks of a band without data. A point tells a list from 4,4."""
    if value is None or value != value:
        return "auto"
    text = str(value)
    return text + ".0" if text.isdigit() else text


def _grain(grain: Any) -> str | None:
    return None if grain is None else "x".join(map(str, listed(grain)))


def _fills(nodata: object) -> tuple[float, ...]:
    if nodata is not None and not isinstance(nodata, Real):
        raise ValueError(f"nodata cannot be {nodata!r}: give a number.")
    return () if nodata is None or nodata != nodata else (float(nodata),)
