"""Sparse Despeckle for NumPy and xarray, through JPype. See docs/python.md."""

import logging
import os
from concurrent.futures import ThreadPoolExecutor
from itertools import product
from pathlib import Path
from typing import Any

import jpype
import numpy as np
from numpy.typing import ArrayLike, NDArray

JAR = "../../snap-sparse-despeckle-cli/target/despeckle.jar"
# Debian's JPype does not find its own jar.
DEBIAN_JAR = "/usr/share/java/org.jpype.jar"
log = logging.getLogger("despeckle")


def despeckle(image: ArrayLike, **parameters: object) -> NDArray[np.float32]:
    """Filters each band of an array whose last two axes are rows and columns.

    NaN and masked pixels are no-data, and come back as NaN. Complex samples come back
    as intensity. Parameters have the operator's names: preset="best", joint=True.
    """
    array: Any = np.ma.MaskedArray(image)
    if array.ndim < 2:
        raise ValueError(f"Give an array of rows and columns, not of {array.shape}.")
    if np.iscomplexobj(array):
        array = array.real.astype(float) ** 2 + array.imag.astype(float) ** 2
        parameters["unit"] = "intensity"
    height, width = array.shape[-2:]
    bands = array.astype(np.float32).filled(np.nan).reshape(-1, height, width)
    clean = np.empty(bands.shape, np.float32)

    core = _core()
    try:
        sources = jpype.JClass("java.util.ArrayList")()
        for band in bands:
            samples = jpype.JArray(jpype.JFloat)(band.ravel())
            sources.add(core.SampleSource.of(samples, width, height))
        filters = core.Despeckler.prepare(
            sources, _settings(parameters), lambda _: None
        )
    except core.BadInputException as refusal:
        raise ValueError(str(refusal.getMessage())) from None
    for number, estimate in enumerate(each.estimate() for each in filters):
        found = estimate.summary() if estimate.hasSpeckle() else "copied"
        log.info("Band %d: %s", number, found)
        for note in estimate.notes():
            log.warning("Band %d: %s", number, note)

    side = int(core.Despeckler.tileSize())

    def filter_tile(y: int, x: int) -> None:
        rows, columns = min(side, height - y), min(side, width - x)
        # All bands of one tile in turn, because joint filters share the work on it.
        for band, each in zip(clean, filters):
            tile = each.filter(core.Region(x, y, columns, rows))
            band[y : y + rows, x : x + columns] = np.reshape(tile, (rows, columns))

    corners = product(range(0, height, side), range(0, width, side))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        list(pool.map(filter_tile, *zip(*corners)))
    return clean.reshape(array.shape)


def _core() -> Any:
    if not jpype.isJVMStarted():
        jar = Path(os.environ.get("DESPECKLE_JAR") or Path(__file__).parent / JAR)
        if not jar.is_file():
            raise FileNotFoundError(f"No {jar}: run mvn package, or set DESPECKLE_JAR.")
        debian = jpype.__file__.startswith("/usr/lib/python3/dist-packages/")
        jpype.startJVM(classpath=[str(jar), DEBIAN_JAR] if debian else [str(jar)])
    return jpype.JPackage("org").sparsedespeckle.core


def _settings(parameters: dict[str, object]) -> Any:
    known = {str(each.key()): each for each in _core().Parameter.values()}
    settings = _core().Settings.defaults()
    for key, value in parameters.items():
        if key not in known:
            raise ValueError(f"There is no parameter '{key}': use {', '.join(known)}.")
        settings = settings.with_(known[key], None if value is None else str(value))
    return settings
