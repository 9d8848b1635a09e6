"""Print the path of a Python, for the benchmark and CI: python3 -m tests.interpreters NAME

NAME is a version of CPython such as 3.9, a command such as pypy3, or a path.
"""

import os
import re
import subprocess
import sys
from contextlib import suppress
from pathlib import Path


def ask(python, expression):
    """What an interpreter prints for an expression."""
    command = [str(python), "-c", f"import platform, sys; print({expression})"]
    return subprocess.check_output(command, stderr=subprocess.DEVNULL, text=True).strip()


def find_python(name):
    """The interpreter's own path, past any shim, or None. It may be on PATH or under pyenv."""
    candidates = [name]
    if re.fullmatch(r"3\.\d+", name):
        pyenv = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv"))
        candidates = [f"python{name}", *sorted(pyenv.glob(f"versions/{name}.*/bin/python"))]
    for candidate in candidates:
        with suppress(OSError, subprocess.CalledProcessError):
            return ask(candidate, "sys.executable")
    return None


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    print(find_python(sys.argv[1]) or sys.exit(f"Python {sys.argv[1]} is not installed."))
