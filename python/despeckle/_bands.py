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
    def keeps_fill(self) -> bool:
        """Whether the fill can stay in a result of float32."""
        with np.errstate(over="ignore"):
            return not self.scales and all(
                float(np.float32(fill)) == fill for fill in self.fills
            )

    def samples(self, stored: Any, imaginary: bool, blanked: bool) -> Samples:
        """A part of some stored numbers as Java reads it."""
        values = self.values(stored, blanked)
        part: Samples = values.imag if imaginary else values.real
        return part

    def values(self, stored: Any, blanked: bool = True) -> Any:
        """Physical values in single precision. A mask gives NaN, and fill may."""
        numbers: Any = np.asarray(stored)
        values, is_complex = numbers, numbers.dtype.kind == "c"
        if self.scales:
            values = numbers.astype(complex if is_complex else float) * self.scale
            values += self.offset * (1 + 1j if is_complex else 1)
        with np.errstate(over="ignore"):
            values = values.astype(np.complex64 if is_complex else np.float32)
        gap = complex(np.nan, np.nan) if is_complex else np.nan
        for fill in self.fills if blanked else ():
            values[is_fill(numbers, fill)] = gap
        if np.any(getattr(stored, "mask", False)):
            values[stored.mask] = gap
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
    """Rows and columns in NumPy or Dask, with the labels of ArrayDataset in Java."""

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
            "title": self.title,
            "name": self.name,
            "items": self.items,
            "shared": self.shared,
            "storage": {
                "complex": self.data.dtype.kind == "c",
                "coded": self.coded,
                "integers": self.integers,
                "scaled": self.coding.scales,
                "zero_is_no_data": 0 in self.coding.fills and not self.coding.offset,
            },
            "stack": self.stack,
        }

    def copied(self) -> Any:
        """The band's values, for a result that holds it among filtered ones."""
        if not is_lazy(self.data):
            return self.coding.values(self.data)
        kind = np.complex64 if self.data.dtype.kind == "c" else np.float32
        return self.data.map_blocks(self.coding.values, meta=np.empty((0, 0), kind))

    def refilled(self, result: Any) -> Any:
        """A result with the band's fill in the gaps that it stood in."""
        for fill in self.coding.fills if self.coding.keeps_fill else ():
            gaps = np.isnan(result) & is_fill(self.data, fill)
            result = np.where(gaps, np.float32(fill), result)
        return result


def is_lazy(array: object) -> bool:
    dask = sys.modules.get("dask.array")
    return isinstance(array, getattr(dask, "Array", ()))
