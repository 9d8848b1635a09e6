"""One run of a program on one input, and its verdict."""

import marshal
import subprocess
import sys
from collections import namedtuple
from math import inf
from pathlib import Path

WATCHDOG = Path(__file__).with_name("watchdog.py")

# `output` is in bytes. The stack may take all of the memory, if that is limited.
Limits = namedtuple("Limits", "seconds mebibytes output", defaults=[inf, inf, 1 << 20])
# `output` is the start of stdout, `size` its whole length, and `errors` the end of stderr.
# `stack` is in MiB, or None if it could not be set. A status below 0 is a signal's.
Run = namedtuple("Run", "status seconds mebibytes output size errors stack")


class CannotStart(Exception):
    """The message says why, in one line."""


def run(command, path, limits):
    """Run a program with a file as its stdin, until it ends or passes a limit."""
    watchdog = subprocess.Popen(
        [sys.executable, "-I", "-S", str(WATCHDOG), str(path), *map(str, limits), *command],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        start_new_session=True,  # out of reach of Ctrl-C, so that it can clear up
    )
    with watchdog.stdout:
        try:
            report = watchdog.stdout.read()
        finally:
            watchdog.stdin.close()  # its signal to stop the program
            watchdog.wait()
    found = marshal.loads(report) if report else "its watchdog was killed"
    if isinstance(found, str):
        raise CannotStart(f"cannot run {command[0]!r}: {found}")
    return Run(*found)


def expected_words(test):
    """The answer beside an input, or [] if there is none. PowerShell's > writes it in UTF-16."""
    answer = test.with_suffix(".out")
    data = answer.read_bytes() if answer.is_file() else b""
    if data.startswith((b"\xfe\xff", b"\0")):
        text = data.decode("utf-16-be", "ignore")
    elif data.startswith(b"\xff\xfe") or data[1:2] == b"\0":
        text = data.decode("utf-16-le", "ignore")
    else:
        text = data.decode("utf-8", "replace")
    return [word.encode() for word in text.rstrip("\0\x1a").replace("\ufeff", " ").split()]


def verdict(result, test, limits):
    """Return "right", "wrong answer", "time", "memory" or "crash"."""
    if result.mebibytes > limits.mebibytes:
        return "memory"
    if result.size > limits.output:
        return "wrong answer"
    if result.seconds > limits.seconds:
        return "time"
    if result.status:
        return "crash"
    return "right" if result.output.split() == expected_words(test) else "wrong answer"
