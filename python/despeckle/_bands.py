"""A band of an array, and how its stored numbers become physical values."""

import sys
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ._child import Samples


class Region(NamedTuple):
    x: int
    y: int
    width: int
    height: int

    @property
    def slices(self) -> tuple[slice, slice]:
        return slice(self.y, self.y + self.height), slice(self.x, self.x + self.width)

    def holds(self, other: "Region") -> bool:
        return (
            0 <= other.x - self.x <= self.width - other.width
            and 0 <= other.y - self.y <= self.height - other.height
        )

    def within(self, outer: "Region") -> "Region":
        """This region, counted from the corner of another."""
        return self._replace(x=self.x - outer.x, y=self.y - outer.y)


@dataclass(frozen=True)
class Coding:
    fills: tuple[float, ...] = ()
    scale: float = 1
    offset: float = 0

    @property
    def scales(self) -> bool:
        return self.scale != 1 or self.offset != 0

    @property
    def zero_is_gap(self) -> bool:
        """Whether 0 is fill. Java blanks that, as it is valid in i, q or a matrix."""
        return 0 in self.fills and not self.scales

    def samples(self, stored: Any, take: str) -> Samples:
        """A part of some stored numbers as Java reads it, with NaN for no-data."""
        values = self.physical(np.asarray(stored))
        with np.errstate(over="ignore"):
            if take == "INTENSITY" and np.iscomplexobj(values):
                values = values.real.astype(float) ** 2 + values.imag.astype(float) ** 2
            part = values.imag if take == "IMAGINARY" else values.real
            samples: Samples = part.astype(np.float32)
        if np.any(getattr(stored, "mask", False)):
            samples[stored.mask] = np.nan
        return samples

    def physical(self, stored: Any) -> Any:
        """The values of a NumPy or Dask array, with NaN for all fill but a plain 0."""
        values, is_complex = stored, stored.dtype.kind == "c"
        if self.scales:
            values = stored.astype(complex if is_complex else float) * self.scale
            values += self.offset * (1 + 1j if is_complex else 1)
        gap = complex(np.nan, np.nan) if is_complex else np.nan
        for fill in self.fills:
            if fill != 0 or self.scales:
                values = np.where(is_fill(stored, fill), gap, values)
        return values


def is_fill(stored: Any, fill: float) -> Any:
    if stored.dtype.kind == "c":
        # GDAL fills the real part alone.
        return is_fill(stored.real, fill) & (
            (stored.imag == 0) | is_fill(stored.imag, fill)
        )
    with np.errstate(over="ignore"):
        return stored == (stored.dtype.type(fill) if stored.dtype.kind == "f" else fill)


@dataclass(frozen=True, eq=False)
class Band:
    """Rows and columns in NumPy or Dask, with the labels of Scene.Band in Java."""

    data: Any
    title: str
    coding: Coding = Coding()
    name: str = ""
    items: dict[str, str] = field(default_factory=dict)
    shared: dict[str, str] = field(default_factory=dict)
    coded: bool = False
    integers: bool = False
    stack: int = 0

    def labels(self) -> dict[str, object]:
        return {
            "name": self.name,
            "items": self.items,
            "shared": self.shared,
            "complex": self.data.dtype.kind == "c",
            "coded": self.coded,
            "integers": self.integers,
            "scaled": self.coding.scales,
            "zeroIsGap": self.coding.zero_is_gap,
            "stack": self.stack,
        }


def is_lazy(array: object) -> bool:
    dask = sys.modules.get("dask.array")
    return isinstance(array, getattr(dask, "Array", ()))
