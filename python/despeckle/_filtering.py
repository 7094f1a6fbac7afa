"""Runs measured filters on one block, in any process."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ._bands import Coding, Region
from ._child import Message, Samples, call
from ._measuring import Group


@dataclass(frozen=True)
class Task:
    """A group and the codings of the bands that it reads: a small value."""

    group: Group
    image: Region
    codings: list[Coding]

    def run(self, stored: Sequence[Any], window: Region, region: Region) -> Samples:
        """Filters a region, given a window around it of each band that is read."""
        outputs = self.group.outputs
        bands = dict(zip(self.group.reads, zip(self.codings, stored)))
        clean = np.empty((len(outputs), region.height, region.width), np.float32)

        def serve(message: Message) -> Samples | None:
            part = Region(**message.body["region"])
            if message.type == "tile":
                tile = message.samples.reshape(part.height, part.width)
                clean[outputs.index(message.body["output"])][part.slices] = tile
                return None
            if not window.holds(part):
                raise RuntimeError(f"Internal error: {part} is outside {window}.")
            wanted = message.body["wanted"]
            coding, data = bands[wanted.pop("band")]
            return coding.samples(data[part.within(window).slices], **wanted)

        request = {
            "image": self.image._asdict(),
            "saved": self.group.saved,
            "region": region._asdict(),
        }
        call(Message("filter", request), serve)
        return clean
