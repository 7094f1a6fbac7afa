"""What stands in each band's place in the result."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from ._bands import Band, is_lazy
from ._measuring import Output


class Slot(NamedTuple):
    """A band of the result, with a name and unit where they are new."""

    source: int
    data: Any
    name: str = ""
    unit: str = ""


class Slots:
    def __init__(
        self, bands: Sequence[Band], filtered: Iterable[tuple[Output, Any]]
    ) -> None:
        self.bands = bands
        self._dropped: set[int] = set()
        self._filtered: dict[int, list[tuple[Output, Any]]] = defaultdict(list)
        for output, data in filtered:
            self._filtered[output.band].append((output, data))
            self._dropped.update(output.drops)

    def changes(self, band: int) -> bool:
        return bool(self._filtered[band]) or band in self._dropped

    def of(self, bands: Iterable[int]) -> list[Slot]:
        return [slot for band in bands for slot in self._slots(band)]

    def stacked(self, rows: list[list[Slot]]) -> Any:
        """The slots along a first axis, with the input's fill where it can stay."""
        bands = [
            self.bands[slot.source].refilled(slot.data) for row in rows for slot in row
        ]
        whole: Any = getattr(bands[0], "base", None)
        # Java's outputs often are the result, and a copy would double the memory.
        if np.ndim(whole) == 3 and _addresses(whole) == _addresses(bands):
            return whole
        return np.stack(bands)

    def _slots(self, number: int) -> list[Slot]:
        slots = list[Slot]()
        for output, data in self._filtered[number]:
            if output.imaginary:
                slots[-1] = slots[-1]._replace(data=_complex(slots[-1].data, data))
            else:
                slots.append(Slot(number, data, output.name, output.unit))
        if number not in self._dropped and all(slot.name for slot in slots):
            slots.append(Slot(number, self.bands[number].copied()))
        return slots


def _addresses(bands: Any) -> list[object]:
    return [getattr(band, "__array_interface__", None) for band in bands]


def _complex(real: Any, imaginary: Any) -> Any:
    if is_lazy(real):
        return real.map_blocks(_complex, imaginary, dtype=np.complex64)
    return np.stack([real, imaginary], -1).view(np.complex64)[..., 0]
