"""Paths as the engine needs them, which has a working folder and descriptors of its own."""

from __future__ import annotations

import os
import re
from urllib.parse import urlsplit

from ._errors import HexmillError

URL = re.compile(r"[a-zA-Z][a-zA-Z\d]+://")
WILDCARD = re.compile(r"[*?\[{]")
UNDECODED = re.compile(r"[\udc80-\udcff]")
DESCRIPTOR = re.compile(r"-|/dev/(std(in|out|err)|fd/\d+)|/proc/self/fd/\d+")


def is_path(value: object) -> bool:
    return isinstance(value, (str, os.PathLike))


def whole_path(path: str | os.PathLike[str], *, is_input: bool = True) -> str:
    text = os.fsdecode(path)
    if text.lower().startswith("file://"):
        from urllib.request import url2pathname

        text = url2pathname(urlsplit(text).path)
    if URL.match(text):
        return text
    if not text:
        raise HexmillError("INVALID_ARGUMENT", "A path is empty. Name a file or a folder.")
    if DESCRIPTOR.fullmatch(text):
        remedy = "To read one, give the open file, such as sys.stdin.buffer. To write one, leave out output."
        raise HexmillError("INVALID_ARGUMENT", f"{text}: the engine does not share Python's open files. {remedy}")
    text = os.path.expanduser(text)
    try:
        folder = "" if os.path.isabs(text) else os.getcwd()
    except FileNotFoundError:
        problem = f"{text}: the working folder has been deleted. Give a whole path."
        raise HexmillError("INPUT_NOT_FOUND" if is_input else "WRITE_FAILED", problem) from None
    # Not `abspath`, which drops a trailing slash and takes `link/..` for the folder that holds the link.
    whole = os.path.join(folder, text)
    if UNDECODED.search(whole):
        raise HexmillError("INVALID_ARGUMENT", f"{whole!a}: the engine can open only paths that are UTF-8. Rename it.")
    if not is_input or not WILDCARD.search(folder) or os.path.exists(whole):
        return whole
    # The engine takes a path that does not exist for a pattern, and the folder's name must not match other folders.
    if not WILDCARD.search(text):
        raise HexmillError("INPUT_NOT_FOUND", f"{whole}: there is no such file or folder. Check the path.")
    return os.path.join(WILDCARD.sub(r"[\g<0>]", folder), text)


def output_path(output: object, has_format: bool) -> str:
    if not isinstance(output, (str, os.PathLike)):
        raise HexmillError("INVALID_OPTION", f"output is {output!r:.60}. Give a path or s3://BUCKET/KEY.")
    path = whole_path(output, is_input=False)
    # pathlib drops the trailing slash that marks a dataset.
    is_folder = not isinstance(output, str) and not has_format and not os.path.splitext(path)[1]
    return os.path.join(path, "") if is_folder else path
