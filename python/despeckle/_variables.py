"""Reads the bands of xarray's variables, with what their labels say."""

import itertools
from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ._bands import Band, Coding
from ._options import Options

FILL_KEYS = ("_FillValue", "missing_value", "nodata")
# What `joint` calls the variables of a Dataset, as Dataset.to_array does.
VARIABLES = "variable"

_ITEM_KEYS = ("units", "unit", "long_name", "SPARSE_DESPECKLE_GUESS")
_BAND_DIMS = "band bands pol polarization polarisation channel element variable".split()
_IMAGE_DIMS = (
    "y lat latitude ycoordinates northing line row rows azimuth azimuth_time".split(),
    "x lon longitude xcoordinates easting sample pixel col cols column columns range"
    " slant_range slant_range_time ground_range".split(),
)

Place = dict[Hashable, int]


@dataclass(frozen=True)
class Variable:
    """An array with rows and columns last, and before them its band dimension, if any.

    `numbers` has a row of band numbers for each place in the other dimensions.
    """

    key: Hashable
    array: Any
    band_dim: Hashable | None
    numbers: list[list[int]]

    @property
    def outer(self) -> list[Hashable]:
        return [dim for dim in self.array.dims[:-2] if dim != self.band_dim]


class Variables:
    """The bands of all variables that have the image's rows and columns."""

    def __init__(
        self,
        arrays: Mapping[Hashable, Any],
        attrs: Mapping[Hashable, Any],
        options: Options,
        joint: list[Hashable] | None,
    ) -> None:
        dims, self._nodata = options.dims, options.nodata
        numeric = {key: a for key, a in arrays.items() if a.dtype.kind in "iufc"}
        self.dims = _image_dims(numeric.values()) if dims is None else tuple(dims)
        images = {k: a for k, a in numeric.items() if set(self.dims) <= set(a.dims)}
        if not images or len(self.dims) != 2 or self.dims[0] == self.dims[1]:
            raise ValueError(
                f"No numbers have the rows and columns {self.dims}:"
                " name two dimensions, as in dims=('y', 'x')."
            )
        self._sizes = {d: n for a in images.values() for d, n in a.sizes.items()}
        for dim, size in self._sizes.items():
            if not size:
                raise ValueError(f"The dimension {dim!r} is empty: select some of it.")
        self.shape = tuple(self._sizes[dim] for dim in self.dims)
        others = [dim for dim in self._sizes if dim not in self.dims] + [VARIABLES]
        for dim in joint or ():
            if dim not in others:
                raise ValueError(
                    f"joint cannot be {dim!r}: give True, False or some of {others}."
                )
        self._joint = others if joint is None else joint
        self._shared = _items(attrs)
        self._alone = (
            sum(_band_dim(a, self.dims) is not None for a in images.values()) < 2
        )
        self._stacks: dict[Hashable, int] = {}
        self.bands: list[Band] = []
        self.variables = [self._read(key, array) for key, array in images.items()]

    def products(self) -> list[list[int]]:
        """The bands of all variables at each place, such as a date."""
        dims = list(dict.fromkeys(d for each in self.variables for d in each.outer))
        products = []
        for place in self._places(dims):
            bands = []
            for variable in self.variables:
                row = 0
                for dim in variable.outer:
                    row = row * self._sizes[dim] + place[dim]
                bands += variable.numbers[row]
            products.append(bands)
        return products

    def _places(self, dims: list[Hashable]) -> Iterator[Place]:
        for index in itertools.product(*(range(self._sizes[dim]) for dim in dims)):
            yield dict(zip(dims, index))

    def _read(self, key: Hashable, array: Any) -> Variable:
        band_dim = _band_dim(array, self.dims)
        last = self.dims if band_dim is None else (band_dim, *self.dims)
        variable = Variable(key, array.transpose(..., *last), band_dim, [])
        data = variable.array.data
        for place in self._places(variable.outer):
            row = []
            for inner in self._places([] if band_dim is None else [band_dim]):
                row.append(len(self.bands))
                self.bands.append(self._band(variable, data, place | inner))
            variable.numbers.append(row)
        return variable

    def _band(self, variable: Variable, data: Any, place: Place) -> Band:
        array, band_dim = variable.array, variable.band_dim
        own = "" if array.name is None else str(array.name)
        # An unnamed Dask array lends its hash, in which "db" is no unit.
        own = "" if own == getattr(data, "name", None) else own
        index = None if band_dim is None else place[band_dim]
        name, items, shared = own, _items(array.attrs), self._shared
        if index is not None:
            label = band_label(array, band_dim, index)
            name = (
                label if self._alone and label else "_".join(filter(None, (own, label)))
            )
            if label:
                # One unit for all bands does not hold for an angle among them.
                unit = items.get("units") or items.get("unit") or items.get("long_name")
                shared = shared | {"units": unit or shared.get("units") or own}
                items = {}
            items |= _items(array.attrs, index, array.sizes[band_dim])
        elif not own or own == "band_data":
            name = items.get("long_name", own)
        apart = {d: i for d, i in place.items() if d not in self._joint}
        stack = (
            VARIABLES in self._joint or str(variable.key),
            frozenset(apart.items()),
        )
        coding = _coding(array.attrs, index, self._nodata)
        stored = str(array.encoding.get("dtype", array.dtype))
        where = ", ".join(f"{dim}={i}" for dim, i in place.items())
        return Band(
            data=data[tuple(place.values())],
            title=f"{name}[{where}]" if where else name or "0",
            coding=coding,
            name=name,
            items=items,
            shared=shared,
            coded="flag_meanings" in array.attrs,
            integers=stored.startswith(("int", "uint"))
            and not (coding.scales or _coding(array.encoding, index).scales),
            stack=self._stacks.setdefault(stack, len(self._stacks)),
        )


