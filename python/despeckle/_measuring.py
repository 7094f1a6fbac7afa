"""Has Java decide what becomes of each band, and measure its speckle.

What is in memory is filtered in the same call.
"""

import logging
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ._bands import Band, Region, is_lazy
from ._child import Message, Samples, call
from ._options import Options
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
    """The equivalent number of looks, or NaN if the band holds no data."""
    grain: tuple[float, float]
    """The pixels that hold one independent sample, along a row and a column."""
    correlation: tuple[float, float]
    """That of neighbouring intensities, along a row and a column."""
    noise_floor: float | None
    """The thermal noise that an earlier step took off, in linear power."""
    notes: tuple[str, ...]


@dataclass(frozen=True)
class Output:
    """One filtered band. OutputInfo.java describes the fields."""

    estimate: Estimate
    band: int
    name: str
    unit: str
    imaginary: bool
    drops: list[int]


@dataclass(frozen=True)
class Group:
    """Outputs that are filtered in one go. MeasureCall.java describes the fields."""

    outputs: list[int]
    reads: list[int]
    halo: int
    saved: str


@dataclass(frozen=True)
class Run:
    outputs: list[Output] = field(default_factory=list)
    groups: list[Group] = field(default_factory=list)
    clean: dict[int, Samples] = field(default_factory=dict)
    """The outputs that have speckle, by their place, if they were asked for."""


@dataclass(frozen=True)
class Request:
    """The bands of one call, the numbers of each product's, and the user's choices."""

    bands: Sequence[Band]
    shape: tuple[int, ...]
    products: Sequence[Sequence[int]]
    options: Options
    joint: object

    @property
    def lazy(self) -> bool:
        return any(is_lazy(band.data) for band in self.bands)

    @property
    def image(self) -> Region:
        return Region(0, 0, self.shape[-1], self.shape[-2])


def measure_run(request: Request, filter_too: bool) -> Run:
    bands, run = request.bands, Run()
    windows = Windows([band.data for band in bands], request.image)

    def serve(message: Message) -> Samples | None:
        body = message.body
        if message.type == "read":
            number: int = body["wanted"].pop("band")
            stored = windows.read(number, Region(**body["region"]))
            return bands[number].coding.samples(stored, **body["wanted"])
        if message.type == "expect":
            windows.batches = [[Region(**one) for one in batch] for batch in body]
        elif message.type == "order":
            windows.order = body
        elif message.type == "measured":
            for line in body["report"]:
                level = logging.WARNING if line["note"] else logging.INFO
                log.log(level, "%s", line["text"])
            run.outputs.extend(_output(each, bands) for each in body["outputs"])
            run.groups.extend(Group(**each) for each in body["groups"])
            if filter_too:
                places = [
                    i for i, o in enumerate(run.outputs) if o.estimate.has_speckle
                ]
                clean = np.empty((len(places), *request.shape[-2:]), np.float32)
                run.clean.update(zip(places, clean))
        elif message.type == "tile":
            tile = run.clean[body["output"]][Region(**body["region"]).slices]
            tile[:] = message.samples.reshape(tile.shape)
        return None

    joint = "auto" if request.joint is None else str(request.joint)
    body = {
        "image": request.image._asdict(),
        "bands": [band.labels() for band in bands],
        "products": request.products,
        "parameters": request.options.parameters | {"joint": joint},
        "names": request.options.bands,
        "matrix": request.options.matrix,
        "lazy": request.lazy,
        "filter": filter_too,
    }
    call(Message("measure", body), serve)
    return run


def _output(output: Any, bands: Sequence[Band]) -> Output:
    title, name = bands[output["band"]].title, output["name"]
    found: Any = {"guess": None, "noise_floor": None} | {
        key: tuple(value) if isinstance(value, list) else value
        for key, value in output.pop("estimate").items()
    }
    return Output(Estimate(f"{title} as {name}" if name else title, **found), **output)
