"""Times a call on a chip against the filter in a JVM of its own, turn by turn.

PYTHONPATH=python python3 python/benchmarks/chip.py

It needs a JDK, and fails if a call costs more than 1.5 times the filter.
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from despeckle import despeckle
from despeckle._java import java_command

SIDE = 256
TURNS = 100
LIMIT = 1.5


def main() -> int:
    stripes = 0.02 * (1 + np.arange(SIDE) // 24 % 3)
    chip = stripes * np.random.default_rng(1).gamma(4, 1 / 4, (SIDE, SIDE))
    chip = chip.astype(np.float32)
    worst = 0.0
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "chip")
        chip.astype(">f4").tofile(file)
        source = Path(__file__).with_name("ChipTiming.java")
        with subprocess.Popen(
            java_command(str(source), [str(file), str(SIDE)]),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        ) as java:
            assert java.stdin and java.stdout
            for preset in "fast", "balanced":
                seconds = []
                for _ in range(TURNS):
                    print(preset, file=java.stdin, flush=True)
                    alone = float(java.stdout.readline())
                    start = time.perf_counter()
                    despeckle(chip, preset=preset, unit="intensity")
                    seconds.append((alone, time.perf_counter() - start))
                # The first half warms both up.
                alone, call = 1000 * np.median(seconds[TURNS // 2 :], axis=0)
                ratio = call / alone
                print(
                    f"{preset}: filter {alone:.1f} ms, call {call:.1f} ms, {ratio:.2f}x"
                )
                worst = max(worst, ratio)
    return int(worst > LIMIT)


if __name__ == "__main__":
    sys.exit(main())
