"""The version: that of the checkout which holds the package, or else pip's."""

from importlib import metadata
from pathlib import Path
from xml.etree import ElementTree

_ROOT = Path(__file__).resolve().parents[2]


def version() -> str:
    if (_ROOT / "snap-sparse-despeckle-cli/pom.xml").is_file():
        return ElementTree.parse(_ROOT / "pom.xml").findtext("{*}version", "")
    return metadata.version("sparse-despeckle")
