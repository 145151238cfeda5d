import os
import socket
import subprocess
import time
from pathlib import Path

import pytest
from pyarrow import fs

ROOT = Path(__file__).parents[2]
KEY, SECRET, REGION = "test-key", "test-secret", "eu-west-1"


class Store:
    """The bucket `data` on a running server, as hexmill and pyarrow reach it."""

    def __init__(self, port, folder):
        self.folder = folder
        endpoint = f"http://127.0.0.1:{port}"
        self.env = {name: value for name, value in os.environ.items() if not name.startswith("AWS_")} | {
            "AWS_ENDPOINT_URL": endpoint,
            "AWS_EC2_METADATA_DISABLED": "true",
            "AWS_CONFIG_FILE": os.devnull,
            "AWS_SHARED_CREDENTIALS_FILE": os.devnull,
            "AWS_REGION": REGION,
            "AWS_ACCESS_KEY_ID": KEY,
            "AWS_SECRET_ACCESS_KEY": SECRET,
        }
        self.fs = fs.S3FileSystem(
            access_key=KEY, secret_key=SECRET, region=REGION, endpoint_override=endpoint, allow_bucket_creation=True
        )
        self.fs.create_dir("data")

    def start(self, *args, **env):
        command = ["node", ROOT / "dist/cli.js", *map(str, args)]
        return subprocess.Popen(command, env=self.env | env, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)

    def run(self, *args, **env):
        process = self.start(*args, **env)
        stdout, stderr = process.communicate()
        assert process.returncode == 0, stderr
        return stdout

    def failure(self, *args, **env):
        process = self.start(*args, **env)
        _, stderr = process.communicate()
        assert process.returncode != 0
        return stderr

    def put(self, key, content):
        with self.fs.open_output_stream(f"data/{key}") as stream:
            stream.write(content)
        return f"s3://data/{key}"

    def get(self, key):
        with self.fs.open_input_stream(f"data/{key}") as stream:
            return stream.read()

    def unfinished_parts(self):
        """The server keeps the parts of uploads that are neither completed nor aborted in a folder of its own."""
        return list(self.folder.glob("data/.sgwtmp/multipart/*/*/*"))


@pytest.fixture(scope="session")
def store(tmp_path_factory):
    folder = tmp_path_factory.mktemp("buckets")
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    flags = ["--port", f"127.0.0.1:{port}", "--access", KEY, "--secret", SECRET, "--region", REGION, "--quiet"]
    server = subprocess.Popen([os.environ["VERSITYGW"], *flags, "posix", folder], stdout=subprocess.DEVNULL)
    try:
        while True:
            assert server.poll() is None, "versitygw did not start"
            with socket.socket() as probe:
                if probe.connect_ex(("127.0.0.1", port)) == 0:
                    break
            time.sleep(0.05)
        yield Store(port, folder)
    finally:
        server.kill()
        server.wait()
