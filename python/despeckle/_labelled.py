"""Asks for the bands of a DataArray or Dataset, and puts the filtered ones back."""

from collections.abc import Hashable
from typing import Any

import numpy as np
import xarray as xr

from ._bands import is_lazy
from ._measuring import Request
from ._options import Options, listed
from ._slots import Slot, Slots
from ._variables import FILL_KEYS, Variable, Variables, band_label

_SCALE_KEYS = ("scale_factor", "add_offset", "scales", "offsets")
_RANGE_KEYS = ("valid_range", "valid_min", "valid_max")
_UNIT_KEYS = ("units", "unit")
_SWITCH_WORDS = ("true", "false", "none", "auto", "")


class Labelled:
    def __init__(self, image: Any, options: Options) -> None:
        if options.channel_axis is not None:
            raise ValueError("xarray's axes have names: give dims, not channel_axis.")
        switch = str(options.joint).strip().lower() in _SWITCH_WORDS
        joint = None if switch else listed(options.joint)
        single = isinstance(image, xr.DataArray)
        variables = Variables(
            {image.name: image} if single else image.data_vars,
            {} if single else image.attrs,
            options,
            joint,
        )
        self._image, self._variables = image, variables.variables
        self.request = Request(
            variables.bands,
            variables.shape,
            variables.products(),
            options,
            options.joint if switch else bool(joint),
        )

    def replaced(self, slots: Slots) -> Any:
        """A DataArray or Dataset like the input. What is not filtered stays as is."""
        image = self._image
        new = {
            variable.key: _arrays(variable, slots)
            for variable in self._variables
            if any(slots.changes(band) for row in variable.numbers for band in row)
        }
        if isinstance(image, xr.DataArray):
            if not new:
                return image.copy()
            (array,) = new[image.name].values()
            return array.transpose(*image.dims)
        arrays = {key: image[key] for key in image.data_vars if key not in new}
        for key, made in new.items():
            # A pair's intensity takes the place of one that was stored beside it.
            arrays |= {k: a.transpose(*image[key].dims) for k, a in made.items()}
        order = [name for key in image.data_vars for name in new.get(key, [key])]
        relabelled = {
            dim: array[dim]
            for array in arrays.values()
            for dim in array.indexes
            if not array.get_index(dim).equals(image.get_index(dim))
        }
        for key, array in arrays.items():
            for dim in relabelled.keys() & set(array.dims):
                if not array.get_index(dim).equals(relabelled[dim].to_index()):
                    raise ValueError(
                        f"The filter changes the bands along {dim!r}, which {key!r}"
                        " has too: filter the variables apart."
                    )
        bare = image.drop_vars(list(image.data_vars)).drop_dims(
            relabelled, errors="ignore"
        )
        return bare.assign({name: arrays[name] for name in order})


def _arrays(variable: Variable, slots: Slots) -> dict[Hashable, Any]:
    """The arrays that take a variable's place, by name."""
    rows = [slots.of(row) for row in variable.numbers]
    if len({tuple(slot.name for slot in row) for row in rows}) > 1:
        raise ValueError(
            f"Only some of {variable.outer} look like i and q:"
            " name the bands, or give unit."
        )
    if variable.band_dim is not None:
        return {variable.key: _array(variable, slots, rows)} if rows[0] else {}
    return {
        slot.name or variable.key: _array(variable, slots, [[row[i]] for row in rows])
        for i, slot in enumerate(rows[0])
    }


def _array(variable: Variable, slots: Slots, rows: list[list[Slot]]) -> Any:
    old, band_dim, first = variable.array, variable.band_dim, rows[0]
    codings = [slots.bands[band].coding for band in variable.numbers[0]]
    data = slots.stacked(rows)
    sizes = dict(old.sizes)
    coords = dict(old.coords)
    attrs = _attrs(
        old.attrs,
        any(coding.scales for coding in codings),
        all(coding.keeps_fill for coding in codings),
    )
    renamed = any(slot.name for slot in first)
    if band_dim is not None and (renamed or len(first) != sizes[band_dim]):
        places = [variable.numbers[0].index(slot.source) for slot in first]
        attrs = {
            key: tuple(value[i] for i in places)
            if isinstance(value, tuple) and len(value) == sizes[band_dim]
            else value
            for key, value in attrs.items()
        }
        sizes[band_dim] = len(first)
        coords = {k: c for k, c in coords.items() if band_dim not in c.dims}
        coords[band_dim] = [
            slot.name or band_label(old, band_dim, i) or f"band_{i + 1}"
            for slot, i in zip(first, places)
        ]
    if renamed:
        attrs.pop("long_name", None)
    if any(slot.unit for slot in first):
        units = tuple(slot.unit for slot in first)
        attrs = {k: v for k, v in attrs.items() if k not in _UNIT_KEYS}
        attrs["units"] = units[0] if len(set(units)) == 1 else units
    data = data.reshape(tuple(sizes.values()))
    if is_lazy(data) and old.chunks:
        chunks = zip(old.chunks, data.shape)
        data = data.rechunk([c if sum(c) == n else 1 for c, n in chunks])
    array = xr.DataArray(data, coords, old.dims, attrs=attrs)
    array.name = first[0].name if renamed and band_dim is None else old.name
    array.encoding = _encoding(old.encoding)
    return array


def _attrs(old: dict[Any, Any], scaled: bool, keeps_fill: bool) -> dict[Any, Any]:
    """Drops what was true of the stored numbers alone."""
    stale = ("actual_range", *(_SCALE_KEYS + _RANGE_KEYS if scaled else ()))
    return {
        key: np.nan if key in FILL_KEYS and not keeps_fill else value
        for key, value in old.items()
        if key not in stale and not str(key).startswith("STATISTICS_")
    }


def _encoding(old: dict[Any, Any]) -> dict[Any, Any]:
    """Keeps a writer from packing the result into the input's integers."""
    stale = ["dtype", "rasterio_dtype", "_Unsigned", "source", *_SCALE_KEYS]
    if str(old.get("dtype")) != "float32" or old.get("scale_factor", 1) != 1:
        stale += FILL_KEYS
    return {key: value for key, value in old.items() if key not in stale}
