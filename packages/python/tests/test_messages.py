"""Errors, warnings and progress."""

import os
import pickle
import pty
import re
import subprocess
import sys

import pytest
import shapely
from jupyter_client.manager import KernelManager
from support import BRAZIL, GEORGIA, SQUARE, start_python

import hexmill
from hexmill._messages import with_argument_names

# It lasts long enough to show a bar on any machine.
SLOW_JOB = """
import pyarrow as pa
batch = pa.record_batch({"lat": [47.0] * 300_000, "lng": [8.0] * 300_000})
slowly = pa.RecordBatchReader.from_batches(batch.schema, (time.sleep(0.2) or batch for _ in range(8)))
hexmill.index(slowly, 5).to_arrow()
"""


@pytest.mark.parametrize(
    ("options", "code", "message"),
    [
        ({"res": 16}, "INVALID_OPTION", "res must be a whole number from 0 to 15, not 16."),
        ({"keepsmall": True}, "INVALID_OPTION", 'fill has no option "keepsmall". Did you mean keep_small?'),
        ({"keep_small": "yes"}, "INVALID_OPTION", 'keep_small must be true or false, not "yes".'),
        ({"oriented": True}, "INVALID_OPTION", 'edges="geodesic"'),
        ({"keep": ["nome"]}, "INVALID_OPTION", '"population"'),
        ({"keep": {"name"}}, "INVALID_OPTION", "a column's name or a list of them"),
        ({"resume": True}, "INVALID_OPTION", "Give output too"),
        ({"output": sys.stdout}, "INVALID_OPTION", "Give a path"),
        ({"output": "/dev/stdout"}, "INVALID_ARGUMENT", "leave out output"),
        ({"progress": "yes"}, "INVALID_OPTION", "True, False or a function"),
        ({"max_cells": 10}, "TOO_MANY_CELLS", "use compact=True, or raise max_cells"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_errors_have_codes_and_name_pythons_arguments(counties, options, code, message):
    with pytest.raises(hexmill.HexmillError) as raised:
        hexmill.fill(counties, **{"res": 5, **options}).to_arrow()
    assert raised.value.code == code
    assert message in raised.value.message and "--" not in raised.value.message
    assert pickle.loads(pickle.dumps(raised.value)).code == code


def test_a_missing_input_is_raised_at_the_call():
    with pytest.raises(hexmill.HexmillError, match="INPUT_NOT_FOUND"):
        hexmill.fill("absent.geojson", 5)


@pytest.mark.parametrize(
    ("flags", "arguments"),
    [
        ("Use --crs EPSG:25832, or --override-crs.", 'Use crs="EPSG:25832", or override_crs.'),
        ('with --lat "y" --lng "x"', 'with lat="y" lng="x"'),
        ("Run --shard 3/8, or --res 7.", "Run shard=(3, 8), or res=7."),
        ("--skip-invalid left 3 rows out", "skip_invalid=True left 3 rows out"),
        ("--force must be true or false", "force must be true or false"),
        ('/data/--old/a--b.csv: "--force" is no number', '/data/--old/a--b.csv: "--force" is no number'),
        ('it holds "use --force \\" or --res 7"; add --force', 'it holds "use --force \\" or --res 7"; add force=True'),
        ("a --note, and --force2", "a --note, and --force2"),
        ("such as --encoding windows-1252.", 'such as encoding="windows-1252".'),
        ("Name --zone-crs, or use hexmill index.", "Name zone_crs, or use hexmill.index."),
        ("a folder that -o DIR/ has written", 'a folder that output="DIR/" has written'),
        ("start Node with --max-old-space-size=8192", "start Node with --max-old-space-size=8192"),
    ],
)
def test_flags_become_arguments_and_nothing_else_changes(flags, arguments):
    assert with_argument_names(flags) == arguments


def test_the_users_own_text_is_quoted_as_it_was_given(tmp_path):
    with pytest.raises(hexmill.HexmillError, match=r"\] where, at character 3.*\n  n --keep-all 1\n"):
        hexmill.count(SQUARE, 5, where="n --keep-all 1")
    path = tmp_path / "run #2 --res 7 --force .csv"
    with pytest.raises(hexmill.HexmillError, match=re.escape(f"{path}: there is no such file")):
        hexmill.count(path, 5)
    path.touch()
    with pytest.raises(hexmill.HexmillError, match=re.escape(f"{path} already exists") + ".*force=True"):
        hexmill.fill(SQUARE, 5, output=path)


def test_warnings_point_at_the_callers_line():
    with pytest.warns(hexmill.HexmillWarning) as caught:
        hexmill.fill([SQUARE, shapely.box(170, 0, -170, 1)], 3).to_pandas()
    (warning,) = caught
    assert (warning.filename, warning.message.code, warning.message.feature) == (__file__, "LONG_EDGE", 1)
    assert 'long_edges="literal"' in str(warning.message)


def test_progress_goes_to_a_function(tmp_path):
    seen = []
    summary = hexmill.fill(BRAZIL, 8, output=tmp_path / "a.parquet", progress=seen.append)
    assert seen[-1][:3] == ("filling", summary.cells, 1)


def test_a_long_job_shows_progress_on_a_terminal_and_nowhere_else():
    with start_python(SLOW_JOB, stderr=subprocess.PIPE) as python:
        assert python.communicate(timeout=120) == ("", "")
    screen, terminal = pty.openpty()
    with start_python(SLOW_JOB, stderr=terminal) as python:
        os.close(terminal)
        shown = b""
        with pytest.raises(OSError):
            while True:
                shown += os.read(screen, 4096)
    assert python.returncode == 0
    assert re.search(rb"\rhexmill: reading [\d,]+ rows", shown)
    assert re.search(rb"\r +\r$", shown)


def test_a_notebook_shows_progress_and_the_map(tmp_path):
    kernel = KernelManager(transport="ipc", ip=str(tmp_path / "kernel"))
    kernel.start_kernel()
    client = kernel.client()
    messages = []
    try:
        client.start_channels()
        client.wait_for_ready(120)
        code = f"import hexmill, time\n{SLOW_JOB}\nhexmill.view(hexmill.fill({str(GEORGIA)!r}, 5))"
        client.execute_interactive(code, timeout=120, output_hook=messages.append)
    finally:
        client.stop_channels()
        kernel.shutdown_kernel(now=True)
    shown = [message["content"]["data"] for message in messages if "data" in message["content"]]
    assert shown[0]["text/plain"].startswith("hexmill: reading")
    assert shown[-2]["text/plain"] == ""
    assert shown[-1]["text/html"].startswith("<iframe")
