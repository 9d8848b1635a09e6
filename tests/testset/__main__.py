"""Write a test set for any solution: K-name.in and K-name.out, where K is the subtask.

The name says what the input is built to test; tests/testset/attacks/ describes each.
The answers come from solve.py, and a changed one is refused, so give your solution another name.
"""

import argparse
import gc
import sys
from contextlib import suppress
from pathlib import Path

from tests import PYTHON
from tests.judge.guard import check_solver
from tests.testset.cases import SUBTASKS, inputs


def write_pair(folder, name, data):
    """Write a whole test, or one with no answer, which the judge skips, even if we are killed."""
    import solve  # not before check_solver() has passed

    answer = "{} {}\n".format(*solve.solve(data)).encode()
    in_file, out_file = folder / f"{name}.in", folder / f"{name}.out"
    with suppress(FileNotFoundError):
        out_file.unlink()  # beside half an input, it would fail a right solution
    try:
        in_file.write_bytes(data)
        out_file.write_bytes(answer)  # a few bytes: a kill leaves all of them or none
    except BaseException:
        for path in out_file, in_file:
            with suppress(OSError):
                path.unlink()
        raise


def write_set(folder):
    check_solver()
    folder.mkdir(parents=True, exist_ok=True)
    count = size = 0
    for subtask in SUBTASKS:
        for name, data in inputs(subtask):
            write_pair(folder, name, data)
            count, size = count + 1, size + len(data)
            print(f"subtask {subtask} of {len(SUBTASKS)}: {name}", file=sys.stderr)
    print(f"wrote {count} tests, {size / 2**20:.0f} MiB", file=sys.stderr)


def main(argv=None):
    parser = argparse.ArgumentParser(
        prog=f"{PYTHON} -m tests.testset",
        description=__doc__,
        epilog=f"Score a solution on it with: {PYTHON} -m tests.judge DIR ./a.out",
    )
    parser.add_argument("DIR", help="the folder; it is created, and its other files are left alone")
    folder = parser.parse_args(argv).DIR
    try:
        write_set(Path(folder))
    except ImportError as error:
        print(error, file=sys.stderr)
        return 1
    except OSError as error:
        path = str(error.filename or folder)
        print(f"cannot write {path!r}: {error.strerror}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    return 0


if __name__ == "__main__":
    gc.disable()  # millions of routes and no cycles: collecting would only cost time
    sys.exit(main())
