"""Times one worker against two, from Zarr to Zarr, on ten times a worker's memory.

PYTHONPATH=python python3 python/benchmarks/workers.py [--limit MB] [--preset NAME]

Dask's limit holds for a worker's Python. Its Java has a heap of --heap MB besides.
"""

import argparse
import math
import os
import tempfile
import threading
import time
from contextlib import suppress
from pathlib import Path

import dask.array as da
import psutil
from despeckle import despeckle
from distributed import Client, LocalCluster

CHUNK = 1024


def run(scene: Path, workers: int, limit: int, preset: str) -> None:
    peaks = {"Python": 0, "Java": 0}
    done = threading.Event()

    def watch(pythons: list[psutil.Process]) -> None:
        while not done.wait(0.5):
            with suppress(psutil.NoSuchProcess):
                javas = [java for python in pythons for java in python.children()]
                for name, processes in zip(peaks, (pythons, javas)):
                    sizes = [each.memory_info().rss >> 20 for each in processes]
                    peaks[name] = max([peaks[name], *sizes])

    with LocalCluster(
        n_workers=workers,
        threads_per_worker=1,
        memory_limit=limit << 20,
        host="127.0.0.1",
        dashboard_address=None,
        local_directory=str(scene.parent),
    ) as cluster, Client(cluster) as client:
        pids = set(client.run(os.getpid).values())
        pythons = [psutil.Process(pid) for pid in pids]
        threading.Thread(target=watch, args=(pythons,), daemon=True).start()
        start = time.perf_counter()
        clean = despeckle(da.from_zarr(str(scene)), preset=preset, unit="intensity")
        clean.to_zarr(str(scene.with_name("clean")), overwrite=True, compressor=None)
        seconds = time.perf_counter() - start
        done.set()
        restarts = len(pids - set(client.run(os.getpid).values()))
    print(
        f"{workers} worker(s): {seconds:.0f} s, {clean.size / seconds / 1e6:.2f} Mpx/s,"
        f" {restarts} restarted, peak MB of one {peaks}",
        flush=True,
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--limit", type=int, default=400, help="a worker's MB")
    parser.add_argument("--heap", type=int, default=400, help="its Java's MB")
    parser.add_argument("--times", type=float, default=10, help="scene over limit")
    parser.add_argument("--preset", default="fast")
    parser.add_argument("--workers", type=int, nargs="+", default=[1, 2])
    options = parser.parse_args()
    os.environ["JAVA_OPTS"] = f"-Xmx{options.heap}m"
    side = CHUNK * math.ceil(math.sqrt(options.times * options.limit / 4))
    print(f"{side} x {side} pixels, {side * side >> 18} MB", flush=True)
    with tempfile.TemporaryDirectory() as folder:
        scene = Path(folder, "scene")
        noisy = da.random.RandomState(1).gamma(4, 0.025, (side, side), chunks=CHUNK)
        noisy.astype("float32").to_zarr(str(scene), compressor=None)
        for workers in options.workers:
            run(scene, workers, options.limit, options.preset)


if __name__ == "__main__":
    main()
