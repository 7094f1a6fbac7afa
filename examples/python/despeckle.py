"""Sparse Despeckle for programs that have this folder on their PYTHONPATH.

Whatever they pass comes back as a NumPy array. New programs install the package, which
also keeps xarray's labels and Dask's chunks. See docs/python.md.
"""

import logging
import os
import sys
from importlib import import_module
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike, NDArray

log = logging.getLogger("despeckle")


def _package() -> str:
    """Finds the package in this file's checkout, in the jar's, or installed."""
    files = __file__, os.environ.get("DESPECKLE_JAR") or __file__
    checkouts = [Path(file).resolve().parent.parent.parent / "python" for file in files]
    for folder in (*checkouts, *sys.path):
        if Path(folder, "despeckle", "_api.py").is_file():
            return str(Path(folder, "despeckle").absolute())
    raise ImportError("Cannot find the package sparse-despeckle: install it with pip.")


# This module has the package's name, so it stands in for the package's __init__.py.
__path__ = [_package()]
_api = import_module("._api", __name__)


def despeckle(image: ArrayLike, **parameters: object) -> NDArray[np.float32]:
    """Filters each band of an array whose last two axes are rows and columns.

    NaN and masked pixels are no-data, and come back as NaN. Complex samples come back
    as intensity. Parameters have the operator's names: preset="best", joint=True.
    """
    clean: NDArray[np.float32] = _api.despeckle(np.ma.MaskedArray(image), **parameters)
    return clean
