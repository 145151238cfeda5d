"""One `pip install` is all the set-up, on a machine with no Node."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from support import ROOT

# All that the build may take from the system.
TOOLS = ["sh", "git", "env", "sed", "dirname", "uname"]


def run(*command, **options):
    return subprocess.run(list(map(str, command)), check=True, stdout=subprocess.PIPE, text=True, **options).stdout


def repository_of_this_tree(folder):
    """Its uncommitted changes too, and nothing that was built."""
    for name in run("git", "ls-files", "-zco", "--exclude-standard", cwd=ROOT).split("\0"):
        if (ROOT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"]
    for arguments in (["init", "-q"], ["add", "."], [*identity, "commit", "-qm", "Test"]):
        run("git", *arguments, cwd=folder)
    return folder


def blocks_of(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text(), re.DOTALL)


@pytest.mark.parametrize("route", ["wheel", "git"])
def test_it_installs_without_node_and_runs_the_manual(route, tmp_path):
    venv, tools, work = (tmp_path / name for name in ("venv", "tools", "work"))
    run(sys.executable, "-m", "venv", venv)
    tools.mkdir()
    for tool in TOOLS:
        (tools / tool).symlink_to(shutil.which(tool))
    env = {**os.environ, "PATH": f"{venv / 'bin'}{os.pathsep}{tools}"}
    if route == "wheel":
        (requirement,) = Path(sys.prefix, "wheel").glob("*.whl")
    else:
        requirement = f"git+{repository_of_this_tree(tmp_path / 'clone').as_uri()}#subdirectory=packages/python"
    run("pip", "install", "--quiet", "--no-compile", requirement, env=env)
    shutil.rmtree(tmp_path / "clone", ignore_errors=True)
    assert shutil.which("node", path=env["PATH"]) is None

    work.mkdir()
    (work / "examples").symlink_to(ROOT / "examples")
    program = "import hexmill; print(hexmill.fill('examples/switzerland.geojson', 8).to_arrow().num_rows)"
    counted = run("hexmill", "count", "examples/switzerland.geojson", "-qr", 8, env=env, cwd=work)
    assert run("python", "-c", program, env=env, cwd=work) == counted != "0\n"

    # The examples also use GeoPandas, Polars and DuckDB, which come last on the path from the tests' own environment.
    (site,), (own,) = (list(Path(home).glob("lib/python*/site-packages")) for home in (venv, sys.prefix))
    (site / "examples.pth").write_text(str(own))
    for page in ("README.md", "docs/python.md"):
        examples = blocks_of(page, "python")
        assert examples
        checked = f"assert hexmill.__file__.startswith({str(site)!r})"
        run("python", "-W", "error::UserWarning", "-c", "\n".join([*examples, checked]), env=env, cwd=work)
        for made in work.glob("*.parquet"):
            made.unlink()
