"""Tools for users, and the project's own tests. Run each with python3 -m, from the top folder.

Tools for contestants (see tests/README.md):

    tests.testset         writes a set of inputs and answers, to test any solution on
    tests.judge           the home judge: scores a solution on that set
    tests.networks        prints one small random input; also the networks that all tests build on

Tools for maintainers:

    tests.testset.proof   checks the set against right and wrong solutions in C++
    tests.benchmark       times solve.py beside C++; tests.benchmark.workloads prints its inputs
    tests.interpreters    finds a version of Python, for the benchmark and .ci/run

Tests, which python3 -m unittest runs:

    test_judge*.py, test_testset.py, test_proof.py, test_networks.py, test_benchmark.py and
    test_workloads.py     of the tools above
    test_readme.py        of the examples, figures and links in both READMEs
    reading/              of how solve.py reads its input; its __init__.py says where a case goes
    the other test_*.py   of the rest of solve.py

Shared by those: oracle.py (a slow, independent solution), samples/, support.py and judged.py.
"""

import signal
import sys
from contextlib import suppress

PYTHON = "python" if sys.platform == "win32" else "python3"  # for the commands that we print

# Some desktop launchers pass on an ignored SIGCHLD. The system then discards each child's status
# and peak memory, which all our tools need. The processes that we start inherit this default.
if sys.platform != "win32":
    handler = signal.getsignal(signal.SIGCHLD)
    # PyPy does not see what it has inherited, and reports the default.
    unknown = sys.implementation.name == "pypy" and handler == signal.SIG_DFL
    if handler == signal.SIG_IGN or unknown:
        with suppress(ValueError):  # only the main thread may set it
            signal.signal(signal.SIGCHLD, signal.SIG_DFL)
