"""Puts the JavaScript engine into the package, building it first if it is missing or older than its source."""

from __future__ import annotations

import gzip
import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

ENGINE = "dist/spark-engine.cjs"
REMEDY = "Install Node 20 or later, run `npm run setup` at the top of the hexmill repository, and install again."


class EngineHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        bundled = Path(self.root, "src/hexmill_spark/bundled")
        engine = bundled / "spark-engine.cjs.gz"
        repository = Path(self.root).parent.parent
        if not (repository / "scripts/build.mjs").is_file():
            # A source distribution carries the engine already.
            if engine.is_file():
                return
            raise RuntimeError("hexmill-spark needs the rest of the hexmill repository. Install it from a whole clone.")
        if not is_current(repository):
            build(repository)
        bundled.mkdir(exist_ok=True)
        # It travels with every job, so it is compressed once, here.
        engine.write_bytes(gzip.compress((repository / ENGINE).read_bytes(), mtime=0))
        for name in ("LICENSE", "NOTICE"):
            shutil.copy(repository / name, bundled)


def is_current(repository: Path) -> bool:
    if not (repository / ENGINE).is_file():
        return False
    built = (repository / ENGINE).stat().st_mtime
    return all(source.stat().st_mtime <= built for source in repository.glob("packages/*/src/**/*.ts"))


def build(repository: Path) -> None:
    npm = shutil.which("npm")
    if npm is None:
        raise RuntimeError(f"{ENGINE} must be built, and npm is not on PATH. {REMEDY}")
    for script in ("setup", "build"):
        if subprocess.run([npm, "run", script], cwd=repository, stdin=subprocess.DEVNULL).returncode != 0:
            raise RuntimeError(f"{ENGINE} must be built, and `npm run {script}` failed. {REMEDY}")
        if is_current(repository):
            return
