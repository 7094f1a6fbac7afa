"""Puts filtered bands back into xarray's variables."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from ._bands import Band, is_fill, is_lazy
from ._measuring import Output
from ._variables import FILL_KEYS, Variable, band_label

_SCALE_KEYS = ("scale_factor", "add_offset", "scales", "offsets")
_RANGE_KEYS = ("valid_range", "valid_min", "valid_max")
_UNIT_KEYS = ("units", "unit")


class _Slot(NamedTuple):
    """A band of the result, with a name and unit where they are new."""

    source: int
    data: Any
    name: str = ""
    unit: str = ""


class Results:
    def __init__(
        self, bands: Sequence[Band], filtered: Sequence[tuple[Output, Any]]
    ) -> None:
        self._bands = bands
        self._dropped = {band for output, _ in filtered for band in output.drops}
        self._filtered: dict[int, list[tuple[Output, Any]]] = defaultdict(list)
        for output, data in filtered:
            self._filtered[output.band].append((output, data))

    def replacing(self, image: Any, variables: Sequence[Variable]) -> Any:
        """A DataArray or Dataset like the input. What is not filtered stays as is."""
        new = {v.key: self._arrays(v) for v in variables if self._touches(v)}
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

    def _touches(self, variable: Variable) -> bool:
        return any(
            self._filtered[band] or band in self._dropped
            for row in variable.numbers
            for band in row
        )

    def _arrays(self, variable: Variable) -> dict[Hashable, Any]:
        """The arrays that take a variable's place, by name."""
        rows = [
            [slot for band in row for slot in self._slots(band)]
            for row in variable.numbers
        ]
        if len({tuple(slot.name for slot in row) for row in rows}) > 1:
            raise ValueError(
                f"Only some of {variable.outer} look like i and q:"
                " name the bands, or give unit."
            )
        if variable.band_dim is not None:
            return {variable.key: self._array(variable, rows)} if rows[0] else {}
        return {
            slot.name or variable.key: self._array(variable, [[row[i]] for row in rows])
            for i, slot in enumerate(rows[0])
        }

    def _slots(self, number: int) -> list[_Slot]:
        band, slots = self._bands[number], list[_Slot]()
        for output, data in self._filtered[number]:
            if output.imaginary:
                slots[-1] = slots[-1]._replace(data=_complex(slots[-1].data, data))
            else:
                slots.append(_Slot(number, data, output.name, output.unit))
        if number not in self._dropped and all(slot.name for slot in slots):
            values = band.coding.physical(band.data)
            kind = np.complex64 if values.dtype.kind == "c" else np.float32
            slots.append(_Slot(number, values.astype(kind)))
        return slots

    def _array(self, variable: Variable, rows: list[list[_Slot]]) -> Any:
        old, band_dim, first = variable.array, variable.band_dim, rows[0]
        codings = [self._bands[band].coding for band in variable.numbers[0]]
        scaled = any(coding.scales for coding in codings)
        fills = codings[0].fills
        with np.errstate(over="ignore"):
            keeps_fill = not scaled and all(float(np.float32(f)) == f for f in fills)

        def refilled(slot: _Slot) -> Any:
            data, stored = slot.data, self._bands[slot.source].data
            for fill in fills if keeps_fill else ():
                gaps = np.isnan(data) & is_fill(stored, fill)
                data = np.where(gaps, np.float32(fill), data)
            return data

        data = np.stack([refilled(slot) for row in rows for slot in row])
        sizes = dict(old.sizes)
        coords = dict(old.coords)
        attrs = _attrs(old.attrs, scaled, keeps_fill)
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


def _complex(real: Any, imaginary: Any) -> Any:
    if is_lazy(real):
        return real.map_blocks(_complex, imaginary, dtype=np.complex64)
    return np.stack([real, imaginary], -1).view(np.complex64)[..., 0]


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
