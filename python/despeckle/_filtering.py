"""Runs measured filters on one block, in any process."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ._bands import Band, Coding, Region
from ._child import Message, Samples, call
from ._measuring import Group, Output


@dataclass(frozen=True)
class Task:
    """Some filters of one group, as a small value that any process can run."""

    measured: Any
    shared: bool
    members: list[int]
    reads: list[int]
    codings: list[Coding]

    @staticmethod
    def of(group: Group, outputs: Sequence[Output], bands: Sequence[Band]) -> "Task":
        readers = group.outputs if group.shared else outputs
        reads = sorted({band for output in readers for band in output.reads})
        members = [output.member for output in outputs]
        codings = [bands[band].coding for band in reads]
        return Task(group.measured, group.shared, members, reads, codings)

    def run(self, stored: Sequence[Any], window: Region, region: Region) -> Samples:
        """Filters a region, given a window around it of each band that is read."""
        bands = dict(zip(self.reads, zip(self.codings, stored)))
        clean = np.empty((len(self.members), region.height, region.width), np.float32)

        def serve(message: Message) -> Samples | None:
            part = Region(**message.body["region"])
            if message.type == "tile":
                tile = message.samples.reshape(part.height, part.width)
                clean[self.members.index(message.body["member"])][part.slices] = tile
                return None
            if not window.holds(part):
                raise RuntimeError(f"Internal error: {part} is outside {window}.")
            coding, data = bands[message.body["band"]]
            return coding.samples(
                data[part.within(window).slices], message.body["take"]
            )

        request = {
            "measured": self.measured,
            "members": self.members,
            "region": region._asdict(),
            "shared": self.shared,
        }
        call(Message("filter", request), serve)
        return clean
