import subprocess
import sys
import textwrap
import time
from pathlib import Path

import numpy as np
import pandas as pd
import psutil
import pyarrow as pa
import shapely

ROOT = Path(__file__).resolve().parents[3]
GEORGIA = ROOT / "examples/georgia.geojson"
BRAZIL = ROOT / "examples/brazil.geojson"
SQUARE = shapely.box(8, 47, 8.1, 47.1)


def command_table(*arguments):
    """What the npm package's command gives, on the Node of the PATH."""
    command = ["node", ROOT / "dist/cli.js", *map(str, arguments), "--format", "arrows", "--quiet"]
    return pa.ipc.open_stream(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout).read_all()


def georgia_points(count=2000):
    draw = np.random.default_rng(16)
    lng, lat = draw.uniform(-86, -80.5, count), draw.uniform(30, 35.2, count)
    return pd.DataFrame({"id": np.arange(count), "lng": lng, "lat": lat, "fare": draw.integers(1, 90, count)})


def engines(pid=None):
    """The live engines that a Python has started."""
    found = []
    for child in psutil.Process(pid).children():
        try:
            found += [child] if child.cmdline()[-1].endswith("engine.js") else []
        except (psutil.Error, IndexError):
            continue
    return found


def is_gone(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def soon(condition, seconds=30):
    deadline = time.monotonic() + seconds
    while not (holds := condition()) and time.monotonic() < deadline:
        time.sleep(0.05)
    return holds


def is_idle(process):
    before = sum(process.cpu_times()[:2])
    time.sleep(0.5)
    return sum(process.cpu_times()[:2]) - before < 0.05


def start_python(code, **options):
    start = f"import hexmill, os, sys, time\nBRAZIL = {str(BRAZIL)!r}\n"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, **options}
    return subprocess.Popen([sys.executable, "-u", "-c", start + textwrap.dedent(code)], text=True, **pipes)


def printed_by(code, **options):
    with start_python(code, **options) as python:
        printed, _ = python.communicate(timeout=120)
    assert python.returncode == 0
    return printed.strip()
