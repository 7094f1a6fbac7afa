import numpy as np
import pytest
import xarray as xr
from despeckle import despeckle, measure
from numpy.testing import assert_array_equal
from scenes import channels, elements, speckled, stack

YX = ("y", "x")
BAND = speckled(64, 80)
ANGLE = np.linspace(30, 45, BAND.size).reshape(BAND.shape)


def plain(image, **parameters):
    return despeckle(np.asarray(image), unit="intensity", **parameters)


def test_keeps_coordinates_attributes_and_the_order_of_dimensions():
    image = stack().rename("sigma0")
    expected = image.copy(data=plain(image)).transpose("x", "time", "y", "band")
    xr.testing.assert_identical(despeckle(image.transpose(*expected.dims)), expected)


def test_takes_the_names_of_rows_and_columns():
    image = xr.DataArray(BAND.T, dims=("a", "b"))
    assert_array_equal(despeckle(image, dims=("b", "a")).T, plain(BAND))


def test_joint_names_the_dimensions_to_filter_together():
    image = stack()
    by_date = despeckle(image, joint="time")
    assert_array_equal(by_date[:, 1], plain(image[:, 1], joint=True))
    assert_array_equal(despeckle(image, joint=True), plain(image, joint=True))
    assert not by_date.equals(despeckle(image))
    variables = despeckle(image.to_dataset("band"), joint="variable")
    assert_array_equal(variables.vh[0], plain(image[0], joint=True)[1])


@pytest.mark.parametrize(
    "name, attrs, unit",
    [
        ("VV", {"units": "amplitude"}, "amplitude"),
        ("amplitude_VV", {}, "amplitude"),
        ("VV", {"long_name": "sigma0 in dB"}, "db"),
    ],
)
def test_honours_units_and_names(name, attrs, unit):
    values = 10 * np.log10(BAND) if unit == "db" else BAND
    (found,) = measure(xr.DataArray(values, dims=YX, name=name, attrs=attrs))
    assert (found.band, found.unit, found.guess) == (name, unit, None)


def test_leaves_layers_as_they_are():
    image = stack().to_dataset("band")
    image["incidence_angle"] = YX, ANGLE
    image["noise"] = YX, BAND, {"units": "degrees"}
    image["quality"] = YX, (BAND * 99).astype("uint8"), {"flag_meanings": "a b"}
    image["crs"] = 0
    expected = image.assign(
        {k: image[k].copy(data=plain(image[k])) for k in ("vv", "vh")}
    )
    clean = despeckle(image)
    xr.testing.assert_identical(clean, expected)
    assert list(clean) == list(image) and clean.incidence_angle.dtype == float
    assert despeckle(image, bands="vh").vv.identical(image.vv)


def test_copies_a_layer_among_the_bands_of_one_array():
    image = xr.DataArray([BAND, ANGLE], {"band": ["VV", "angle"]}, ("band", *YX))
    assert_array_equal(despeckle(image), [plain(BAND), ANGLE.astype("float32")])


@pytest.mark.parametrize("key, fill", [("_FillValue", 0.05), ("nodata", 0)])
def test_fill_touches_no_pixel_and_comes_back(key, fill):
    gaps = np.random.default_rng(3).random(BAND.shape) < 0.05
    attrs = {key: np.float32(fill), "units": "intensity"}
    image = xr.DataArray(np.where(gaps, attrs[key], BAND), dims=YX, attrs=attrs)
    expected = np.where(gaps, attrs[key], plain(np.where(gaps, np.nan, BAND)))
    xr.testing.assert_identical(despeckle(image), image.copy(data=expected))


def test_unpacks_integers_and_does_not_pack_the_result(tmp_path):
    stored = np.round(1000 * np.log10(BAND)).astype("int16")
    stored[:5] = -32768
    attrs = {"scale_factor": 0.01, "_FillValue": np.int16(-32768), "units": "dB"}
    packed = xr.Dataset({"VV": (YX, stored, attrs)})
    expected = despeckle(np.where(stored == -32768, np.nan, stored * 0.01), unit="db")
    clean = despeckle(packed).VV
    assert_array_equal(clean, expected)
    assert "scale_factor" not in clean.attrs and np.isnan(clean.attrs["_FillValue"])
    decoded = despeckle(xr.decode_cf(packed))
    decoded.to_netcdf(tmp_path / "clean.nc")
    assert xr.load_dataset(tmp_path / "clean.nc").equals(decoded)


def test_i_and_q_give_their_intensity():
    z = channels()[0]
    clean = despeckle(xr.Dataset({"i_VV": (YX, z.real), "q_VV": (YX, z.imag)}))
    assert list(clean) == ["Intensity_VV"] and clean.Intensity_VV.units == "intensity"
    assert_array_equal(clean.Intensity_VV, despeckle(z))
    assert_array_equal(despeckle(xr.DataArray(z, dims=YX)), despeckle(z))
    bands = despeckle(xr.DataArray([z.real, z.imag], dims=("band", *YX)))
    assert_array_equal(bands, [despeckle(z)])


def test_finds_a_matrix_by_its_names_in_any_order():
    names = ["C11", "C12_real", "C12_imag", "C22"]
    image = xr.DataArray(elements(), {"band": names}, ("band", *YX))
    expected = image.copy(data=despeckle(elements(), matrix="C2"))
    assert despeckle(image[::-1]).identical(expected[::-1])
    assert despeckle(image.to_dataset("band")).identical(expected.to_dataset("band"))


def test_forms_a_matrix_from_channels():
    image = xr.DataArray(channels(), {"pol": ["VV", "VH"]}, ("pol", *YX))
    clean = despeckle(image, matrix="C2")
    assert list(clean.pol) == ["C11", "C12_real", "C12_imag", "C22"]
    assert_array_equal(clean, despeckle(channels(), matrix="C2"))
    assert despeckle(image.to_dataset("pol"), matrix="C2").equals(
        clean.to_dataset("pol")
    )
    assert despeckle(image.to_dataset(name="slc"), matrix="C2").slc.equals(clean)


@pytest.mark.parametrize(
    "image, parameters, message",
    [
        (stack(), {"joint": "date"}, "joint cannot be 'date'.*time"),
        (stack(), {"joint": "x"}, "joint cannot be 'x'"),
        (stack(), {"bands": ["hh"]}, "no band 'hh'.*vv, vh"),
        (stack(), {"dims": ("y", "z")}, "name two dimensions"),
        (stack()[:, :, 0], {}, "name two dimensions"),
        (stack()[:0], {}, "is empty"),
        (xr.Dataset({"dem": (YX, ANGLE)}), {}, "no backscatter.*bands="),
    ],
)
def test_names_what_is_wrong(image, parameters, message):
    with pytest.raises(ValueError, match=message):
        despeckle(image, **parameters)


def test_takes_looks_by_name_for_every_date():
    found = measure(stack(), looks={"vh": 2, "vv": 7})
    assert [each.looks for each in found] == [7, 2, 7, 2]
