"""What pyproject.toml cannot say: the version is the pom's, and Maven makes the jar."""

import os
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

from setuptools import setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parent
MODULE = "snap-sparse-despeckle-cli"


def version() -> str:
    pom = ElementTree.parse(ROOT / "pom.xml")
    return pom.findtext("{*}version", "").replace("-SNAPSHOT", ".dev0")


def build_jar() -> Path:
    maven = shutil.which("mvn.cmd" if os.name == "nt" else "mvn")
    if maven is None:
        raise SystemExit(
            "Cannot find mvn: install Maven and JDK 17 or later, or install a wheel."
        )
    goal = ["-B", "-q", "-Dmaven.test.skip", "-pl", MODULE, "-am", "package"]
    if subprocess.run([maven, *goal], cwd=ROOT, stdin=subprocess.DEVNULL).returncode:
        raise SystemExit(
            "The build, which needs JDK 17 or later and Maven Central, failed:"
            " see Maven's errors above."
        )
    return ROOT / MODULE / "target/despeckle.jar"


class BuildWithJar(build_py):
    def run(self) -> None:
        jar = build_jar()
        # An editable install uses the jar where Maven leaves it.
        if not self.editable_mode:
            package = Path(self.build_lib, "despeckle")
            # An earlier build may have left modules that are gone since.
            shutil.rmtree(package, ignore_errors=True)
            super().run()
            shutil.copyfile(jar, package / jar.name)


setup(version=version(), cmdclass={"build_py": BuildWithJar})
