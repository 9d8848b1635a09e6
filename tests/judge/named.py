"""Tests that are named one by one, for debugging. solve.py answers them, and all stderr shows."""

from __future__ import annotations

import os
import re
import sys
from glob import glob
from pathlib import Path
from typing import Sequence

from tests.judge.guard import check_solver
from tests.judge.judging import CannotJudge, Judge
from tests.judge.report import HOW_TO_NAME, describe_limits, escape, how_to_write
from tests.judge.running import Limits, Test, expected_words, is_answer
from tests.networks import render

# ---- From a name to a test ---------------------------------------------------


def is_input(name: str) -> bool:
    return name.lower().endswith(".in")


def expand(name: str) -> list[Path]:
    """The .in files that a name stands for. cmd and PowerShell leave a pattern to us."""
    matches = [name] if os.path.isfile(name) else sorted(glob(name))
    paths = [Path(match) for match in matches if is_input(match) and os.path.isfile(match)]
    if not paths:
        fault = "is a folder among files" if os.path.isdir(name) else "is no folder or .in file"
        raise CannotJudge(f"'{name}' {fault}; {HOW_TO_NAME}; {how_to_write('cases')}")
    return paths


def settle(path: Path) -> Test:
    """Have solve.py answer an input. A .out beside it is only a check, as anything may write it."""
    import solve  # not before check_solver() has passed

    data = path.read_bytes()
    try:
        time, quality, _, warning = solve.find_journey([data])
    except solve.InputError as error:
        raise CannotJudge(f"{path}: {error}") from None
    if warning:
        print(escape(f"warning: {path}: {warning}"), file=sys.stderr, flush=True)
    stored = expected_words(path)
    if is_answer(stored) and [int(word) for word in stored] != [time, quality]:
        both = f"holds {b' '.join(stored).decode()}, but solve.py answers {time} {quality}"
        raise CannotJudge(f"{path.with_suffix('.out')} {both}; correct that file, or delete it")
    is_odd = re.search(rb"[^\d\s]", data)
    plain = plain_copy(solve.read_numbers(solve.decode(data))[0]) if is_odd else b""
    return Test(path, [b"%d" % time, b"%d" % quality], plain)


def plain_copy(numbers: Sequence[int]) -> bytes:
    """The input as a real judge has it: a line for n and m, one for each route, and no more."""
    routes, end = [], 2
    for _ in range(numbers[1]):
        start, end = end, end + 2 * numbers[end] + 2
        routes.append(numbers[start + 1 : end])
    return render(numbers[0], routes)


# ---- The report --------------------------------------------------------------


def judge_named(command: list[str], names: list[str], limits: Limits) -> bool:
    """Print a line for each test up to a failure, and return whether all of them pass."""
    paths = [path for name in names for path in expand(name)]
    check_solver()
    tests = [settle(path) for path in paths]  # all of them first, as a run may write a .out
    judge = Judge(command, limits._replace(errors=0))
    for test in tests:
        outcome, result = judge.check(test)
        line = f"{test.path}: {outcome}" if len(tests) > 1 else outcome
        if outcome != "right":
            failure = judge.failure(outcome, test, result)
            print(*describe_limits(limits, result), line, *failure, sep="\n")
            break
        print(f"{line}, {result.seconds:.2f} s, peak {result.mebibytes:.0f} MiB")
    judge.warn_of_reserved_memory()
    return outcome == "right"
