"""Filters with the function and the command of a fresh environment."""

import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

import numpy as np
import tifffile

import despeckle

package = Path(despeckle.__file__).parent
assert package.is_relative_to(sys.prefix), package
assert (package / "py.typed").is_file() and (package / "despeckle.jar").is_file()

command = Path(sys.prefix, "bin/despeckle")
stated = subprocess.check_output([command, "--version"], text=True)
assert stated.replace("-SNAPSHOT", ".dev0").split()[1] == version("sparse-despeckle")

noisy = np.random.default_rng(1).gamma(4, 1 / 4, (96, 96)).astype(np.float32)
clean = despeckle.despeckle(noisy, preset="fast", unit="intensity")
assert clean.std() < noisy.std() / 3 and abs(clean.mean() / noisy.mean() - 1) < 0.05

tifffile.imwrite("noisy.tif", noisy)
flags = "--preset fast --unit intensity --overwrite".split()
subprocess.check_output([command, "filter", "noisy.tif", "clean.tif", *flags])
np.testing.assert_array_equal(tifffile.imread("clean.tif"), clean)
