"""Has Java decide what becomes of each band, and measure its speckle.

What is in memory is filtered in the same call.
"""

import logging
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ._bands import Band, Region, is_lazy
from ._child import Message, Samples, call
from ._windows import Windows

log = logging.getLogger("despeckle")


@dataclass(frozen=True)
class Estimate:
    """What the filter assumed about a band, and what it measured in it."""

    band: str
    """The band's number in an array, or its name and place in xarray."""
    has_speckle: bool
    """False for a layer, such as an angle, that is copied."""
    unit: str
    """One of amplitude, intensity and db."""
    guess: str | None
    """What was concluded from the samples for want of a label."""
    looks: float
    grain: tuple[float, float]
    """The pixels that hold one independent sample, along a row and a column."""
    correlation: tuple[float, float]
    """That of neighbouring intensities, along a row and a column."""
    noise_floor: float | None
    """The thermal noise that an earlier step took off, in linear power."""
    notes: tuple[str, ...]


@dataclass(frozen=True)
class Output:
    """One filter of a group. Output.java describes the fields."""

    member: int
    estimate: Estimate
    overlap: int
    band: int
    name: str
    unit: str
    imaginary: bool
    reads: list[int]
    drops: list[int]


@dataclass(frozen=True)
class Group:
    """Filters that were prepared together. Only Java reads `measured`."""

    measured: Any
    shared: bool
    outputs: list[Output]
    clean: Samples
    """The filtered bands, if they were asked for."""


@dataclass(frozen=True)
class Request:
    """The bands of one call and the user's choices. Scene.java describes the fields."""

    bands: Sequence[Band]
    shape: tuple[int, ...]
    products: Sequence[Sequence[int]]
    parameters: Mapping[str, object]
    names: Sequence[str] = ()
    matrix: str | None = None

    @property
    def lazy(self) -> bool:
        return any(is_lazy(band.data) for band in self.bands)

    @property
    def image(self) -> Region:
        return Region(0, 0, self.shape[-1], self.shape[-2])


def measure_groups(request: Request, filter_too: bool) -> list[Group]:
    bands = request.bands
    shape = request.shape[-2:] if filter_too else (0, 0)
    groups: list[Group] = []
    windows = Windows([band.data for band in bands], request.image)

    def serve(message: Message) -> Samples | None:
        body = message.body
        if message.type == "expect":
            batches = [[Region(**one) for one in batch] for batch in body["batches"]]
            windows.expect(body["bands"], batches)
        elif message.type == "measured":
            for note in body["notes"]:
                log.warning("%s", note)
            groups.extend(_group(each, bands, shape) for each in body["groups"])
        elif message.type == "tile":
            clean = groups[body["group"]].clean[body["member"]]
            tile = clean[Region(**body["region"]).slices]
            tile[:] = message.samples.reshape(tile.shape)
        if message.type != "read":
            return None
        band: int = body["band"]
        stored = windows.read(band, Region(**body["region"]))
        return bands[band].coding.samples(stored, body["take"])

    scene = {
        "image": request.image._asdict(),
        "bands": [band.labels() for band in bands],
        "products": request.products,
        "parameters": {
            key: "auto" if value is None else str(value)
            for key, value in request.parameters.items()
        },
        "names": request.names,
        "matrix": "auto" if request.matrix is None else str(request.matrix),
        "lazy": request.lazy,
        "filter": filter_too,
    }
    call(Message("measure", scene), serve)
    return groups


def _group(found: Any, bands: Sequence[Band], shape: tuple[int, ...]) -> Group:
    outputs = [_output(i, each, bands) for i, each in enumerate(found["outputs"])]
    clean = np.empty((len(outputs), *shape), np.float32)
    return Group(found.get("measured"), found["shared"], outputs, clean)


def _output(member: int, found: Any, bands: Sequence[Band]) -> Output:
    place, speckle = found["place"], found["speckle"]
    title = bands[place["band"]].title
    estimate = Estimate(
        band=f"{title} as {place['name']}" if place["name"] else title,
        has_speckle=found["hasSpeckle"],
        unit=found["unit"],
        guess=speckle.get("guess"),
        looks=speckle["looks"],
        grain=(speckle["grain"][0], speckle["grain"][1]),
        correlation=(speckle["correlation"][0], speckle["correlation"][1]),
        noise_floor=speckle.get("noiseFloor"),
        notes=tuple(found["notes"]),
    )
    log.info("Band %s: %s", estimate.band, found["summary"])
    for note in estimate.notes:
        log.warning("Band %s: %s", estimate.band, note)
    return Output(member, estimate, found["overlap"], **place)
