"""Runs the snippets of docs/python.md on files of the kinds that they name."""

import re
from pathlib import Path

import h5py
import numpy as np
import pytest
import rioxarray  # noqa: F401
import xarray as xr
from despeckle import despeckle
from numpy.testing import assert_array_equal
from scenes import elements, stack

MANUAL = (Path(__file__).parents[2] / "docs/python.md").read_text("utf-8")


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def run(heading):
    section = MANUAL.split(f"\n## {heading}\n")[1].split("\n## ")[0]
    names = {"despeckle": despeckle, "xr": xr}
    for snippet in re.findall(r"```python\n(.*?)```", section, re.DOTALL):
        exec(snippet, names)
    return names


def test_an_array():
    names = run("Filter an array")
    assert names["clean"].std() < names["stack"].std() / 3
    assert names["looks"] == pytest.approx(4, rel=0.1)


def test_a_stack_of_dates():
    image = stack().rio.write_crs(32633)
    for date, scene in zip(("2024-01-01", "2024-01-13"), image):
        for band in "vv", "vh":
            scene.sel(band=band).rio.to_raster(f"{date}_{band}.tif")
    run("A stack of dates")
    clean = xr.open_zarr("clean.zarr", decode_coords="all")
    assert_array_equal(clean.vh, despeckle(image, joint=True)[:, 1])
    assert clean.rio.crs == image.rio.crs


def test_a_gcov_file():
    matrix = elements()
    mask = np.ones(matrix[0].shape, "uint8")
    terms = {"HHHH": matrix[0], "HHHV": matrix[1] + 1j * matrix[2], "HVHV": matrix[3]}
    with h5py.File("gcov.h5", "w") as file:
        grid = file.create_group("science/LSAR/GCOV/grids/frequencyA")
        grid["listOfPolarizations"] = np.array([b"HH", b"HV"])
        axes = "yCoordinates", "xCoordinates"
        for axis, size in zip(axes, mask.shape):
            grid.create_dataset(axis, data=20.0 * np.arange(size)).make_scale()
        for name, values in (terms | {"mask": mask}).items():
            grid[name] = values
            for dim, axis in zip(grid[name].dims, axes):
                dim.attach_scale(grid[axis])
    clean = run("NISAR's GCOV")["clean"]
    assert clean.HHHV.chunks and clean.HHHV.dtype == np.complex64
    found = [clean.HHHH, clean.HHHV.real, clean.HHHV.imag, clean.HVHV]
    assert_array_equal(found, despeckle(matrix, matrix="C2"))
    assert clean["mask"].dtype == "uint8"
