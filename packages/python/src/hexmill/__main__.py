"""The `hexmill` command."""

from __future__ import annotations

import os
import signal
import subprocess
import sys

from ._bundle import REINSTALL, bundled_script
from ._errors import HexmillError
from ._node import find_node


def main() -> None:
    try:
        command = [find_node(), bundled_script("cli.js"), *sys.argv[1:]]
        if os.name != "nt":
            os.execvp(command[0], command)
        # Windows cannot replace a process. Ctrl-C reaches both, and it is for Node to clean up.
        signal.signal(signal.SIGINT, lambda *_: None)
        sys.exit(subprocess.call(command))
    except HexmillError as error:
        sys.exit(f"hexmill: {error.message}")
    except OSError as error:
        sys.exit(f"hexmill: cannot run Node: {error.strerror}. {REINSTALL}")


if __name__ == "__main__":
    main()
