"""Find the programs to compare, and measure one run of one."""

import os
import re
import shutil
import subprocess
import sys
from collections import namedtuple
from math import inf
from pathlib import Path

from tests.interpreters import ask, find_python
from tests.judge.running import Limits, run
from tests.support import SCRIPT

TEXTBOOK, TUNED = "textbook C++", "tuned C++"
SOURCES = {TEXTBOOK: "baseline.cpp", TUNED: "tuned.cpp"}
Measurement = namedtuple("Measurement", "seconds mebibytes answer")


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
    done = run(command, path, Limits(output=inf))
    if done.status:
        errors = done.errors.decode(errors="replace")
        sys.exit(f"{' '.join(command)} failed on {path.name}\n{errors}")
    return Measurement(done.seconds, done.mebibytes, tuple(map(int, done.output.split()[:2])))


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
