"""NumPy. examples/python/test_despeckle.py compares it with the command line."""

import logging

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


def test_returns_no_bands_for_none():
    assert despeckle(np.ones((0, 8, 8))).shape == (0, 8, 8)


@pytest.mark.parametrize(
    "image, parameters, message",
    [
        (np.ones((0, 8)), {}, "8 x 0 pixels"),
        (speckled(8, 8), {"matrix": "C2"}, "axis of bands"),
        (elements(), {"matrix": "C5"}, "give C2, C3"),
        (elements(), {"matrix": "C3"}, "leave out matrix="),
        (elements(), {"joint": "time"}, "joint cannot be"),
    ],
)
def test_names_what_is_wrong(image, parameters, message):
    with pytest.raises(ValueError, match=message):
        despeckle(image, **parameters)
