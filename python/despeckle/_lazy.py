"""Lays measured filters over Dask arrays."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import dask.array
import numpy as np

from ._bands import Region
from ._child import Samples
from ._filtering import Task
from ._measuring import Group, Request, Run

# Most of Dask has no types.
_dask: Any = dask
da = _dask.array

# In a smaller block most work would go to the overlap, and a larger takes much memory.
_LEAST_SIDE = 1024


@dataclass(frozen=True)
class _BlockFilter:
    task: Task
    rows: tuple[int, ...]
    columns: tuple[int, ...]
    depth: int

    def __call__(self, *stored: Any, block_id: tuple[int, ...] = ()) -> Samples:
        row, column = block_id[-2:]
        x, y = sum(self.columns[:column]), sum(self.rows[:row])
        height, width = stored[0].shape
        window = Region(max(x - self.depth, 0), max(y - self.depth, 0), width, height)
        region = Region(x, y, self.columns[column], self.rows[row])
        return self.task.run(stored, window, region)


def filter_lazily(run: Run, request: Request) -> dict[int, Any]:
    """The outputs that have speckle, by their place. A group's share their tasks."""
    return {
        index: data
        for group in run.groups
        if run.outputs[group.outputs[0]].estimate.has_speckle
        for index, data in zip(group.outputs, _filter(group, request))
    }


def _filter(group: Group, request: Request) -> Any:
    bands, depth = [request.bands[number] for number in group.reads], group.halo
    task = Task(group, request.image, [band.coding for band in bands])
    arrays = [da.asarray(band.data) for band in bands]
    rows, columns = (block_sides(sides, depth) for sides in arrays[0].chunks)
    depths = {0: depth * (len(rows) > 1), 1: depth * (len(columns) > 1)}
    blocks = [
        da.overlap.overlap(each.rechunk((rows, columns)), depths, "none")
        for each in arrays
    ]
    return da.map_blocks(
        _BlockFilter(task, rows, columns, depth),
        *blocks,
        name="despeckle-" + _dask.base.tokenize(repr(task), blocks),
        new_axis=0,
        chunks=((len(group.outputs),), rows, columns),
        meta=np.empty((0, 0, 0), np.float32),
    )


def block_sides(chunks: Sequence[int], depth: int) -> tuple[int, ...]:
    """Joins small chunks and splits large ones. Unless alone, each holds `depth`."""
    least = max(_LEAST_SIDE, depth)
    joined = [0]
    for side in chunks:
        if joined[-1] >= least:
            joined.append(0)
        joined[-1] += side
    if len(joined) > 1 and joined[-1] < max(depth, 1):
        joined[-2:] = [sum(joined[-2:])]
    sides: list[int] = []
    for side in joined:
        count = -(-side // (2 * least))
        sides += [(side + i) // count for i in range(count)]
    return tuple(sides)
