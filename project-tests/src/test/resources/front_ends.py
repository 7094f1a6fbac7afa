"""Gives each dataset in a folder to Python's front ends, for FrontEndsIT.

NAME.tif is filtered with the key=value lines of NAME.txt. Each front end leaves its
bands in NAME.FRONT.bin, and its log or its refusal in NAME.FRONT.txt.
"""

import logging
import sys
from pathlib import Path

import dask.array
import numpy as np
import rioxarray
from despeckle import despeckle


def run(path: Path, front_end: str) -> None:
    lines = path.with_suffix(".txt").read_text().splitlines()
    options = dict(line.split("=", 1) for line in lines)
    image = rioxarray.open_rasterio(path)
    nodata = image.rio.nodata
    if front_end != "xarray":
        options["nodata"] = nodata
        image = image.values
    if front_end == "dask":
        image = dask.array.from_array(image, (1, 50, 50))
    log = logging.getLogger("despeckle")
    log.setLevel(logging.INFO)
    log.handlers = [logging.FileHandler(path.with_suffix(f".{front_end}.txt"))]
    try:
        clean = np.asarray(despeckle(image, **options), ">f4")
    except ValueError as refusal:
        log.error("Refused: %s", refusal)
    else:
        clean[clean == nodata] = np.nan
        clean.tofile(path.with_suffix(f".{front_end}.bin"))


for path in sorted(Path(sys.argv[1]).glob("*.tif")):
    for front_end in "numpy", "dask", "xarray":
        run(path, front_end)
