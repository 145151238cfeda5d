import subprocess
from collections.abc import Callable
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture(scope="session")
def hexmill() -> Callable[..., str]:
    """Runs the built command from the repository's root, expects success, and gives its stdout."""

    def run(*arguments: object) -> str:
        command = ["node", "dist/cli.js", *map(str, arguments)]
        done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
        assert done.returncode == 0, done.stderr
        return done.stdout

    return run
