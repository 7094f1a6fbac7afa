"""The functions that users call."""

import sys
from collections.abc import Hashable, Iterable, Sequence
from typing import TYPE_CHECKING, Any, TypeVar, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._bands import Band, is_lazy
from ._measuring import Estimate as Estimate
from ._measuring import Group, Output, Request, measure_groups
from ._variables import Variables

if TYPE_CHECKING:
    from dask.array.core import Array
    from xarray import DataArray, Dataset

_masked: Any = np.ma.MaskedArray
_Kept = TypeVar("_Kept", "DataArray", "Dataset", "Array")


@overload
def despeckle(image: NDArray[Any], **parameters: object) -> NDArray[np.float32]:
    ...


@overload
def despeckle(image: _Kept, **parameters: object) -> _Kept:  # type: ignore[misc]
    ...


@overload
def despeckle(image: ArrayLike, **parameters: object) -> NDArray[np.float32]:
    ...


def despeckle(image: Any, **parameters: object) -> Any:
    """Filters a NumPy or Dask array, or an xarray DataArray or Dataset.

    The last two axes of an array are rows and columns. NaN and masked pixels are
    no-data, and complex samples come back as intensity. Dask gives a lazy result.

    Parameters have the operator's names, as in preset="best", joint=True. `matrix`
    names a polarimetric matrix. For xarray, `joint` may name dimensions, `bands` names
    the bands to filter, and `dims` the rows and columns.
    """
    if _is_labelled(image):
        return _despeckle_labelled(image, parameters)
    array = _array(image)
    request = _array_request(array, parameters)
    groups = measure_groups(request, filter_too=not request.lazy)
    parts = [
        _lazily(request, g, g.outputs) if request.lazy else g.clean for g in groups
    ]
    if not parts:
        return np.empty_like(array, np.float32, subok=False)
    clean = parts[0] if len(parts) == 1 else np.concatenate(parts)
    if request.matrix is None:
        clean = clean.reshape(array.shape)
    else:
        clean = clean.reshape((*array.shape[:-3], -1, *array.shape[-2:]))
    if is_lazy(array):
        chunks = zip(array.chunks, clean.shape)
        return clean.rechunk([c if sum(c) == n else 1 for c, n in chunks])
    return clean


def measure(image: "ArrayLike | Dataset", **parameters: object) -> list[Estimate]:
    """What `despeckle` would measure in each band, from a bounded sample of windows."""
    if _is_labelled(image):
        request = _labelled_request(image, parameters)[1]
    else:
        request = _array_request(_array(image), parameters)
    groups = measure_groups(request, filter_too=False)
    outputs = [each for group in groups for each in group.outputs]
    outputs.sort(key=lambda output: output.band)
    return [output.estimate for output in outputs if not output.imaginary]


def _lazily(request: Request, group: Group, outputs: Sequence[Output]) -> Any:
    from ._lazy import filter_lazily

    return filter_lazily(group, outputs, request.bands)


def _array(image: Any) -> Any:
    array = image if is_lazy(image) else _masked(image)
    if array.ndim < 2:
        raise ValueError(f"Give an array of rows and columns, not of {array.shape}.")
    if np.isnan(array.shape).any():
        raise ValueError("The array's size is unknown: call compute_chunk_sizes().")
    return array if array.dtype.kind in "biufc" else array.astype(np.float32)


def _array_request(array: Any, parameters: dict[str, object]) -> Request:
    places = np.ndindex(array.shape[:-2])
    bands = [Band(array[place], str(i)) for i, place in enumerate(places)]
    matrix = _matrix(parameters)
    if matrix is None:
        if array.dtype.kind == "c":
            parameters["unit"] = "intensity"
        return Request(bands, array.shape, [], parameters)
    if array.ndim < 3 or not bands:
        raise ValueError("A matrix needs an axis of bands before the rows and columns.")
    products = np.arange(len(bands)).reshape(-1, array.shape[-3]).tolist()
    return Request(bands, array.shape, products, parameters, matrix=matrix)


def _matrix(parameters: dict[str, object]) -> str | None:
    word = parameters.pop("matrix", None)
    return None if word is None or word == "auto" else str(word)


def _is_labelled(image: object) -> bool:
    xarray = sys.modules.get("xarray")
    kinds = tuple(getattr(xarray, name, ()) for name in ("DataArray", "Dataset"))
    return isinstance(image, kinds)


def _listed(value: object) -> list[Any]:
    if isinstance(value, Iterable) and not isinstance(value, str):
        return list(value)
    return [value]


def _labelled_request(
    image: Any, parameters: dict[str, object]
) -> tuple[Variables, Request]:
    joint: list[Hashable] | None = None
    word = str(parameters.get("joint")).strip().lower()
    if word not in ("true", "false", "none", "auto", ""):
        joint = _listed(parameters["joint"])
        parameters["joint"] = bool(joint)
    dims, names = parameters.pop("dims", None), parameters.pop("bands", None)
    single = isinstance(image, sys.modules["xarray"].DataArray)
    variables = Variables(
        {image.name: image} if single else image.data_vars,
        {} if single else image.attrs,
        None if dims is None else _listed(dims),
        joint,
    )
    matrix = _matrix(parameters)
    return variables, Request(
        variables.bands,
        variables.shape,
        variables.products(),
        parameters,
        [] if names is None else [str(name) for name in _listed(names)],
        matrix,
    )


def _despeckle_labelled(image: Any, parameters: dict[str, object]) -> Any:
    from ._results import Results

    variables, request = _labelled_request(image, parameters)
    filtered: list[tuple[Output, Any]] = []
    for group in measure_groups(request, filter_too=not request.lazy):
        outputs = [each for each in group.outputs if each.estimate.has_speckle]
        if not request.lazy:
            filtered += [(each, group.clean[each.member]) for each in outputs]
        elif outputs:
            filtered += zip(outputs, _lazily(request, group, outputs))
    results = Results(variables.bands, filtered)
    return results.replacing(image, variables.variables)
