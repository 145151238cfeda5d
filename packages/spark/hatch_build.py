"""Copies the client from packages/python into this package, and builds the engine into it."""

from __future__ import annotations

import runpy
import shutil
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class ClientHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        repository = Path(self.root).parent.parent
        project = repository / "packages/python"
        client = Path(self.root, "src/hexmill_spark/_client")
        if not (project / "hatch_build.py").is_file():
            # A source distribution carries the client already.
            if client.is_dir():
                return
            raise RuntimeError("hexmill-spark needs the rest of the hexmill repository. Install it from a whole clone.")
        shutil.rmtree(client, ignore_errors=True)
        shutil.copytree(project / "src/hexmill", client, ignore=shutil.ignore_patterns("bundled", "__pycache__"))
        runpy.run_path(str(project / "hatch_build.py"))["build_engine"](repository, client / "bundled", "--spark-only")
