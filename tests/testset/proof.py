"""Check a written test set: python3 -m tests.testset.proof DIR

Every test must be legal, and the textbook C++ must agree with every answer. Each wrong solution,
run forwards and backwards, must fail the test that is named for its mistake, in every subtask
where that can show. Needs g++.
"""

import os
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import product
from pathlib import Path

from tests.support import TESTS
from tests.testset.cases import SUBTASKS, names
from tests.testset.legality import sizes_of_legal
from tests.testset.wrong_solutions import WRONG

MAX_SIZE = 300 << 20
MAX_STEPS = 5 * 10**9  # 25,000 for each leg of subtask 6, where a right solution needs dozens
OUT_OF_STEPS = 77  # an exit status
WAYS = "forwards", "backwards"

# Every program takes the subtask's limits and its direction as arguments, and can count steps.
PRELUDE = f"""
#include <cassert>
#include <cstdlib>
#include <utility>
static int CITIES, LEGS, BACKWARDS;
static long long steps;
static void step() {{ if (++steps > {MAX_STEPS}) exit({OUT_OF_STEPS}); }}
"""
HARNESS = {
    "int main() {": "int main(int, char** argv) {"
    "CITIES = atoi(argv[1]), LEGS = atoi(argv[2]), BACKWARDS = atoi(argv[3]);",
    "for (int& x : r) x = number();": "for (int& x : r) x = number(); if (BACKWARDS) {"
    "reverse(r.begin(), r.end()); for (size_t i = 0; i < r.size(); i += 2) r[i] = n + 1 - r[i]; }",
}


def build(edits, scratch):
    """Compile the textbook C++ with some edits. It aborts on an index that is out of range."""
    source = (TESTS / "benchmark" / "baseline.cpp").read_text()
    for old, new in {**HARNESS, **edits}.items():
        if source.count(old) != 1:
            raise LookupError(f"baseline.cpp must hold {old!r} exactly once")
        source = source.replace(old, new)
    program = os.path.join(tempfile.mkdtemp(dir=scratch), "solution")
    options = ["-std=c++17", "-O2", "-fwrapv", "-D_GLIBCXX_ASSERTIONS", "-xc++", "-"]
    subprocess.run(["g++", *options, "-o", program], input=PRELUDE + source, text=True, check=True)
    return program


def subtask_of(test):
    return int(test.name.partition("-")[0])


def verdict(program, test, way):
    """Return "right", "wrong" or "slow". A crash is wrong."""
    cities, legs, _ = SUBTASKS[subtask_of(test)]
    with test.open("rb") as stdin:
        command = [program, *map(str, (cities, legs, WAYS.index(way)))]
        done = subprocess.run(command, stdin=stdin, capture_output=True)
    if done.returncode == OUT_OF_STEPS:
        return "slow"
    right = not done.returncode and done.stdout == test.with_suffix(".out").read_bytes()
    return "right" if right else "wrong"


def check_files(folder, scratch):
    """Return the faults of the tests themselves."""
    tests, textbook, faults = sorted(folder.glob("[1-7]-*.in")), build({}, scratch), []
    sizes = {subtask: set() for subtask in SUBTASKS}
    for test in tests:
        subtask = subtask_of(test)
        try:
            sizes[subtask].add(sizes_of_legal(test.read_bytes(), SUBTASKS[subtask]))
        except AssertionError as error:
            faults.append(f"{test.name} is illegal: {error}")
        if any(verdict(textbook, test, way) != "right" for way in WAYS):
            faults.append(f"the textbook C++ disagrees on {test.name}")
    for subtask, (cities, legs, _) in SUBTASKS.items():
        if (cities, legs, legs) not in sizes[subtask]:
            faults.append(f"subtask {subtask} has no test at its limits")
    if sum(path.stat().st_size for path in folder.glob("[1-7]-*")) > MAX_SIZE:
        faults.append("the set is too large")
    return faults


def check_wrong_solution(wrong, folder, scratch):
    """Return where it escapes. One that fails even sample 1 is broken, and proves nothing."""
    program = build(wrong.edits, scratch)
    expected, faults = "slow" if wrong.slow else "wrong", []
    if any(verdict(program, folder / "1-sample-1.in", way) != "right" for way in WAYS):
        faults.append("it fails sample 1")
    for subtask, way in product(range(wrong.first, len(SUBTASKS) + 1), WAYS):
        tests = [folder / f"{name}.in" for name in names(subtask, wrong.attack)]
        if not any(verdict(program, test, way) == expected for test in tests):
            faults.append(f"it escapes subtask {subtask} {way}")
    return faults


def main(folder):
    checks = {"legal tests, with the textbook's answers": check_files}
    checks.update({name: partial(check_wrong_solution, wrong) for name, wrong in WRONG.items()})
    failed = 0
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(os.cpu_count()) as pool:
        results = pool.map(lambda check: check(folder, scratch), checks.values())
        for name, faults in zip(checks, results):
            print(f"{name}: {'; '.join(faults) or 'ok'}", flush=True)
            failed += bool(faults)
    print(f"{len(checks) - failed} passed, {failed} failed")
    return int(failed > 0)


if __name__ == "__main__":
    if len(sys.argv) != 2 or not Path(sys.argv[1], "1-sample-1.in").is_file():
        sys.exit(__doc__)
    sys.exit(main(Path(sys.argv[1])))
