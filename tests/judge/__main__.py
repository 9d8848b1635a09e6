"""Score a solution on a folder of K-name.in and K-name.out, as tests.testset writes them.

The subtasks run in order, smallest file first. Their limits nest, so the first failure ends
the run. The stack is raised to the memory limit, rounded up to a whole MiB, but never past 2048 MiB
or what the system allows; the report says how far.
The exit status is 0 for 100 points, 1 for less, and 2 if there can be no score.

To debug, name .in files or a pattern in place of the folder. solve.py answers those, and the
program inherits our stderr. There are no points then, and the status is 0 if every test passes.
"""

from __future__ import annotations

import argparse
import io
import os
import re
import signal
import sys
from itertools import takewhile
from pathlib import Path

from tests import PYTHON
from tests.judge.folder import judge_folder
from tests.judge.judging import CannotJudge
from tests.judge.named import is_input, judge_named
from tests.judge.report import GUESSES, escape
from tests.judge.running import CannotStart, Limits
from tests.judge.starting import remedy

# One of our options, at the end of a command whose words are joined by NULs.
LATE_OPTION = re.compile(r"\0--(time|memory)[\0=][\d.][^\0]*\Z")


def positive(text: str) -> float:
    if not 0 < float(text) < 10**9:
        raise ValueError
    return float(text)


def parse_arguments(argv: list[str] | None) -> tuple[list[str], list[str], Limits]:
    """Return the folder or the names of the tests, the command, and the limits."""
    parser = argparse.ArgumentParser(
        prog=f"{PYTHON} -m tests.judge",
        usage="%(prog)s [--time SECONDS] [--memory MIB] DIR COMMAND...",
        description=__doc__,
        allow_abbrev=False,
    )
    add, guess = parser.add_argument, "for each test (default: %(default)s, which is our guess)"
    add("--time", type=positive, default=GUESSES.seconds, metavar="SECONDS", help=guess)
    add("--memory", type=positive, default=GUESSES.mebibytes, metavar="MIB", help=guess)
    add("DIR", help="the folder of tests, or else .in files, such as cases/7-*.in")
    add("COMMAND", nargs=argparse.REMAINDER, help=f"such as ./a.out, or {PYTHON} mine.py")
    arguments = parser.parse_args(argv)
    more = list(takewhile(is_input, arguments.COMMAND))
    command = arguments.COMMAND[len(more) :]
    if not command or command[0].startswith("-") or LATE_OPTION.search("\0".join(command)):
        parser.error("DIR must be followed by a COMMAND, and the options come before DIR")
    return [arguments.DIR, *more], command, Limits(arguments.time, arguments.memory)


def no_score(reason: str) -> int:
    print(escape(reason), file=sys.stderr)
    return 2


def main(argv: list[str] | None = None) -> int:
    names, command, limits = parse_arguments(argv)
    try:
        if len(names) == 1 and os.path.isdir(names[0]):
            passed = judge_folder(command, Path(names[0]), limits)
        else:
            passed = judge_named(command, names, limits)
        return 0 if passed else 1
    except (CannotJudge, ImportError) as error:
        return no_score(str(error))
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
