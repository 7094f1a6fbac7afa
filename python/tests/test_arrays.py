"""NumPy. examples/python/test_despeckle.py compares it with the command line."""

import inspect
import logging
import re
from pathlib import Path

import despeckle as package
import numpy as np
import pytest
from despeckle import despeckle, measure
from numpy.testing import assert_allclose, assert_array_equal
from scenes import channels, elements, speckled


def test_gives_what_was_measured_as_values():
    first, second = measure(np.sqrt(speckled(2, 128, 128)))
    assert (first.band, second.band, first.unit) == ("0", "1", "amplitude")
    assert first.has_speckle and first.guess == "amplitude"
    assert first.looks == pytest.approx(4, rel=0.15)
    assert first.grain == pytest.approx((1, 1), abs=0.1)


def test_logs_each_band_by_its_number(caplog):
    with caplog.at_level(logging.INFO, "despeckle"):
        despeckle(speckled(64, 80), looks=4, grain=1)
    assert [(each.levelname, each.getMessage()) for each in caplog.records] == [
        (
            "INFO",
            "Band 0: intensity (guessed), looks 4.0 (given),"
            " grain 1.0 x 1.0 pixels (given).",
        ),
        (
            "WARNING",
            "Band 0: No unit is declared, so the values are taken as intensity.",
        ),
    ]


def test_leaves_its_input_alone():
    image = np.ma.masked_greater(speckled(64, 80), 0.1)
    assert_array_equal(np.isnan(despeckle(image)), image.mask)
    assert_array_equal(image.data, speckled(64, 80))


def test_filters_a_matrix_or_forms_one():
    a, b = channels()
    cross = a * b.conj()
    stored = np.array([abs(a) ** 2, cross.real, cross.imag, abs(b) ** 2])
    clean = despeckle(stored, matrix="C2")
    assert (clean[0] * clean[3] > clean[1] ** 2 + clean[2] ** 2).all()
    assert clean[0].std() < stored[0].std() / 3
    assert_allclose(despeckle(channels(), matrix="C2"), clean, atol=0.02)


def test_filters_the_matrices_of_a_stack_apart():
    one = elements()
    clean = despeckle(np.array([2 * one, one]), matrix="C2")
    assert_array_equal(clean[1], despeckle(one, matrix="C2"))


def test_takes_back_what_it_measured():
    image = speckled(3, 64, 80)
    image[1] = np.nan
    found = measure(image)
    assert np.isnan(found[1].looks)
    again = measure(image, looks=[e.looks for e in found], grain=found[0].grain)
    assert_array_equal([e.looks for e in again], [e.looks for e in found])
    assert again[2].grain == pytest.approx(found[0].grain)
    assert [e.looks for e in measure(image[::2], looks=(4, 1))] == [4, 1]
    assert measure(image[0], looks=0.4)[0].looks == 0.4


def test_has_a_keyword_for_each_parameter():
    root = Path(__file__).parents[2]
    source = next(root.glob("*-core/src/main/**/core/Parameter.java")).read_text()
    names = {name.lower() for name in re.findall(r"^  ([A-Z_]+)\(", source, re.M)}
    keywords = inspect.signature(despeckle).parameters
    assert "patch_size" in names and names < set(keywords)
    assert list(keywords) == list(inspect.signature(measure).parameters)
    assert f"<version>{package.__version__}</version>" in (root / "pom.xml").read_text()


def test_takes_the_released_spellings():
    image = speckled(64, 80)
    clean = despeckle(image, patch_size=6, keep_targets=False)
    assert_array_equal(despeckle(image, patchSize=6, keepTargets=False), clean)
    assert (clean != despeckle(image)).any()


def test_nodata_stays_and_touches_no_pixel():
    image = speckled(64, 80)
    holes = image > 0.1
    clean = despeckle(np.where(holes, np.float32(0.5), image), nodata=0.5)
    expected = despeckle(np.where(holes, np.nan, image))
    assert_array_equal(clean, np.where(holes, 0.5, expected))


@pytest.mark.parametrize("axis", [-1, 1, 0])
def test_takes_its_bands_from_any_axis(axis):
    image = speckled(2, 64, 80)
    clean = despeckle(np.moveaxis(image, 0, axis), channel_axis=axis)
    assert_array_equal(np.moveaxis(clean, axis, 0), despeckle(image))


def test_returns_no_bands_for_none():
    assert despeckle(np.ones((0, 8, 8))).shape == (0, 8, 8)


@pytest.mark.parametrize(
    "image, parameters, message",
    [
        (np.ones((0, 8)), {}, "8 x 0 pixels"),
        (speckled(8, 8), {"matrix": "C2"}, "axis of bands"),
        (elements(), {"matrix": "C5"}, "give C2, C3"),
        (elements(), {"matrix": "C3"}, "leave out matrix="),
        (speckled(256, 256, 2), {}, "256 bands of 256 rows and 2 col.*channel_axis"),
        (speckled(2, 8, 8), {"channel_axis": 3}, "channel_axis cannot be 3"),
        (channels(), {"unit": "db"}, "is complex"),
        (speckled(8, 8), {"lokks": 4}, "no parameter 'lokks': use preset"),
        (speckled(8, 8), {"patchSize": 4, "patch_size": 5}, "give only one"),
        (speckled(8, 8), {"looks": [4, 4]}, "has 2 values"),
        (speckled(8, 8), {"nodata": "none"}, "give a number"),
        (elements(), {"joint": "time"}, "joint cannot be"),
    ],
)
def test_names_what_is_wrong(image, parameters, message):
    with pytest.raises(ValueError, match=message):
        despeckle(image, **parameters)
