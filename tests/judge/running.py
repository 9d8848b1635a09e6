"""One run of a program on one input, and its verdict."""

from __future__ import annotations

import locale
import marshal
import os
import re
import subprocess
import sys
from json import detect_encoding
from math import inf
from pathlib import Path
from typing import NamedTuple

WATCHDOG = Path(__file__).with_name("watchdog.py")


class Limits(NamedTuple):
    seconds: float = inf
    mebibytes: float = inf  # if this is limited, the watchdog raises the stack to suit it
    output: float = 1 << 20  # in bytes
    errors: int = 1 << 20  # bytes kept of stderr's end: room for any stack trace; 0 inherits ours


class Test(NamedTuple):
    path: Path
    answer: list[bytes]  # its words


class Run(NamedTuple):
    status: int  # below 0, a signal's
    seconds: float
    mebibytes: float
    output: bytes  # the start of stdout
    size: int  # its whole length, or more than the limit
    errors: bytes  # the end of stderr
    stack: float | None  # in MiB, or None if it could not be set
    processor: float = 0  # in seconds; a child counts only on Unix, once it has been waited for
    reserved: float = 0  # its address space in MiB, or 0 if that is not known
    position: int = 0  # in stdin, at the end; reading /dev/stdin or a map may leave it at 0


class CannotStart(OSError):
    """The system will not start the program."""


def encoding() -> str:
    """The encoding in which we read a program's text, and so ask a Python program to write it.

    It is the system's, or UTF-8 after -X utf8. The watchdog cannot tell, as it lacks that flag.
    """
    return locale.getpreferredencoding(False)


def run(command: list[str], path: Path, limits: Limits) -> Run:
    """Run a program with a file as its stdin, until it ends or passes a limit.

    A Python program is asked to write in our encoding, whatever the user has set. It reads in
    that one too, but a legal input is ASCII, and reads the same in any.
    """
    watchdog = subprocess.Popen(
        [sys.executable, "-I", "-S", *map(str, [WATCHDOG, path, *limits]), *command],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env={**os.environ, "PYTHONIOENCODING": f"{encoding()}:backslashreplace"},
        start_new_session=True,  # out of reach of Ctrl-C, so that it can clear up
    )
    assert watchdog.stdin and watchdog.stdout
    try:
        report = watchdog.stdout.read()
    finally:
        watchdog.stdin.close()  # its signal to stop the program
        watchdog.stdout.close()  # or it would wait for ever to write a long report
        watchdog.wait()
    if not report:
        raise OSError(f"the process that watches {command[0]!r} was killed")
    found = marshal.loads(report)
    if isinstance(found, list):  # an error; a third item is a file of ours that is at fault
        raise CannotStart(*found) if len(found) == 2 else OSError(*found)
    return Run(*found)


def expected_words(test: Path) -> list[bytes]:
    """The words of the .out beside an input, if any. PowerShell's > writes it in UTF-16.

    A mark, padding or a byte that is no text parts words: to drop it could join two numbers.
    """
    answer = test.with_suffix(".out")
    data = answer.read_bytes() if answer.is_file() else b""
    text = data.decode(detect_encoding(data), "replace")  # see decode() in solve.py
    return [word.encode() for word in re.findall(r"[^\s\0\x1a\ufeff\ufffd]+", text)]


def is_answer(words: list[bytes]) -> bool:
    """Whether they are two numbers. A .out may also be a program, or a program's chatter."""
    return bool(re.fullmatch(rb"-?\d{1,99} -?\d{1,99}", b" ".join(words)))


def verdict(result: Run, answer: list[bytes], limits: Limits) -> str:
    """Return "right", "wrong answer", "time", "memory" or "crash"."""
    if result.mebibytes > limits.mebibytes:
        return "memory"
    if result.size > limits.output:
        return "wrong answer"
    if result.seconds > limits.seconds:
        return "time"
    if result.status:
        return "crash"
    return "right" if result.output.split() == answer else "wrong answer"
