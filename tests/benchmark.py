"""Time solve.py beside the C++ baseline, as whole processes: python3 -m tests.benchmark

Prints a Markdown table of median time and peak memory. Needs Linux or macOS.
"""

import argparse
import os
import platform
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict, namedtuple
from pathlib import Path

from tests.support import SCRIPT, TESTS
from tests.workloads import NAMES, SHAPES

BASELINE = "C++"
Run = namedtuple("Run", "seconds mebibytes answer")


def progress(message):
    print(message, file=sys.stderr, flush=True)


def find_programs(folder, explain):
    """Return {title: command} for all that can run here, and notes on the rest."""
    programs, notes = {}, []
    if shutil.which("g++"):
        programs[BASELINE] = [str(folder / "baseline")]
        source = str(TESTS / "baseline.cpp")
        subprocess.run(["g++", "-O2", "-o", *programs[BASELINE], source], check=True)
    else:
        notes.append("Skipped the C++ baseline and the ratios: g++ is not installed.")
    programs[platform.python_implementation()] = [sys.executable, str(SCRIPT)]
    if shutil.which("pypy3"):
        programs["PyPy"] = ["pypy3", str(SCRIPT)]
    else:
        notes.append("Skipped PyPy: pypy3 is not installed.")
    if explain:
        ours = [title for title in programs if title != BASELINE]
        programs.update({f"{title} --explain": [*programs[title], "--explain"] for title in ours})
    return programs, notes


def generate(shape, legs, path):
    """Write an input from a child process: our own peak memory would count in later ones'."""
    command = [sys.executable, "-m", "tests.workloads", shape, str(legs)]
    with path.open("wb") as file:
        subprocess.run(command, stdout=file, cwd=TESTS.parent, check=True)


def measure(command, path):
    """Run one program on one input."""
    with path.open("rb") as stdin, tempfile.TemporaryFile() as stdout:
        start = time.perf_counter()
        child = subprocess.Popen(command, stdin=stdin, stdout=stdout)
        _, child.returncode, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - start
        if child.returncode:
            sys.exit(f"{' '.join(command)} failed on {path.name}")
        stdout.seek(0)
        answer = tuple(map(int, stdout.readline().split()))
    return Run(seconds, usage.ru_maxrss / 2 ** (20 if sys.platform == "darwin" else 10), answer)


def check_answers(shape, runs):
    """Exit unless all programs agree; return notes on what could not be compared."""
    answers = {(title, run.answer) for title in runs for run in runs[title]}
    least_time, quality = max(answer for _, answer in answers)
    overflow = BASELINE in runs and quality >= 2**63
    for title, answer in answers:
        if answer[0] != least_time or (
            answer[1] != quality and not (overflow and title == BASELINE)
        ):
            sys.exit(f"The answers on {shape} differ: {sorted(answers)}")
    return [f"On {shape} the baseline's quality overflows, and was not compared."] * overflow


def table(results, titles):
    """The Markdown lines for results[shape][title], a list of runs."""
    rows = {
        shape: [
            (
                statistics.median(run.seconds for run in runs[title]),
                max(run.mebibytes for run in runs[title]),
            )
            for title in titles
        ]
        for shape, runs in results.items()
    }
    worst = [tuple(map(max, zip(*column))) for column in zip(*rows.values())]
    rows["**worst**"] = worst
    lines = [["shape", *titles], ["---", *["---:"] * len(titles)]]
    for shape, cells in rows.items():
        lines.append([shape, *(f"{seconds:.2f} s, {size:.0f} MiB" for seconds, size in cells)])
    if titles[0] == BASELINE:
        lines.append(["**ratio**", *(f"{seconds / worst[0][0]:.2f}" for seconds, _ in worst)])
    return ["| " + " | ".join(line) + " |" for line in lines]


def parse_arguments():
    parser = argparse.ArgumentParser(prog="python3 -m tests.benchmark", description=__doc__)
    parser.add_argument(
        "shapes",
        nargs="*",
        metavar="SHAPE",
        default=[*SHAPES, "relay-crlf"],
        help=f"any of {', '.join(SHAPES)}; add -crlf for trailing spaces and CRLF",
    )
    parser.add_argument("--legs", type=int, default=10**6, help="input size (default: 1000000)")
    parser.add_argument("--runs", type=int, default=5, help="runs of each program (default: 5)")
    parser.add_argument("--explain", action="store_true", help="also time solve.py --explain")
    arguments = parser.parse_args()
    for shape in arguments.shapes:
        if shape not in NAMES:
            parser.error(f"no shape is named {shape}")
    if arguments.legs < 100 or arguments.runs < 1:
        parser.error("it takes at least 100 legs and 1 run")
    return arguments


def main():
    arguments = parse_arguments()
    results = {shape: defaultdict(list) for shape in arguments.shapes}
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        programs, notes = find_programs(folder, arguments.explain)
        for shape in results:
            progress(f"generating {shape}")
            generate(shape, arguments.legs, folder / shape)
        # Each round visits every shape, so that a noisy minute does not fall on one alone.
        for number in range(1, arguments.runs + 1):
            for shape, runs in results.items():
                progress(f"round {number} of {arguments.runs}: {shape}")
                for title, command in programs.items():
                    runs[title].append(measure(command, folder / shape))
    for shape, runs in results.items():
        notes += check_answers(shape, runs)
    print("\n".join(table(results, list(programs))))
    for note in notes:
        print("\n" + note)


if __name__ == "__main__":
    main()
