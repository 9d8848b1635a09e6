"""Prove that a written test set is right, and that it fails the wrong solutions. Needs g++.

Every test must be legal, and each right solution must agree with every answer. Each wrong one
must fail a test of the kind named for it, in the lowest subtask where its slip can show. If the
slip grows with the limits, it must fail wherever that kind comes again, too. If we know of a small
input that shows it, the first test to fail it must be small. All are run forwards and backwards.
The first quality that is too large for an int, or for a double, must be in the test that says so.

A solution that is meant to be too slow is not timed. It counts the steps of its own loops, and
fails when the count passes a limit. The limit is lower where each step would wait for memory, as
in a linked list, because such steps take longer. One that is meant to take too much memory must
get the verdict "memory" under the home judge's default limit.
"""

import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import lru_cache, partial
from itertools import product
from multiprocessing.pool import ThreadPool
from pathlib import Path

import solve
from tests import PYTHON
from tests.judge.folder import find_tests
from tests.judge.report import GUESSES
from tests.judge.running import Limits, expected_words, run, verdict
from tests.networks import count_legs, parse
from tests.support import answer_or_none
from tests.testset.cases import ATTACKS, SUBTASKS, all_names, names
from tests.testset.legality import broken_guarantee
from tests.testset.solutions import RIGHT, source
from tests.testset.solutions.wrong_frames import WRONG_FRAMES
from tests.testset.solutions.wrong_hulls import WRONG_HULLS
from tests.testset.solutions.wrong_orders import WRONG_ORDERS
from tests.testset.solutions.wrong_searches import WRONG_SEARCHES

WRONG = {**WRONG_FRAMES, **WRONG_SEARCHES, **WRONG_HULLS, **WRONG_ORDERS}
MAX_SIZE = 450 << 20
FIRST_PAST = {31: "3-past-32-bits", 53: "6-past-53-bits"}  # by the bits of an int and a double
FEW_CITIES = 20  # so many can be worked by hand
LIMITS = Limits(seconds=600, mebibytes=4096)  # they only stop a runaway: speed is counted in steps
OUT_OF_STEPS = 77  # an exit status
WAYS = "forwards", "backwards"
COUNTER = """
#include <cstdlib>
static long long steps;
static void step() {{ if (++steps > {}) exit({}); }}
"""


def compile_in(scratch, text):
    """Compile C++, and return the program. It aborts on an index that is out of range."""
    program = os.path.join(tempfile.mkdtemp(dir=scratch), "solution")
    options = ["-std=c++17", "-O2", "-fwrapv", "-D_GLIBCXX_ASSERTIONS", "-xc++", "-", "-o", program]
    env = {**os.environ, "TMPDIR": scratch}  # for the files that an interrupted g++ may leave
    subprocess.run(["g++", *options], input=text, text=True, check=True, env=env)
    return program


@contextmanager
def open_compiler():
    """Yield a way to compile. At the end, refuse new work, wait for the rest, then clear up."""
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor() as executor:
        yield lambda text: executor.submit(compile_in, scratch, text).result()


def build(edits, compiler, steps=None):
    return compiler((COUNTER.format(steps, OUT_OF_STEPS) if steps else "") + source(edits))


def outcome(program, test, subtask, way, limits=LIMITS):
    """Return the judge's verdict, or "out of steps"."""
    cities, legs, _ = SUBTASKS[subtask]
    result = run([program, *map(str, (cities, legs, WAYS.index(way)))], test, limits)
    if result.status == OUT_OF_STEPS:
        return "out of steps"
    return verdict(result, expected_words(test), limits)


def all_tests(folder):
    """(subtask, input) in the judge's order, without any test that the user has put there."""
    ours = set(all_names())
    found = [(k, test.path) for k, group in find_tests(folder).items() for test in group]
    return [(k, path) for k, path in found if path.stem in ours]


@lru_cache(maxsize=None)
def is_sound(test):
    """Whether a test has the right answer. A proof by name may run no right solution to tell."""
    answer = answer_or_none(solve, test.read_bytes()) or ()
    return expected_words(test) == [b"%d" % number for number in answer]


def quality_of(test):
    """The quality in a test's answer, or 0 if that is no number."""
    *_, word = expected_words(test)
    return int(word) if word.isdigit() else 0


def misplaced_widths(tests):
    """The judge shows the purpose of the first failure, so no other test may come before these."""
    faults = []
    for bits, name in FIRST_PAST.items():
        first = next((x.stem for _, x in tests if quality_of(x) >= 2**bits), "no test")
        if first != name:
            faults.append(f"the first quality past 2^{bits} is in {first}, not in {name}")
    return faults


def sizes_of_legal(data, limits):
    """Return a test's numbers of cities, legs and routes, or fail if its subtask forbids it."""
    layout = re.search(rb"[^\d \n]|(?<!\d)[0 \n]", data)
    assert not layout and data.endswith(b"\n"), "not positive numbers between single spaces"
    n, routes = parse(data)
    legs, broken = count_legs(routes), broken_guarantee(n, routes, limits)
    assert not broken, broken
    assert legs == len(routes) or not limits.one_leg_routes, "a route of several legs"
    return n, legs, len(routes)


