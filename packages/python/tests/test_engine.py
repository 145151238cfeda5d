"""The life of the engine's process."""

import concurrent.futures
import http.server
import itertools
import os
import re
import resource
import signal
import tempfile
import threading

import pytest
from support import BRAZIL, GEORGIA, SQUARE, engines, is_gone, is_idle, printed_by, soon, start_python

import hexmill
from hexmill._connection import Connection
from hexmill._warm import warm_engine


@pytest.fixture
def engine():
    hexmill.count(SQUARE, 5)
    (process,) = engines()
    return process


def test_one_engine_serves_every_call_and_thread(engine):
    expected = [hexmill.fill(GEORGIA, res).to_arrow() for res in range(4, 8)]
    shared = hexmill.fill(GEORGIA, 7)
    with concurrent.futures.ThreadPoolExecutor(8) as threads:
        own = threads.map(lambda at: hexmill.fill(GEORGIA, 4 + at % 4).to_arrow(), range(32))
        assert list(threads.map(lambda _: shared.to_arrow(), range(8))) == expected[3:] * 8
        assert list(own) == expected * 8
    assert engines() == [engine]


@pytest.mark.parametrize("ending", ["exit", "kill", "kill with a fork alive"])
def test_it_ends_with_python_and_leaves_nothing(ending, tmp_path):
    code = f"""
        import threading
        hexmill.count(BRAZIL, 1)
        if {"fork" in ending} and os.fork() == 0:
            sys.stdin.read()
            os._exit(0)
        options = dict(output={str(tmp_path / "a.parquet")!r}, progress=lambda _: print(os.getpid()))
        threading.Thread(target=lambda: hexmill.fill(BRAZIL, 14, **options), daemon=True).start()
        sys.stdin.readline()
        """
    with tempfile.TemporaryDirectory() as scratch, start_python(code, env={**os.environ, "TMPDIR": scratch}) as python:
        (process,) = engines(int(python.stdout.readline()))
        assert os.listdir(scratch) and os.listdir(tmp_path)
        if ending == "exit":
            print(file=python.stdin, flush=True)
        else:
            python.kill()
        assert soon(lambda: is_gone(process))
        assert os.listdir(scratch) == os.listdir(tmp_path) == []


def test_ctrl_c_cancels_the_job_and_keeps_the_engine(tmp_path):
    code = f"""
        import signal
        signal.signal(signal.SIGINT, signal.default_int_handler)
        started = []
        def progress(_):
            if not started: started.append(print("started"))
        try:
            hexmill.fill(BRAZIL, 14, output={str(tmp_path / "a.parquet")!r}, progress=progress)
        except KeyboardInterrupt:
            print(os.listdir({str(tmp_path)!r}), hexmill.count(BRAZIL, 2))
        sys.stdin.readline()
        """
    with start_python(code, start_new_session=True) as python:
        python.stdout.readline()
        (process,) = engines(python.pid)
        os.killpg(python.pid, signal.SIGINT)
        assert python.stdout.readline().strip() == f"[] {hexmill.count(BRAZIL, 2)}"
        assert engines(python.pid) == [process]
        assert soon(lambda: is_idle(process))


def test_a_slow_reader_holds_memory_flat_and_dropping_it_ends_the_job(engine):
    descriptors = None
    for _ in range(3):
        batches = iter(hexmill.fill(BRAZIL, 13, keep_all=True))
        assert sum(batch.nbytes for batch in itertools.islice(batches, 200)) > 1e8
        assert soon(lambda: is_idle(engine))
        assert engine.memory_info().rss < 1e9
        held = engine.num_fds()
        descriptors = descriptors or held
        assert held <= descriptors
        del batches
        assert soon(lambda held=held: engine.num_fds() < held)


def test_a_dead_engine_gives_a_clear_error_and_is_replaced(engine):
    unread, batches = hexmill.fill(SQUARE, 7), iter(hexmill.fill(BRAZIL, 13))
    next(batches)
    engine.kill()
    with pytest.raises(hexmill.HexmillError, match=r"WORKER_FAILED.*killed by signal 9.*next call starts a new"):
        list(batches)
    assert unread.to_arrow().num_rows == hexmill.count(SQUARE, 7)
    (second,) = engines()
    idle = warm_engine.get()
    second.kill()
    assert soon(lambda: not idle.is_alive)
    assert hexmill.count(SQUARE, 7) > 0


