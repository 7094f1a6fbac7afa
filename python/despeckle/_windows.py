"""Serves the windows that Java measures, from Dask arrays in few computes."""

from collections.abc import Sequence
from importlib import import_module
from typing import Any

from ._bands import Region, is_lazy

_BANDS_AT_ONCE = 16
_MOST_BYTES = 256 << 20
# Java reads regions this wide only to search a band for data, row by row.
_SEARCH_WIDTH = 512
_SEARCH_AHEAD = 8192
_SEARCH_MARGIN = 64


class Windows:
    def __init__(self, bands: Sequence[Any], image: Region) -> None:
        self._bands = bands
        self._image = image
        # The bands to come, and the windows that are read one after another.
        self.order = list(range(len(bands)))
        self.batches: list[list[Region]] = []
        # By band, of which the one that was read last comes last.
        self._kept: dict[int, list[tuple[Region, Any]]] = {}

    def read(self, band: int, region: Region) -> Any:
        if not is_lazy(self._bands[band]):
            return self._bands[band][region.slices]
        if not self._has(band, region):
            self._fetch(band, region)
        kept = self._kept[band] = self._kept.pop(band)
        window, stored = next(each for each in kept if each[0].holds(region))
        return stored[region.within(window).slices]

    def _has(self, band: int, region: Region) -> bool:
        return any(window.holds(region) for window, _ in self._kept.get(band, []))

    def _fetch(self, band: int, region: Region) -> None:
        start = self.order.index(band)
        bands = self.order[start : start + _BANDS_AT_ONCE]
        batches = (b for b in self.batches if any(w.holds(region) for w in b))
        windows = next(batches, [region])
        if windows == [region] and region.width >= _SEARCH_WIDTH:
            bands, windows = [band], [self._ahead(region)]
        wanted = [
            (each, window)
            for each in bands
            for window in windows
            if is_lazy(self._bands[each]) and not self._has(each, window)
        ]
        self._make_room()
        # A copy lets go of the chunk that the window was cut from.
        parts = (self._bands[each][window.slices] for each, window in wanted)
        fetched = import_module("dask").compute(
            *(part.map_blocks(_copy, meta=part._meta) for part in parts)
        )
        for (each, window), stored in zip(wanted, fetched):
            self._kept.setdefault(each, []).append((window, stored))

    def _ahead(self, region: Region) -> Region:
        x, y = max(region.x - _SEARCH_MARGIN, 0), max(region.y - _SEARCH_MARGIN, 0)
        right = min(region.x + region.width + _SEARCH_AHEAD, self._image.width)
        bottom = min(region.y + region.height + _SEARCH_MARGIN, self._image.height)
        return Region(x, y, right - x, bottom - y)

    def _make_room(self) -> None:
        size = sum(stored.nbytes for kept in self._kept.values() for _, stored in kept)
        for kept in self._kept.values():
            while kept and size > _MOST_BYTES:
                size -= kept.pop(0)[1].nbytes


def _copy(block: Any) -> Any:
    return block.copy()
