"""A folder of K-name.in and K-name.out, where K is a subtask, and a program's points on it."""

from __future__ import annotations

from pathlib import Path
from typing import Iterable, Iterator

from tests.judge.judging import CannotJudge, Judge
from tests.judge.report import HOW_TO_NAME, describe_limits, how_to_write
from tests.judge.running import Limits, Run, Test, expected_words
from tests.testset.cases import POINTS, all_names


def find_tests(folder: Path) -> dict[int, list[Test]]:
    """Return {subtask: its inputs that have an answer, smallest first}."""
    tests = {}
    for subtask in POINTS:
        found = [Test(path, expected_words(path)) for path in folder.glob(f"{subtask}-*.in")]
        answered = [test for test in found if test.answer]
        tests[subtask] = sorted(answered, key=lambda x: (x.path.stat().st_size, x.path.name))
    return tests


def place_for_the_set(folder: Path) -> str:
    """The set is large, so it goes to the user's folder only if some of it is there already."""
    ours = {path.stem for path in folder.glob("*.in")}.intersection(all_names())
    return str(folder) if ours else "cases"


def folder_warnings(folder: Path, tests: dict[int, list[Test]]) -> Iterator[str]:
    found = {test.path.stem for group in tests.values() for test in group}
    missing = [name for name in all_names() if name not in found]
    skipped = sorted(path.name for path in folder.glob("*.in") if path.stem not in found)
    if missing:
        advice = how_to_write(place_for_the_set(folder))
        yield f"warning: {len(missing)} of today's tests missing, such as {missing[0]}; {advice}"
    if skipped:
        some = ", ".join(map(repr, skipped[:5])) + ", ..." * (len(skipped) > 5)
        yield f"warning: {len(skipped)} skipped for want of a subtask or a .out: {some}"


def score(judge: Judge, tests: dict[int, list[Test]], warnings: Iterable[str]) -> int:
    """Print a dot for each test up to a failure, and return the points."""
    points, seconds = 0, {}
    for subtask, group in tests.items():
        results: list[Run] = []
        for test in group:
            outcome, result = judge.check(test)
            if not results:  # only now, so that a program that cannot start gets one line
                heading = [] if points else [*describe_limits(judge.limits, result), *warnings]
                print(*heading, f"subtask {subtask} ", sep="\n", end="")
            if outcome != "right":
                print(f" {outcome}", *judge.failure(outcome, test, result), sep="\n")
                return points
            print(".", end="", flush=True)
            results.append(result)
            seconds[test.path] = result.seconds
        slowest, peak = max(x.seconds for x in results), max(x.mebibytes for x in results)
        print(f" {POINTS[subtask]} points, slowest {slowest:.2f} s, peak {peak:.0f} MiB")
        points += POINTS[subtask]
    print(f"slowest test: {max(seconds, key=seconds.__getitem__)}")
    return points


def judge_folder(command: list[str], folder: Path, limits: Limits) -> bool:
    """Print the whole report, and return whether the program gets all the points."""
    tests, judge = find_tests(folder), Judge(command, limits)
    for subtask, group in tests.items():
        if not group:
            advice = f"{HOW_TO_NAME}; {how_to_write(place_for_the_set(folder))}"
            raise CannotJudge(f"'{folder}' has no test of subtask {subtask}; {advice}")
    points = score(judge, tests, folder_warnings(folder, tests))
    judge.warn_of_reserved_memory()
    print(f"{points} of 100")
    return points == 100
