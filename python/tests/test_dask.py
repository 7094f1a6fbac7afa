import os
import pickle
import time

import dask
import dask.array as da
import numpy as np
import psutil
import pytest
import xarray as xr
from dask.callbacks import Callback
from despeckle import despeckle, measure
from despeckle._lazy import block_sides
from distributed import Client, LocalCluster, futures_of
from numpy.testing import assert_array_equal
from processes import assert_gone
from scenes import elements, speckled, stack


@pytest.mark.parametrize(
    "shape, chunks",
    [((48, 2400), (20, 100)), ((2400, 48), -1), ((1400, 1400), 1024), ((64, 80), 30)],
)
def test_has_the_pixels_of_a_whole_run(shape, chunks):
    image = speckled(*shape)
    image[10:30, 20:40] = np.nan
    chunked = da.from_array(image, chunks)
    clean = despeckle(chunked, preset="fast")
    assert clean.chunks == chunked.chunks
    assert_array_equal(clean, despeckle(image, preset="fast"))


def test_filters_stacks_and_matrices_across_blocks():
    image = stack(40, 2100).transpose("y", "x", ...)
    clean = despeckle(image.chunk({"x": 300, "time": 1}), joint="time", preset="fast")
    assert clean.chunksizes["x"] == (300,) * 7
    assert clean.identical(despeckle(image, joint="time", preset="fast"))
    matrix = elements(40, 2100)
    clean = despeckle(da.from_array(matrix, (1, 40, 700)), matrix="C2")
    assert_array_equal(clean, despeckle(matrix, matrix="C2"))


def test_other_parameters_give_another_graph():
    image = da.from_array(speckled(64, 80))
    one, other = dask.compute(despeckle(image, looks=1), despeckle(image, looks=9))
    assert_array_equal(other, despeckle(image.compute(), looks=9))
    assert (one != other).any()


def test_filters_its_own_lazy_result():
    image = speckled(64, 80)
    twice = despeckle(despeckle(da.from_array(image)), looks=30)
    assert_array_equal(twice, despeckle(despeckle(image), looks=30))


@pytest.mark.parametrize("chunks", [[1] * 3000, [5000], [1024, 1024, 5], [2049, 300]])
@pytest.mark.parametrize("depth", [280, 1500])
def test_blocks_cover_the_axis_and_hold_the_overlap(chunks, depth):
    sides = block_sides(chunks, depth)
    assert sum(sides) == sum(chunks)
    assert depth <= min(sides) and max(sides) <= 2 * max(depth, 1024)


def test_measures_a_few_chunks_in_few_computes():
    read, computes = [], []

    def chunk(block_id=None):
        read.append(block_id)
        return speckled(1, 512, 512, seed=block_id)

    side = (512,) * 40
    image = da.map_blocks(
        chunk, chunks=((1,) * 3, side, side), meta=np.ones((0,) * 3, "f4")
    )
    with Callback(start=computes.append):
        clean = despeckle(image, joint=True, unit="intensity")
    # 25 windows, and 8 at the edges of which 4 lie in two chunks.
    assert len(computes) == 2 and len(read) <= 3 * (25 + 12)
    (layer,) = (v for k, v in clean.dask.layers.items() if k.startswith("despeckle-"))
    assert len(pickle.dumps(getattr(layer, "task", None) or layer.dsk)) < 50_000


def test_searches_an_image_whose_windows_are_empty():
    image = np.full((1100, 6000), np.nan, "float32")
    image[:150, 1100:1400] = speckled(150, 300)
    assert measure(da.from_array(image, 500)) == measure(image)
    assert measure(image)[0].looks == pytest.approx(4, rel=0.15)


def test_a_cluster_loses_a_worker_and_no_pixel():
    image = xr.DataArray(speckled(64, 16 * 1024), dims=("y", "x"), name="VV")
    with LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard": False},
    ) as cluster, Client(cluster) as client:
        workers = [psutil.Process(pid) for pid in client.run(os.getpid).values()]
        clean = despeckle(image.chunk(1024)).persist()
        futures = futures_of(clean.data)
        while not any(future.done() for future in futures):
            time.sleep(0.005)
        victim = next(worker for worker in workers if worker.children())
        javas = victim.children()
        victim.kill()
        assert not all(future.done() for future in futures)
        assert clean.compute().identical(despeckle(image))
        assert_gone(javas)
