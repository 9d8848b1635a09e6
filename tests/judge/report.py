"""The limits and a failure, in words that are safe on any terminal."""

from __future__ import annotations

import re
import signal
import sys
from contextlib import suppress
from math import inf
from pathlib import Path
from typing import Iterator

from tests import PYTHON
from tests.judge.running import Limits, Run, Test, encoding
from tests.judge.starting import typed
from tests.testset.cases import purpose

GUESSES = Limits(seconds=5, mebibytes=512)


# ---- Where to find tests -----------------------------------------------------

HOW_TO_NAME = "to run single tests, name .in files, as in tests/samples/*.in"


def how_to_write(folder: str) -> str:
    return f"to write the set, run {PYTHON} -m tests.testset {typed(folder)}"


# ---- The limits --------------------------------------------------------------


def describe_limits(limits: Limits, result: Run) -> Iterator[str]:
    """Say what is enforced here, as a first run has shown. PowerShell needs the flags' quotes."""
    seconds = f"{limits.seconds:g} s" + " (our guess)" * (limits.seconds == GUESSES.seconds)
    memory = f"{limits.mebibytes:g} MiB" + " (our guess)" * (limits.mebibytes == GUESSES.mebibytes)
    stack = f"a stack of {result.stack:g} MiB" if result.stack else "the stack as it is"
    yield f"limits: {seconds} by the clock, {memory}, {stack}"
    if sys.platform == "win32":
        flag = '"-Wl,--stack,536870912"'
        yield f"note: on Windows only the linker can raise the stack; for MinGW, {flag}"
    elif sys.platform == "darwin" and (result.stack or 0) < int(limits.mebibytes):
        flag = '"-Wl,-stack_size,0x20000000"'
        yield f"note: for a larger stack on macOS, link with {flag} (we have not run it there)"
    elif not result.stack:
        yield "note: this system refuses to raise the stack"


# ---- What the program wrote --------------------------------------------------

# An error of g++ or javac, of the linker, and of rustc. A path may hold spaces or a drive, so only
# its end is matched. Any program may print "error: ", so for rustc we look at the next line too.
GCC = r"\S.*[./\\][A-Za-z_+]+(:\d+)+: (fatal |фатальная )?(error|ошибка):"
LINKER = r"\S.*: (undefined reference|неопредел[её]нная ссылка)"
RUSTC = r"error(\[E\d+\]:|: .*\n +(-->|\|))"
COLOUR = re.compile(rb"\x1b\[[\d;]*m(\x1b\[K)?")  # some tools force them; the K is g++'s


def decode(data: bytes) -> str:
    """A byte that is no text in our encoding becomes an escape."""
    return data.decode(encoding(), "backslashreplace")


def escape(text: str) -> str:
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)


def quote(words: list[bytes]) -> str:
    """The start of some output, in one line."""
    text = " ".join(map(decode, words[:80]))
    return f"'{escape(text[:80])}'" + "..." * (len(text) > 80) if text else "nothing"


def excerpt(errors: bytes) -> Iterator[str]:
    """The line of stderr that names the error, three lines on each side, and the last three.

    A compiler names the cause first and ends with a summary, so its first error is that line.
    Otherwise it is the last one that speaks of an error. Frames of a stack may do so too, but they
    are indented, so they come second. A long line keeps both ends, as either may hold the name.
    Dots mark every cut.
    """
    lines = [line.rstrip() for line in COLOUR.sub(b"", errors).splitlines() if line.strip()]

    def rank(at: int) -> tuple[float, bool, bool, int]:
        compiler = re.match(f"{GCC}|{LINKER}|{RUSTC}", decode(b"\n".join(lines[at : at + 2])))
        error = re.search(rb"(?i)error|exception|panic|assert|terminate|no such", lines[at])
        return -at if compiler else -inf, bool(error), not lines[at][:1].isspace(), at

    named = max(range(len(lines)), key=rank, default=0)
    around = [b"..."] * (named > 3) + lines[max(0, named - 3) : named + 4]
    after = lines[named + 4 :]
    for line in around + (after if len(after) <= 4 else [b"...", *after[-3:]]):
        text = decode(line).expandtabs(4)
        yield escape(text if len(text) <= 250 else f"{text[:80]} ... {text[-160:]}")


# ---- A failure ---------------------------------------------------------------

WINDOWS_STATUSES = {
    0xC0000005: "a bad memory access",
    0xC0000094: "a division by zero",
    0xC00000FD: "a stack overflow",
    0xC0000135: "a missing DLL; with MinGW, link with -static",
    0xC0000139: "a DLL of another version; with MinGW, link with -static",
}
SIGNALS = {"SIGSEGV": ": a bad memory access, or a full stack", "SIGFPE": ": a division by zero"}


def describe_status(status: int) -> str:
    with suppress(ValueError):
        name = signal.Signals(-status).name
        return f"killed by {name}{SIGNALS.get(name, '')}"
    if status in WINDOWS_STATUSES:
        return f"exit status {status:#x}: {WINDOWS_STATUSES[status]}"
    return f"exit status {status:#x}" if status > 0xFFFF else f"exit status {status}"


def java_heap(command: list[str]) -> float:
    """The MiB that a command lets Java's heap take, or 0 if it is not Java. The last -Xmx wins."""
    flags = re.findall(r" -xmx(\d+)([kmgt]?)", " ".join(command).lower())
    sizes = [int(size) * 1024 ** (" kmgt".find(unit) - 2) for size, unit in flags]
    return [inf, *sizes][-1] if Path(command[0]).stem.lower() == "java" else 0


def describe_failure(
    outcome: str, command: list[str], test: Test, result: Run, limits: Limits, varied: bool
) -> Iterator[str]:
    """At most 18 lines, so that the whole report fits on a screen."""
    processor = f"it had at least {result.processor:.2f} s on the processor"
    remarks = {
        "time": f", and over {limits.seconds:g} s by the clock; {processor}",
        "memory": f", and over {limits.mebibytes:g} MiB; endless recursion ends this way too",
        "crash": f", and {describe_status(result.status)}",
        "wrong answer": f", and over {limits.output} bytes in all" * (result.size > limits.output),
    }
    yield f"  test      {test.path}"
    aim = purpose(test.path.stem)
    if aim:
        yield f"  purpose   {aim}"
    yield f"  expected  {quote(test.answer)}"
    yield f"  got       {quote(result.output.split())}{remarks[outcome]}"
    for number, line in enumerate(excerpt(result.errors)):
        yield f"  {'' if number else 'stderr':10}{line}"
    heap = int(limits.mebibytes * 3 / 4)  # the rest is for the JVM itself
    if outcome == "memory" and java_heap(command) > heap:
        yield f"  note      Java fills all of its heap with garbage: try java -Xmx{heap}m"
    # Output that has once changed with the input shows that both streams are used. A position that
    # has moved shows it of stdin alone: after a silent, normal end, the output may be in a file.
    if not varied and not (result.position and (result.status or result.output.split())):
        advice = "remove that: we feed stdin and read stdout"
        yield f"  note      if your program opens a file such as input.txt or trains.in, {advice}"