def check_files(folder, compiler):
    """Return the faults of the tests themselves."""
    sizes, faults = {subtask: set() for subtask in SUBTASKS}, []
    tests = all_tests(folder)
    for subtask, test in tests:
        try:
            sizes[subtask].add(sizes_of_legal(test.read_bytes(), SUBTASKS[subtask]))
        except AssertionError as error:
            faults.append(f"{test.name} is illegal: {error}")
    for subtask, (cities, legs, _) in SUBTASKS.items():
        if (cities, legs, legs) not in sizes[subtask]:
            faults.append(f"subtask {subtask} has no test at its limits")
    if sum(test.stat().st_size for _, test in tests) > MAX_SIZE:
        faults.append("the set is too large")
    return faults + misplaced_widths(tests)


def check_right_solution(edits, folder, compiler):
    program = build(edits, compiler)
    return [
        f"it disagrees on {test.name} {way}"
        for (subtask, test), way in product(all_tests(folder), WAYS)
        if outcome(program, test, subtask, way) != "right"
    ]


def fails_small(program, folder, subtask, way):
    """Whether the first test of a subtask that it fails, in the judge's order, is a small one."""
    for k, test in all_tests(folder):
        if k == subtask and outcome(program, test, subtask, way) != "right":
            return int(test.read_bytes().split()[0]) <= FEW_CITIES and is_sound(test)
    return False


def check_wrong_solution(wrong, folder, compiler):
    """Return where it escapes. One that fails even sample 1 is broken, and proves nothing."""
    program, faults = build(wrong.edits, compiler, wrong.steps), []
    if any(outcome(program, folder / "1-sample-1.in", wrong.first, way) != "right" for way in WAYS):
        faults.append("it fails sample 1")
    failures, limits = ["wrong answer", "crash"], LIMITS
    if wrong.steps:
        failures = ["out of steps"]
    elif wrong.hog:
        failures, limits = ["memory"], LIMITS._replace(mebibytes=GUESSES.mebibytes)
    later = [k for k in ATTACKS[wrong.attack].subtasks if k > wrong.first and wrong.grows]
    for subtask, way in product([wrong.first, *later], WAYS):
        tests = [folder / f"{name}.in" for name in names(subtask, wrong.attack)]
        failing = (x for x in tests if outcome(program, x, subtask, way, limits) in failures)
        failed = next(failing, None)
        if not failed:
            faults.append(f"it escapes subtask {subtask} {way}")
        elif not is_sound(failed):
            faults.append(f"{failed.name} would fail a right solution too")
        elif wrong.small and not fails_small(program, folder, subtask, way):
            faults.append(f"its first failure {way} is not on a small test")
    return faults


def checks_named(part):
    """Return {name: check} for each name that holds these words, in either case."""
    checks = {"legal tests": check_files}
    for name, edits in RIGHT.items():
        checks[f"right, by {name}"] = partial(check_right_solution, edits)
    for name, wrong in WRONG.items():
        checks[name] = partial(check_wrong_solution, wrong)
    return {name: check for name, check in checks.items() if part.lower() in name.lower()}


def parse_arguments(argv):
    parser = argparse.ArgumentParser(prog=f"{PYTHON} -m tests.testset.proof", description=__doc__)
    add = parser.add_argument
    add("DIR", type=Path, help="the folder that tests.testset has written")
    add("NAME", nargs="*", help="check only the solutions whose name holds this, such as: li chao")
    arguments = parser.parse_args(argv)
    part = " ".join(arguments.NAME)
    checks = checks_named(part)
    if not checks:
        parser.error(f"no solution has {part!r} in its name")
    if list(checks) != ["legal tests"] and not shutil.which("g++"):
        parser.error("the proof needs g++, which is not on PATH")
    for name in all_names():
        test = arguments.DIR / f"{name}.in"
        if not (test.is_file() and test.stat().st_size and expected_words(test)):
            parser.error(f"DIR has no whole {name}.in and .out; write the set again")
    return arguments.DIR, checks


def main(argv=None):
    folder, checks = parse_arguments(argv)
    failed = 0
    try:
        with open_compiler() as compiler, ThreadPool() as pool:
            results = [pool.apply_async(check, (folder, compiler)) for check in checks.values()]
            for name, result in zip(checks, results):
                while not result.ready():  # a Ctrl-C that comes to another thread ends no wait
                    result.wait(0.1)
                print(f"{name}: {'; '.join(result.get()) or 'ok'}", flush=True)
                failed += bool(result.get())
    except KeyboardInterrupt:  # this pool, unlike an Executor, does not wait for its threads
        return 130
    print(f"{len(checks) - failed} passed, {failed} failed")
    return int(failed > 0)


if __name__ == "__main__":
    sys.exit(main())
