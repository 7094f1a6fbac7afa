"""The functions that users call."""

import sys
from collections.abc import Hashable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, TypeVar, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arrays import Stack
from ._measuring import Estimate as Estimate
from ._measuring import measure_run
from ._options import Options
from ._slots import Slots

if TYPE_CHECKING:
    from dask.array.core import Array
    from xarray import DataArray, Dataset

    from ._labelled import Labelled

_Kept = TypeVar("_Kept", "DataArray", "Dataset", "Array")


@overload
def despeckle(image: NDArray[Any], **options: Any) -> NDArray[np.float32]:
    ...


@overload
def despeckle(image: _Kept, **options: Any) -> _Kept:  # type: ignore[misc]
    ...


@overload
def despeckle(image: ArrayLike, **options: Any) -> NDArray[np.float32]:
    ...


def despeckle(
    image: Any,
    *,
    preset: str | None = None,
    joint: bool | Hashable | Sequence[Hashable] | None = None,
    looks: ArrayLike | Mapping[str, float] | None = None,
    grain: float | str | tuple[float, float] | None = None,
    unit: str | None = None,
    nodata: float | None = None,
    matrix: str | None = None,
    channel_axis: int | None = None,
    bands: str | Sequence[str] | None = None,
    dims: Sequence[Hashable] | None = None,
    keep_targets: bool | None = None,
    sparsity: float | None = None,
    patch_size: int | None = None,
    group_size: int | None = None,
    search_radius: int | None = None,
    stride: int | None = None,
    passes: int | None = None,
    solver: str | None = None,
    transform: str | None = None,
    weights: bool | None = None,
    **aliases: Any,
) -> Any:
    """Filters a NumPy or Dask array, or an xarray DataArray or Dataset.

    The last two axes of an array are rows and columns. NaN and masked pixels are
    no-data, and complex samples come back as intensity. Dask gives a lazy result.
    What is left at None is decided by the preset or measured.

    Args:
        preset: fast, balanced (the default), best or paper.
        joint: Filters the bands together. For xarray it may name dimensions.
        looks: One number, a list with one for each band, or a dict by band name.
        grain: The pixels that hold one independent sample, or two: across and down.
        unit: amplitude, intensity or db.
        nodata: The stored number of missing pixels, which they keep in the result.
        matrix: The polarimetric matrix that the bands are or form, such as "C2".
        channel_axis: The axis of an array that holds the bands.
        bands: For xarray, the bands to filter.
        dims: For xarray, the dimensions of the rows and the columns.

    The rest tune the method: see docs/parameters.md. Those of two words may also have
    the operator's spelling, as in patchSize.
    """
    source = _source(image, Options.of(locals()))
    request = source.request
    run = measure_run(request, filter_too=not request.lazy)
    if request.lazy:
        from ._lazy import filter_lazily

        clean = filter_lazily(run, request)
    else:
        clean = run.clean
    filtered = ((run.outputs[index], clean[index]) for index in sorted(clean))
    return source.replaced(Slots(request.bands, filtered))


def measure(
    image: "ArrayLike | Dataset",
    *,
    preset: str | None = None,
    joint: bool | Hashable | Sequence[Hashable] | None = None,
    looks: ArrayLike | Mapping[str, float] | None = None,
    grain: float | str | tuple[float, float] | None = None,
    unit: str | None = None,
    nodata: float | None = None,
    matrix: str | None = None,
    channel_axis: int | None = None,
    bands: str | Sequence[str] | None = None,
    dims: Sequence[Hashable] | None = None,
    keep_targets: bool | None = None,
    sparsity: float | None = None,
    patch_size: int | None = None,
    group_size: int | None = None,
    search_radius: int | None = None,
    stride: int | None = None,
    passes: int | None = None,
    solver: str | None = None,
    transform: str | None = None,
    weights: bool | None = None,
    **aliases: Any,
) -> list[Estimate]:
    """What `despeckle` would measure in each band, from a bounded sample of windows."""
    request = _source(image, Options.of(locals())).request
    outputs = measure_run(request, filter_too=False).outputs
    outputs.sort(key=lambda output: output.band)
    return [output.estimate for output in outputs if not output.imaginary]


def _source(image: Any, options: Options) -> "Stack | Labelled":
    xarray = sys.modules.get("xarray")
    kinds = tuple(getattr(xarray, name, ()) for name in ("DataArray", "Dataset"))
    if not isinstance(image, kinds):
        return Stack(image, options)
    from ._labelled import Labelled

    return Labelled(image, options)
