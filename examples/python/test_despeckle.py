"""Compares the example with the command line."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
import tifffile
import xarray as xr
from despeckle import despeckle
from numpy.testing import assert_array_equal
from numpy.typing import NDArray

ROOT = Path(__file__).parents[2]
Image = NDArray[np.float32]


def speckled(bands: int, height: int = 96, width: int = 130) -> Image:
    """Stripes under 4-look speckle, with a gap in the first band."""
    stripes = 0.02 * (1 + np.arange(width) // 24 % 3)
    speckle = np.random.default_rng(1).gamma(4, 1 / 4, (bands, height, width))
    image: Image = (stripes * speckle).astype(np.float32)
    image[0, 10:20, 30:50] = np.nan
    return image


def command_line(image: Image, folder: Path, *options: str) -> Image:
    noisy, clean = folder / "noisy.tif", folder / "clean.tif"
    layout = "separate" if len(image) > 1 else None
    tifffile.imwrite(noisy, image, photometric="minisblack", planarconfig=layout)
    subprocess.run(
        [ROOT / "bin/despeckle", "filter", noisy, clean, *options], check=True
    )
    with tifffile.TiffFile(clean) as file:
        pixels: Image = file.asarray()
        interleaved = file.series[0].axes.endswith("S")
    return np.moveaxis(pixels, -1, 0) if interleaved else pixels.reshape(image.shape)


@pytest.mark.parametrize("joint", [False, True])
def test_has_the_pixels_of_the_command_line(tmp_path: Path, joint: bool) -> None:
    image = speckled(2, width=1100)
    clean = despeckle(image, joint=joint)
    assert_array_equal(clean, command_line(image, tmp_path, "--joint", str(joint)))
    assert_array_equal(np.isnan(clean), np.isnan(image))
    assert clean[1, :, 4:20].std() < image[1, :, 4:20].std() / 3


def test_joint_leaves_less_error() -> None:
    truth = 0.02 * (1 + np.arange(130) // 24 % 3)
    apart, together = (despeckle(speckled(6), joint=joint) for joint in (False, True))
    assert np.nanstd(together / truth) < np.nanstd(apart / truth)


def test_passes_parameters_on(tmp_path: Path) -> None:
    image = np.log10(speckled(1)) * np.float32(10)
    options = "--preset fast --looks 3 --grain 1.5x2 --unit db".split()
    clean = despeckle(
        image, preset="fast", looks=3, grain="1.5x2", unit="db", stride=None
    )
    assert_array_equal(clean, command_line(image, tmp_path, *options))


def test_takes_any_layout_type_and_mask() -> None:
    band = speckled(1)[0]
    expected = despeckle(band)
    assert_array_equal(despeckle(np.asfortranarray(band).astype(">f8")), expected)
    masked = np.ma.masked_equal(np.nan_to_num(band, nan=7), 7)
    assert_array_equal(despeckle(masked), expected)


def test_filters_the_intensity_of_complex_samples() -> None:
    i, q = np.random.default_rng(2).integers(-99, 99, (2, 64, 64))
    expected = despeckle(i * i + q * q, unit="intensity")
    assert_array_equal(despeckle(i + 1j * q), expected)


def test_names_what_is_wrong() -> None:
    with pytest.raises(ValueError, match="no parameter 'lokks'.*looks"):
        despeckle(speckled(1), lokks=4)
    with pytest.raises(ValueError, match="'bset'"):
        despeckle(speckled(1), preset="bset")
    with pytest.raises(ValueError, match="grain cannot be .*as in 2.2x3"):
        despeckle(speckled(1), grain=(2.2, 3, 4))
    with pytest.raises(ValueError, match="rows and columns"):
        despeckle(np.ones(9))


def test_returns_numpy_for_xarray() -> None:
    image = xr.DataArray(speckled(1), dims=["time", "y", "x"])
    clean = despeckle(image.chunk())
    assert type(clean) is np.ndarray
    assert_array_equal(clean, despeckle(image.values))


def test_a_copy_finds_the_package_by_the_jar(tmp_path: Path) -> None:
    shutil.copy(ROOT / "examples/python/despeckle.py", tmp_path)
    jar = ROOT / "snap-sparse-despeckle-cli/target/despeckle.jar"
    program = "from despeckle import despeckle; print(despeckle([[1, 2]]).shape)"
    variables = os.environ | {"DESPECKLE_JAR": str(jar), "PYTHONPATH": str(tmp_path)}
    printed = subprocess.check_output(
        [sys.executable, "-c", program], cwd=tmp_path, env=variables, text=True
    )
    assert printed == "(1, 2)\n"
