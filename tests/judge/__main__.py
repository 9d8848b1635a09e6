"""Score a solution on a folder of K-name.in and K-name.out, as python3 -m tests.testset writes.

The subtasks run in order, smallest file first. Their limits nest, so the first failure ends
the run. The exit status is 0 for 100 points, 1 for less, and 2 if there can be no score.
"""

import argparse
import os
import signal
import sys
from contextlib import suppress
from pathlib import Path

from tests.judge.running import CannotStart, Limits, expected_words, run, verdict
from tests.testset.cases import POINTS, all_names, purpose

GUESSES = Limits(seconds=5, mebibytes=512)
WRITE = "python3 -m tests.testset DIR writes the set"


# ---- The folder --------------------------------------------------------------


def find_tests(folder):
    """Return {subtask: its inputs that have an answer, smallest first}."""
    return {
        subtask: sorted(
            filter(expected_words, folder.glob(f"{subtask}-*.in")),
            key=lambda test: (test.stat().st_size, test.name),
        )
        for subtask in POINTS
    }


def folder_warnings(folder, tests):
    found = {test.stem for group in tests.values() for test in group}
    missing = [name for name in all_names() if name not in found]
    skipped = sorted(path.name for path in folder.glob("*.in") if path.stem not in found)
    if missing:
        yield f"warning: {len(missing)} of today's tests missing, such as {missing[0]}; {WRITE}"
    if skipped:
        yield f"warning: {len(skipped)} skipped for want of a subtask or a .out: {skipped[0]!r}"


# ---- The report --------------------------------------------------------------


def describe_limits(limits, result):
    """Say what is enforced here, as a first run has shown."""
    seconds = f"{limits.seconds:g} s" + " (our guess)" * (limits.seconds == GUESSES.seconds)
    memory = f"{limits.mebibytes:g} MiB" + " (our guess)" * (limits.mebibytes == GUESSES.mebibytes)
    stack = f"a stack of {result.stack:g} MiB" if result.stack else "the stack as it is"
    yield f"limits: {seconds} by the clock, {memory}, {stack}"
    if os.name == "nt":
        flag = f"-Wl,--stack,{int(limits.mebibytes * 2**20)}"
        yield f"note: on Windows only the linker can raise the stack; for MinGW, {flag}"
        yield "note: memory is not measured behind a launcher, such as py or a venv's python"
    elif not result.stack:
        yield "note: this system refuses to raise the stack"


def quote(data):
    """The start of some output, in one line that is safe on any terminal."""
    text = b" ".join(data.split())
    return repr(text[:80])[1:] + "..." * (len(text) > 80) if text else "nothing"


def describe_status(status):
    with suppress(ValueError):
        return f"killed by {signal.Signals(-status).name}"
    if status == 0xC00000FD:
        return "a stack overflow"
    return f"exit status {status:#x}" if status > 0xFFFF else f"exit status {status}"


def describe_failure(outcome, test, result, limits):
    remarks = {
        "time": f", and over {limits.seconds:g} s",
        "memory": f", and over {limits.mebibytes:g} MiB",
        "crash": f", and {describe_status(result.status)}",
        "wrong answer": f", and over {limits.output} bytes in all" * (result.size > limits.output),
    }
    yield f"  test      {test}"
    yield f"  purpose   {purpose(test.stem)}"
    yield f"  expected  {quote(b' '.join(expected_words(test)))}"
    yield f"  got       {quote(result.output)}{remarks[outcome]}"
    if result.errors.strip():
        yield f"  stderr    {quote(result.errors.strip().splitlines()[-1])}"


def score(command, tests, limits, warnings):
    """Run the tests up to the first failure, with a dot for each one passed. Return the points."""
    points = 0
    for subtask, group in tests.items():
        results = []
        for test in group:
            result = run(command, test, limits)
            if not results:  # only now, so that a program that cannot start gets one line
                heading = [] if points else [*describe_limits(limits, result), *warnings]
                print(*heading, f"subtask {subtask} ", sep="\n", end="")
            outcome = verdict(result, test, limits)
            if outcome != "right":
                print(f" {outcome}", *describe_failure(outcome, test, result, limits), sep="\n")
                return points
            print(".", end="", flush=True)
            results.append(result)
        slowest, peak = max(x.seconds for x in results), max(x.mebibytes for x in results)
        print(f" {POINTS[subtask]} points, slowest {slowest:.2f} s, peak {peak:.0f} MiB")
        points += POINTS[subtask]
    return points


# ---- The command line --------------------------------------------------------


def positive(text):
    if not 0 < float(text) < 10**9:
        raise ValueError
    return float(text)


def parse_arguments(argv):
    parser = argparse.ArgumentParser(
        prog="python3 -m tests.judge",
        usage="%(prog)s [--time SECONDS] [--memory MIB] DIR COMMAND...",
        description=__doc__,
        allow_abbrev=False,
    )
    add, guess = parser.add_argument, "for each test (default: %(default)s, which is our guess)"
    add("--time", type=positive, default=GUESSES.seconds, metavar="SECONDS", help=guess)
    add("--memory", type=positive, default=GUESSES.mebibytes, metavar="MIB", help=guess)
    add("DIR", type=Path, help="the folder of tests")
    add("COMMAND", nargs=argparse.REMAINDER, help="such as ./a.out, or python3 solve.py")
    arguments = parser.parse_args(argv)
    if not arguments.COMMAND or arguments.COMMAND[0].startswith("-"):
        parser.error("DIR must be followed by a COMMAND, and the options come before it")
    return arguments.DIR, arguments.COMMAND, Limits(arguments.time, arguments.memory)


def main(argv=None):
    folder, command, limits = parse_arguments(argv)
    try:
        tests = find_tests(folder)
        for subtask, group in tests.items():
            if not group:
                raise CannotStart(f"{str(folder)!r} has no test of subtask {subtask}; {WRITE}")
        points = score(command, tests, limits, folder_warnings(folder, tests))
        print(f"{points} of 100", flush=True)
    except (CannotStart, OSError) as error:
        print(error, file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        print()
        return 130
    return 0 if points == 100 else 1


if __name__ == "__main__":
    sys.stdout.reconfigure(errors="backslashreplace", line_buffering=True)  # a path may be anything
    if hasattr(signal, "SIGPIPE"):
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)  # end quietly under head
    sys.exit(main())
