"""Time solve.py beside two C++ programs, and count its instructions if valgrind is there.

Prints Markdown tables with a row for each shape (a kind of input), checks that the answers agree,
and says what it skipped and why. The counts show gains that timings hide: shared cores take
over half as long again when busy. Name the build, too. pyenv's CPython lacks profile-guided
optimisation; conda-forge's 3.9 has it, and is about a tenth faster. The judge's kind is unknown.

PyPy takes more memory on a processor with a larger cache, as it sets aside a block to match for new
objects. That block is 1 MB in the README's figures; at 150 MB, as on a large server, the peak is
near 350 MiB. On two shapes, 10^7 legs took CPython 3.9 up to 14 times the time and 18 times the
memory of 10^6.
"""

import argparse
import shutil
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

from tests import PYTHON
from tests.benchmark.programs import (
    compiled_programs,
    count_instructions,
    measure,
    python_programs,
)
from tests.benchmark.report import check_answers, count_table, time_table
from tests.benchmark.workloads import DEFAULT_SHAPES, NAME, SHAPES, workload
from tests.support import TESTS

COUNTED_LEGS = 20_000  # valgrind is slow, and the count a leg hardly depends on the size


def parse_arguments():
    parser = argparse.ArgumentParser(prog=f"{PYTHON} -m tests.benchmark", description=__doc__)
    add = parser.add_argument
    add(
        "shapes",
        nargs="*",
        metavar="SHAPE",
        default=DEFAULT_SHAPES,
        help=f"any of {', '.join(SHAPES)}; add -x60 to multiply the times by 60,"
        " or -crlf for trailing spaces and CRLF",
    )
    add(
        "--python",
        nargs="+",
        default=["3.9", "3.13", "pypy3"],
        help="versions of CPython on PATH or under pyenv, commands or paths"
        " (default: 3.9 3.13 pypy3)",
    )
    add(
        "--seeds",
        nargs="+",
        type=int,
        default=[1],
        metavar="SEED",
        help="the inputs' seeds; PyPy's speed can depend on the path that its JIT sees first"
        " (default: 1)",
    )
    add("--legs", type=int, default=10**6, help="input size (default: 1000000)")
    add("--runs", type=int, default=5, help="timed runs of each program (default: 5)")
    add("--explain", action="store_true", help="also run solve.py --explain")
    add("--against", type=Path, metavar="FILE", help="also run another version of solve.py")
    add("--no-count", action="store_true", help="do not count instructions")
    arguments = parser.parse_args()
    for shape in arguments.shapes:
        if not NAME.fullmatch(shape):
            parser.error(f"no shape is named {shape}")
    if arguments.legs < 100 or arguments.runs < 1:
        parser.error("it takes at least 100 legs and 1 run")
    if arguments.against and not arguments.against.is_file():
        parser.error(f"{arguments.against} is not a file")
    return arguments


def progress(message):
    print(message, file=sys.stderr, flush=True)


def generate(shapes, legs, seeds, folder):
    """Write the inputs, and return {name: file}."""
    inputs = {}
    for shape in shapes:
        for seed in seeds:
            name = f"{shape}, seed {seed}" if len(seeds) > 1 else shape
            progress(f"generating {name}")
            inputs[name] = folder / f"{shape}-{legs}-{seed}"
            inputs[name].write_bytes(workload(shape, legs, seed))
    return inputs


def time_all(programs, inputs, rounds):
    """Each round visits every input, so that a noisy minute does not fall on one alone."""
    results = {name: defaultdict(list) for name in inputs}
    for number in range(1, rounds + 1):
        for name, path in inputs.items():
            progress(f"round {number} of {rounds}: {name}")
            for title, command in programs.items():
                results[name][title].append(measure(command, path))
    return results


def count_all(commands, inputs):
    """Instructions a leg, with the count for a sample taken off as the cost of starting."""
    starts = [count_instructions(command, TESTS / "samples" / "2.in") for command in commands]
    counts = {}
    for name, path in inputs.items():
        progress(f"counting {name}")
        counts[name] = [
            (count_instructions(command, path) - start) / COUNTED_LEGS
            for command, start in zip(commands, starts)
        ]
    return counts


def print_counts(programs, arguments, folder):
    """Print the table of instructions, or why there is none."""
    titles = [title for title in programs if title.startswith("CPython")]
    if arguments.no_count:
        print("Skipped the instruction counts, as asked.")
    elif not shutil.which("valgrind"):
        print("Skipped the instruction counts: valgrind is not installed.")
    elif not titles:
        print("Skipped the instruction counts: they are steady only on CPython.")
    else:
        inputs = generate(arguments.shapes, COUNTED_LEGS, arguments.seeds, folder)
        counts = count_all([programs[title] for title in titles], inputs)
        print("\n".join(count_table(counts, titles)))


def main():
    arguments = parse_arguments()
    scaled = any(NAME.fullmatch(shape)["factor"] for shape in arguments.shapes)
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        compiled, notes = compiled_programs(folder, arguments.legs <= 10**6 and not scaled)
        ours, skipped = python_programs(arguments.python, arguments.against, arguments.explain)
        programs = {**compiled, **ours}
        inputs = generate(arguments.shapes, arguments.legs, arguments.seeds, folder)
        results = time_all(programs, inputs, arguments.runs)
        for name, runs in results.items():
            notes += check_answers(name, runs)
        table = "\n".join(time_table(results, list(programs)))
        print(table, *notes, *skipped, "", sep="\n\n", end="", flush=True)
        print_counts(ours, arguments, folder)


if __name__ == "__main__":
    main()
