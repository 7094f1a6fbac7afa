"""Reads the bands of a NumPy or Dask array, and puts the filtered ones back."""

import math
from typing import Any

import numpy as np

from ._bands import Band, Coding, is_lazy
from ._measuring import Request
from ._options import Options
from ._slots import Slots

_masked: Any = np.ma.MaskedArray

# An image this narrow and many times as tall, in a stack as deep, has its bands last.
_MOST_CHANNELS = 32
_LEAST_SIDE = 16


class Stack:
    """An array with its bands before the rows. Earlier axes hold separate products."""

    def __init__(self, image: Any, options: Options) -> None:
        if options.bands or options.dims is not None:
            raise ValueError("bands and dims name parts of xarray: index an array.")
        self._axis = options.channel_axis
        self._array = array = _bands_first(_array(image), self._axis)
        coding, integers = Coding(options.nodata), array.dtype.kind in "iu"
        bands = [
            Band(array[place], str(i), coding, integers=integers)
            for i, place in enumerate(np.ndindex(array.shape[:-2]))
        ]
        if options.matrix != "auto" and (array.ndim < 3 or not bands):
            raise ValueError(
                "A matrix needs an axis of bands before the rows and columns."
            )
        each = max(math.prod(array.shape[-3:-2]), 1)
        products = np.arange(len(bands)).reshape(-1, each).tolist()
        self.request = Request(bands, array.shape, products, options, options.joint)

    def replaced(self, slots: Slots) -> Any:
        """A float32 array like the input, in which i and q have become one band."""
        array = self._array
        rows = [slots.of(product) for product in self.request.products]
        if not rows:
            return np.empty_like(array, np.float32, subok=False)
        if len({len(row) for row in rows}) > 1:
            raise ValueError(
                "Only some of the array's products look like i and q: give unit."
            )
        shape = (*array.shape[:-3], len(rows[0]), *array.shape[-2:])
        clean = slots.stacked(rows).reshape(shape if array.ndim > 2 else array.shape)
        if is_lazy(array):
            chunks = zip(array.chunks, clean.shape)
            clean = clean.rechunk([c if sum(c) == n else 1 for c, n in chunks])
        return clean if self._axis is None else np.moveaxis(clean, -3, self._axis)


def _array(image: Any) -> Any:
    array = image if is_lazy(image) else _masked(image)
    if array.ndim < 2:
        raise ValueError(f"Give an array of rows and columns, not of {array.shape}.")
    if np.isnan(array.shape).any():
        raise ValueError("The array's size is unknown: call compute_chunk_sizes().")
    return array if array.dtype.kind in "biufc" else array.astype(np.float32)


def _bands_first(array: Any, axis: int | None) -> Any:
    if axis is not None:
        if array.ndim < 3 or axis not in range(-array.ndim, array.ndim):
            raise ValueError(
                f"channel_axis cannot be {axis!r} for the shape {array.shape}:"
                " give an axis beside those of the rows and columns."
            )
        return np.moveaxis(array, axis, -3)
    if array.ndim > 2:
        bands, rows, columns = array.shape[-3:]
        if columns <= _MOST_CHANNELS and min(bands, rows) >= max(
            3 * columns, _LEAST_SIDE
        ):
            raise ValueError(
                f"The shape {array.shape} would be {bands} bands of {rows} rows and"
                f" {columns} columns. If the last axis holds the bands, give"
                " channel_axis=-1, and else channel_axis=-3."
            )
    return array
