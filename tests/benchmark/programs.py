"""Find the programs to compare, and measure one run of one."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections import namedtuple
from pathlib import Path

from tests.interpreters import ask, find_python
from tests.support import SCRIPT

TEXTBOOK, TUNED = "textbook C++", "tuned C++"
SOURCES = {TEXTBOOK: "baseline.cpp", TUNED: "tuned.cpp"}
Run = namedtuple("Run", "seconds mebibytes answer")

# A process's peak memory starts from its parent's, so the parent is a bare interpreter.
LAUNCHER = """
import os, sys, time
start = time.perf_counter()
_, status, usage = os.wait4(os.spawnv(os.P_NOWAIT, sys.argv[1], sys.argv[1:]), 0)
print(time.perf_counter() - start, usage.ru_maxrss, file=sys.stderr)
sys.exit(status != 0)
"""


def compiled_programs(folder, judge_input):
    """Build the C++ programs; return {title: command}, and notes on what was skipped."""
    if not shutil.which("g++"):
        return {}, ["Skipped the C++ programs and the ratios: g++ is not installed."]
    programs, notes = {}, []
    for title, name in SOURCES.items():
        if title == TUNED and not judge_input:
            notes.append(f"Skipped the {TUNED}: it holds only 10^6 legs, and times up to 1000.")
            continue
        source = Path(__file__).with_name(name)
        programs[title] = [str(folder / source.stem)]
        subprocess.run(["g++", "-O2", "-o", *programs[title], str(source)], check=True)
    return programs, notes


def python_programs(names, against, explain):
    """Return {title: command} for solve.py on each interpreter, and notes on what was skipped."""
    pythons = {name: find_python(name) for name in names}
    notes = [f"Skipped Python {name}: it is not installed." for name in names if not pythons[name]]
    found = [python for python in pythons.values() if python]
    if not found:
        found = [sys.executable]
        notes.append("Took the Python that runs the benchmark instead.")
    programs = {}
    for python in dict.fromkeys(found):
        title = ask(python, "platform.python_implementation(), platform.python_version()")
        if title in programs:
            title += f" at {python}"
        programs[title] = [python, str(SCRIPT)]
        if explain:
            programs[f"{title} --explain"] = [python, str(SCRIPT), "--explain"]
        if against:
            programs[f"{title}, {against.name}"] = [python, str(against)]
    return programs, notes


def measure(command, path):
    """Run one program on one input, as a whole process."""
    with path.open("rb") as stdin, tempfile.TemporaryFile() as stdout:
        launcher = [sys.executable, "-S", "-c", LAUNCHER, *command]
        done = subprocess.run(
            launcher, stdin=stdin, stdout=stdout, stderr=subprocess.PIPE, text=True
        )
        if done.returncode:
            sys.exit(f"{' '.join(command)} failed on {path.name}\n{done.stderr}")
        stdout.seek(0)
        answer = tuple(map(int, stdout.readline().split()))
    seconds, peak = map(float, done.stderr.split()[-2:])
    return Run(seconds, peak / 2 ** (20 if sys.platform == "darwin" else 10), answer)


def count_instructions(command, path):
    """Count what one run executes. This repeats to about 0.1%, but is blind to cache misses."""
    valgrind = [
        "valgrind",
        "--tool=cachegrind",
        "--cache-sim=no",
        "--cachegrind-out-file=/dev/null",
    ]
    done = subprocess.run(
        [*valgrind, *command],
        input=path.read_bytes(),
        capture_output=True,
        check=True,
        env={**os.environ, "PYTHONHASHSEED": "0"},
    )
    return int(re.search(rb"I +refs: +([\d,]+)", done.stderr)[1].replace(b",", b""))
