"""Ways to run the solver."""

import io
import os
import subprocess
import sys
from pathlib import Path
from unittest import mock

import solve

TESTS = Path(__file__).resolve().parent
SCRIPT = TESTS.parent / "solve.py"
WHITE_SPACE = "".join(filter(str.isspace, map(chr, range(sys.maxunicode + 1))))
sys.executable = str(Path(sys.executable).absolute())  # after PATH=venv/bin it may be relative


def as_text(output):
    """What a process wrote, with the platform's own line ends, and no others, as "\\n"."""
    return output.decode().replace(os.linesep, "\n")


def environment(**settings):
    """For a child Python: without the user's switches, which add colours and warnings."""
    needed = "PYTHONHOME", "PYTHONUTF8"  # to start at all, and to read paths as we do
    kept = {k: v for k, v in os.environ.items() if k in needed or not k.startswith("PYTHON")}
    return {**kept, "NO_COLOR": "1", "PYTHONIOENCODING": "utf-8", **settings}


def system_encoding(name):
    return mock.patch("locale.getpreferredencoding", return_value=name)


def run(data, *arguments, script=SCRIPT, encoding="utf-8", **options):
    """Pipe data through the real command line; return (status, stdout, stderr)."""
    command = [sys.executable, str(script), *arguments]
    env = environment(PYTHONIOENCODING=encoding)
    done = subprocess.run(command, input=data, capture_output=True, env=env, **options)
    return done.returncode, as_text(done.stdout), as_text(done.stderr)


def call_main(stdin, *arguments):
    """As run(), but in this process and on a stream."""
    with mock.patch.multiple(sys, stdin=stdin, stdout=io.StringIO(), stderr=io.StringIO()):
        return solve.main(list(arguments)), sys.stdout.getvalue(), sys.stderr.getvalue()


def answer_or_none(module, data):
    """What a solver module answers, or None if it refuses."""
    try:
        return module.solve(data)
    except module.InputError:
        return None
