"""Seeded scenes for the tests."""

import numpy as np
import xarray as xr


def speckled(*shape, seed=1):
    """Stripes under 4-look speckle."""
    stripes = 0.02 * (1 + np.arange(shape[-1]) // 24 % 3)
    speckle = np.random.default_rng(seed).gamma(4, 1 / 4, shape)
    return (stripes * speckle).astype(np.float32)


def channels(height=64, width=80):
    """Two correlated single-look channels."""
    i, q = np.random.default_rng(2).normal(size=(2, 2, height, width))
    first, other = i + 1j * q
    return np.array([first, 0.3j * first + 0.4 * other], np.complex64)


def elements(height=64, width=80):
    """C11, C12_real, C12_imag and C22 of two looks."""
    a, b = channels(2 * height, width).reshape(2, 2, height, width)
    cross = (a * b.conj()).mean(0)
    return np.array(
        [(abs(a) ** 2).mean(0), cross.real, cross.imag, (abs(b) ** 2).mean(0)]
    )


def stack(height=64, width=80):
    """Two dates of two polarisations, as STAC loaders give them."""
    return xr.DataArray(
        speckled(2, 2, height, width),
        dims=("time", "band", "y", "x"),
        coords={
            "time": np.array(["2024-01-01", "2024-01-13"], "datetime64[ns]"),
            "band": ["vv", "vh"],
            "y": 5e6 - 10.0 * np.arange(height),
            "x": 4e5 + 10.0 * np.arange(width),
            "orbit": ("time", [7, 8]),
        },
        attrs={"units": "intensity", "mission": "S1"},
    )