def band_label(array: Any, band_dim: Hashable, index: int) -> str:
    """A band's own name, from its coordinate or from where rioxarray puts it."""
    if _has_names(array, band_dim):
        label = array[band_dim].values[index]
        return (
            label.decode(errors="replace") if isinstance(label, bytes) else str(label)
        )
    count, names = array.sizes[band_dim], array.attrs.get("long_name")
    if count == 1 and isinstance(names, str):
        return names
    return _items(array.attrs, index, count).get("long_name", "")


def _has_names(array: Any, dim: Hashable) -> bool:
    return dim in array.coords and all(
        isinstance(label, (str, bytes)) for label in array[dim].values
    )


def _band_dim(array: Any, image_dims: tuple[Hashable, ...]) -> Hashable | None:
    dims = [dim for dim in array.dims if dim not in image_dims]
    usual = (dim for dim in dims if str(dim).lower() in _BAND_DIMS)
    named = (dim for dim in dims if dim != "time" and _has_names(array, dim))
    return next(itertools.chain(usual, named), None)


def _image_dims(arrays: Iterable[Any]) -> tuple[Hashable, ...]:
    """Rows and columns by CF's axis or by name, else the last two that may be."""
    found: tuple[Hashable, ...] = ()
    for array in sorted(arrays, key=lambda array: -int(array.size)):
        rows, columns = (
            [
                dim
                for dim in array.dims
                if str(dim).lower() in names or array[dim].attrs.get("axis") == axis
            ]
            for names, axis in zip(_IMAGE_DIMS, "YX")
        )
        if len(rows) == len(columns) == 1:
            return rows[0], columns[0]
        free = [d for d in array.dims if str(d).lower() not in (*_BAND_DIMS, "time")]
        found = found if len(found) == 2 else tuple(free[-2:])
    return found


def _items(
    attrs: Mapping[Hashable, Any], index: int | None = None, count: int = 0
) -> dict[str, str]:
    """The texts that are said of all bands, or those that are listed band by band."""
    items = {}
    for key in _ITEM_KEYS:
        value = attrs.get(key)
        if index is not None:
            listed = (
                isinstance(value, (tuple, list, np.ndarray)) and len(value) == count
            )
            value = attrs[key][index] if listed else None
        if isinstance(value, bytes):
            value = value.decode(errors="replace")
        if isinstance(value, str):
            items[key] = value
    return items


def _coding(
    attrs: Mapping[Hashable, Any], index: int | None, nodata: tuple[float, ...] = ()
) -> Coding:
    def number(key: str, listed: str, default: float) -> float:
        # rioxarray lists them where the bands differ.
        values = np.ravel(attrs.get(listed, attrs.get(key, default)))
        return float(values[index or 0] if len(values) > 1 else values[0])

    stated = [attrs[key] for key in FILL_KEYS if attrs.get(key) is not None]
    fills = [
        float(np.real(fill)) for each in (*nodata, *stated) for fill in np.ravel(each)
    ]
    return Coding(
        tuple(dict.fromkeys(fill for fill in fills if not np.isnan(fill))),
        number("scale_factor", "scales", 1),
        number("add_offset", "offsets", 0),
    )
