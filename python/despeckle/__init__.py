"""Removes speckle from SAR images in NumPy, xarray and Dask. See docs/python.md."""

from importlib import import_module
from typing import TYPE_CHECKING

__all__ = ["Estimate", "despeckle", "measure"]

if TYPE_CHECKING:
    from ._api import Estimate, despeckle, measure

    __version__: str
else:
    # The command needs none of these, and starts sooner without NumPy.
    def __getattr__(name):
        if name == "__version__":
            return import_module("._version", __name__).version()
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module("._api", __name__), name)

    def __dir__():
        return [*globals(), *__all__, "__version__"]
