"""Tests that are named one by one, for debugging. solve.py answers each just before its run."""

from __future__ import annotations

import os
from glob import glob
from pathlib import Path
from shutil import rmtree
from tempfile import mkdtemp
from typing import Iterator, Sequence

from tests.judge.guard import check_solver
from tests.judge.judging import CannotJudge, Judge
from tests.judge.report import HOW_TO_NAME, describe_limits, escape, how_to_write
from tests.judge.running import Limits, Run, Test, expected_words, is_answer
from tests.networks import lines_of
from tests.testset.legality import MOST_TIME, STATEMENT, broken_guarantee

# ---- From a name to a test ---------------------------------------------------


def is_input(name: str) -> bool:
    return name.lower().endswith(".in")


def expand(name: str) -> list[Path]:
    """The .in files that a name stands for. cmd and PowerShell leave * and ? to us."""
    matches = [name] if os.path.isfile(name) else sorted(glob(name.replace("[", "[[]")))
    paths = [Path(match) for match in matches if is_input(match) and os.path.isfile(match)]
    if not paths:
        if os.path.isdir(name):
            fault = "is a folder among files"
        elif any(map(os.path.exists, matches)):
            fault = "is no folder or .in file"
        else:
            fault = "is missing"
        raise CannotJudge(f"'{name}' {fault}; {HOW_TO_NAME}; {how_to_write('cases')}")
    return paths


def settle(path: Path) -> tuple[Test, Iterator[bytes]]:
    """Return a legal test, and its plain lines. A .out is only a check: anything may write it."""
    import solve  # not before check_solver() has passed

    data = path.read_bytes()
    try:
        time, quality, _, warning = solve.find_journey([data])
    except solve.InputError as error:  # where it quotes its own wider limits, give the statement's
        line = str(error).replace(f"from 1 to {solve.MAX_DURATION}", f"from 1 to {MOST_TIME}")
        line = line.replace(f"from 1 to {solve.MAX_CITIES}", f"from 2 to {STATEMENT.cities}")
        raise CannotJudge(f"{path}: {line}") from None
    numbers, _, _ = solve.read_numbers(solve.decode(data))
    broken = broken_guarantee(numbers[0], routes_in(numbers))
    if broken:
        reason = f"{broken} ({warning})" if warning else broken
        raise CannotJudge(f"{path}: {reason}")
    if warning:
        print(escape(f"warning: {path}: {warning}"))
    stored = expected_words(path)
    if is_answer(stored) and [int(word) for word in stored] != [time, quality]:
        both = f"holds {b' '.join(stored).decode()}, but solve.py answers {time} {quality}"
        raise CannotJudge(f"{path.with_suffix('.out')} {both}; correct that file, or delete it")
    plain = lines_of(numbers[0], numbers[1], routes_in(numbers))
    return Test(path, [b"%d" % time, b"%d" % quality]), plain


def routes_in(numbers: Sequence[int]) -> Iterator[Sequence[int]]:
    """One at a time, as a list of a million routes would outweigh the graph."""
    end = 2
    for _ in range(numbers[1]):
        start, end = end, end + 2 * numbers[end] + 2
        yield numbers[start + 1 : end]


# ---- The run and its report --------------------------------------------------


def check_on_copy(judge: Judge, test: Test, plain: Iterator[bytes]) -> tuple[str, Run]:
    """Print nothing while the copy exists: a closed pipe would end us, and leave it behind."""
    copy = Path(mkdtemp(), "plain.in")
    try:
        try:
            with copy.open("wb") as file:
                file.writelines(plain)
        except OSError as error:
            raise CannotJudge(f"cannot copy '{test.path}' to '{copy}': {error.strerror}") from None
        return judge.check(test._replace(path=copy))
    finally:
        # Windows will not delete an open file, and a virus scanner or a program that is still
        # being stopped may hold the copy. It is better to leave it than to lose the verdict.
        rmtree(copy.parent, ignore_errors=True)


def judge_named(command: list[str], names: list[str], limits: Limits) -> bool:
    """Print a line for each test up to a failure, and return whether all of them pass."""
    paths = [path for name in names for path in expand(name)]
    check_solver()
    judge = Judge(command, limits._replace(errors=0))  # the program inherits our stderr
    for path in paths:
        test, plain = settle(path)
        outcome, result = check_on_copy(judge, test, plain)
        line = f"{path}: {outcome}" if len(paths) > 1 else outcome
        if outcome != "right":
            failure = judge.failure(outcome, test, result)
            print(*describe_limits(limits, result), line, *failure, sep="\n")
            break
        print(f"{line}, {result.seconds:.2f} s, peak {result.mebibytes:.0f} MiB")
    judge.warn_of_reserved_memory()
    return outcome == "right"