def test_forks_work_and_leave_the_parents_jobs_alone():
    code = """
        import multiprocessing
        unread, batches = hexmill.fill(BRAZIL, 5), iter(hexmill.fill(BRAZIL, 8))
        rows = next(batches).num_rows
        if (child := os.fork()) == 0:
            try: next(batches)
            except hexmill.HexmillError as error: print(error.code)
            print(unread.to_arrow().num_rows == hexmill.count(BRAZIL, 5))
            sys.exit()
        os.waitpid(child, 0)
        with multiprocessing.get_context("fork").Pool(2) as pool:
            counts = pool.starmap(hexmill.count, [(BRAZIL, 5), (BRAZIL, 8)])
        print(counts == [unread.to_arrow().num_rows, rows + sum(batch.num_rows for batch in batches)])
        """
    assert printed_by(code).split() == ["INVALID_ARGUMENT", "True", "True"]


def test_many_unread_results_do_not_use_up_the_descriptors():
    def limit():
        resource.setrlimit(resource.RLIMIT_NOFILE, (128, 128))

    code = """
        results = [hexmill.fill({"type": "Point", "coordinates": [at / 9, 0]}, 9) for at in range(300)]
        print(len({rows.to_arrow()["cell"][0].as_py() for rows in results}))
        """
    assert printed_by(code, preexec_fn=limit) == "300"


def test_it_writes_parquet_under_a_cap_on_address_space(tmp_path):
    def limit():
        resource.setrlimit(resource.RLIMIT_AS, (16 << 30, 16 << 30))

    code = f"print(hexmill.fill(BRAZIL, 7, output={str(tmp_path / 'a.parquet')!r}).cells)"
    assert int(printed_by(code, preexec_fn=limit)) == hexmill.count(BRAZIL, 7)


def test_it_listens_on_loopback_where_a_sockets_path_would_be_too_long(tmp_path):
    (deep := tmp_path / ("x" * 120)).mkdir()
    code = """
        import psutil
        print(hexmill.count(BRAZIL, 3), *{c.laddr.ip for c in psutil.Process().children()[0].net_connections()})
        """
    assert printed_by(code, env={**os.environ, "TMPDIR": str(deep)}) == f"{hexmill.count(BRAZIL, 3)} 127.0.0.1"


def test_a_connection_without_the_token_is_dropped(engine, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(warm_engine.get(), "_token", "0" * 32)
        stranger = Connection(warm_engine.get())
    assert stranger._socket.recv(1) == b""
    assert hexmill.count(SQUARE, 7) > 0 and engines() == [engine]


def test_new_credentials_reach_a_new_engine_while_old_jobs_finish(engine, monkeypatch):
    batches = iter(hexmill.fill(BRAZIL, 8))
    rows = next(batches).num_rows
    monkeypatch.setenv("AWS_PROFILE", "other")
    total = hexmill.count(BRAZIL, 8)
    (newer,) = (process for process in engines() if process != engine)
    assert newer.environ()["AWS_PROFILE"] == "other"
    assert rows + sum(batch.num_rows for batch in batches) == total
    assert soon(lambda: is_gone(engine))


def test_credentials_follow_the_working_folder_and_their_file(tmp_path, monkeypatch):
    class Store(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            keys.append(re.search(r"Credential=(\w+)/\d+/eu-west-1/", self.headers["Authorization"])[1])
            self.send_error(403)

        do_HEAD = do_GET

    def key_used(folder, key):
        (tmp_path / folder).mkdir(exist_ok=True)
        monkeypatch.chdir(tmp_path / folder)
        (tmp_path / folder / "keys").write_text(f"[default]\naws_access_key_id={key}\naws_secret_access_key=x\n")
        (tmp_path / folder / "config").write_text("[default]\nregion=eu-west-1\n")
        with pytest.raises(hexmill.HexmillError, match="403"):
            hexmill.count("s3://bucket/a.geojson", 5)
        return keys[-1:]

    keys = []
    for name in [name for name in os.environ if name.startswith("AWS_") and name != "AWS_EC2_METADATA_DISABLED"]:
        monkeypatch.delenv(name)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), Store) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        monkeypatch.setenv("AWS_ENDPOINT_URL", f"http://127.0.0.1:{server.server_port}")
        monkeypatch.setenv("AWS_CONFIG_FILE", "config")
        monkeypatch.setenv("AWS_SHARED_CREDENTIALS_FILE", "keys")
        used = key_used("a", "FIRST") + key_used("a", "RENEWED") + key_used("b", "OTHER")
        monkeypatch.setenv("HEXMILL_TIMEOUT", "never")
        with pytest.raises(hexmill.HexmillError, match="HEXMILL_TIMEOUT must be"):
            hexmill.count("s3://bucket/a.geojson", 5)
        server.shutdown()
    assert used == ["FIRST", "RENEWED", "OTHER"]


def test_files_are_written_under_the_present_umask(tmp_path):
    usual = os.umask(0o022)
    try:
        hexmill.count(SQUARE, 5)
        os.umask(0o077)
        hexmill.fill(SQUARE, 5, output=tmp_path / "a.csv")
    finally:
        os.umask(usual)
    assert (tmp_path / "a.csv").stat().st_mode & 0o777 == 0o600
