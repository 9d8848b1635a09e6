"""Score a solution on a folder of K-name.in and K-name.out, as tests.testset writes them.

The subtasks run in order, smallest file first. Their limits nest, so the first failure ends
the run. The stack is raised to the memory limit where the system allows; the report says how far.
The exit status is 0 for 100 points, 1 for less, and 2 if there can be no score.

To run one test, give its .in file in place of the folder; its .out must lie beside it.
There are no points then, and the status is 0 if it passes.
"""

from __future__ import annotations

import argparse
import io
import signal
import sys
from math import ceil
from pathlib import Path
from typing import Iterable, Iterator

from tests import PYTHON
from tests.judge.report import GUESSES, describe_failure, describe_limits, escape
from tests.judge.running import CannotStart, Limits, Run, expected_words, run, verdict
from tests.judge.starting import remedy, typed
from tests.testset.cases import POINTS, all_names

SANITIZER_MIB = 1 << 20  # a build with -fsanitize reserves terabytes, but nobody submits one

# ---- The folder --------------------------------------------------------------


def find_tests(folder: Path) -> dict[int, list[Path]]:
    """Return {subtask: its inputs that have an answer, smallest first}."""
    return {
        subtask: sorted(
            filter(expected_words, folder.glob(f"{subtask}-*.in")),
            key=lambda test: (test.stat().st_size, test.name),
        )
        for subtask in POINTS
    }


def how_to_write(folder: Path) -> str:
    return f"to write the set, run {PYTHON} -m tests.testset {typed(str(folder))}"


def folder_warnings(folder: Path, tests: dict[int, list[Path]]) -> Iterator[str]:
    found = {test.stem for group in tests.values() for test in group}
    missing = [name for name in all_names() if name not in found]
    skipped = sorted(path.name for path in folder.glob("*.in") if path.stem not in found)
    if missing:
        advice = how_to_write(folder)
        yield f"warning: {len(missing)} of today's tests missing, such as {missing[0]}; {advice}"
    if skipped:
        some = ", ".join(map(repr, skipped[:5])) + ", ..." * (len(skipped) > 5)
        yield f"warning: {len(skipped)} skipped for want of a subtask or a .out: {some}"


# ---- The score ---------------------------------------------------------------


def score(
    command: list[str], tests: dict[int, list[Path]], limits: Limits, warnings: Iterable[str]
) -> tuple[int, float]:
    """Print a dot for each test up to a failure. Return the points, and the most MiB reserved."""
    points, reserved, outputs, seconds = 0, 0.0, set(), {}
    for subtask, group in tests.items():
        results: list[Run] = []
        for test in group:
            result = run(command, test, limits)
            if not results:  # only now, so that a program that cannot start gets one line
                heading = [] if points else [*describe_limits(limits, result), *warnings]
                print(*heading, f"subtask {subtask} ", sep="\n", end="")
            outcome = verdict(result, test, limits)
            outputs.add(tuple(result.output.split()))
            if outcome != "memory" and result.reserved < SANITIZER_MIB:
                reserved = max(reserved, result.reserved)
            if outcome != "right":
                failure = describe_failure(outcome, command, test, result, limits, len(outputs) > 1)
                print(f" {outcome}", *failure, sep="\n")
                return points, reserved
            print(".", end="", flush=True)
            results.append(result)
            seconds[test] = result.seconds
        slowest, peak = max(x.seconds for x in results), max(x.mebibytes for x in results)
        print(f" {POINTS[subtask]} points, slowest {slowest:.2f} s, peak {peak:.0f} MiB")
        points += POINTS[subtask]
    print(f"slowest test: {max(seconds, key=seconds.__getitem__)}")
    return points, reserved


def judge_folder(command: list[str], folder: Path, limits: Limits) -> int:
    """Print the whole report, and return the exit status."""
    tests = find_tests(folder)
    for k, group in tests.items():
        if not group:
            return no_score(f"'{folder}' has no test of subtask {k}; {how_to_write(folder)}")
    points, reserved = score(command, tests, limits, folder_warnings(folder, tests))
    if reserved > limits.mebibytes:
        risk = "informatics.msk.ru may count that against its limit, even if never touched"
        print(f"warning: the program reserved {ceil(reserved)} MiB; {risk}")
    print(f"{points} of 100", flush=True)
    return 0 if points == 100 else 1


# ---- One test ----------------------------------------------------------------


def judge_one(command: list[str], test: Path, limits: Limits) -> int:
    """Print one line if it passes, or else the report of a failure. Return the exit status."""
    if test.suffix.lower() != ".in":
        return no_score(f"'{test}' is neither a folder of tests nor a .in file")
    if not test.exists():
        return no_score(f"the test '{test}' is missing")
    if not expected_words(test):
        return no_score(f"the answer '{test.with_suffix('.out')}' is missing or empty")
    result = run(command, test, limits)
    outcome = verdict(result, test, limits)
    if outcome == "right":
        print(f"right, {result.seconds:.2f} s, peak {result.mebibytes:.0f} MiB", flush=True)
        return 0
    failure = describe_failure(outcome, command, test, result, limits, varied=False)
    print(*describe_limits(limits, result), outcome, *failure, sep="\n", flush=True)
    return 1


# ---- The command line --------------------------------------------------------


def positive(text: str) -> float:
    if not 0 < float(text) < 10**9:
        raise ValueError
    return float(text)


def parse_arguments(argv: list[str] | None) -> tuple[Path, list[str], Limits]:
    parser = argparse.ArgumentParser(
        prog=f"{PYTHON} -m tests.judge",
        usage="%(prog)s [--time SECONDS] [--memory MIB] DIR COMMAND...",
        description=__doc__,
        allow_abbrev=False,
    )
    add, guess = parser.add_argument, "for each test (default: %(default)s, which is our guess)"
    add("--time", type=positive, default=GUESSES.seconds, metavar="SECONDS", help=guess)
    add("--memory", type=positive, default=GUESSES.mebibytes, metavar="MIB", help=guess)
    add("DIR", type=Path, help="the folder of tests, or one test, such as cases/1-ties.in")
    add("COMMAND", nargs=argparse.REMAINDER, help=f"such as ./a.out, or {PYTHON} mine.py")
    arguments = parser.parse_args(argv)
    if not arguments.COMMAND or arguments.COMMAND[0].startswith("-"):
        parser.error("DIR must be followed by a COMMAND, and the options come before it")
    return arguments.DIR, arguments.COMMAND, Limits(arguments.time, arguments.memory)


def no_score(reason: str) -> int:
    print(escape(reason), file=sys.stderr)
    return 2


def main(argv: list[str] | None = None) -> int:
    path, command, limits = parse_arguments(argv)
    try:
        is_one = path.is_file() or (path.suffix.lower() == ".in" and not path.is_dir())
        return judge_one(command, path, limits) if is_one else judge_folder(command, path, limits)
    except CannotStart as error:
        return no_score(f"cannot run '{command[0]}': {remedy(command[0], error)}")
    except OSError as error:
        file = error.filename
        return no_score(f"cannot open '{file}': {error.strerror}" if file else str(error))
    except KeyboardInterrupt:
        print()
        return 130


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):  # its encoding may lack a letter that we show
        sys.stdout.reconfigure(errors="backslashreplace", line_buffering=True)
    if sys.platform != "win32":
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)  # end quietly under head
    sys.exit(main())
