"""What to type when a program cannot start."""

import os
import re
import sys
from errno import EACCES, EINVAL, ENOENT, ENOEXEC
from pathlib import Path
from shutil import which

from tests import PYTHON
from tests.judge.running import expected_words, is_answer

INTERPRETERS = {".py": PYTHON, ".js": "node", ".java": "java", ".jar": "java -jar", ".sh": "sh"}
COMPILERS = {".cpp": "g++", ".cc": "g++", ".cxx": "g++", ".c": "gcc"}
# What the same thing is called on another system.
TWINS = {"python": "python3", "python3": "python", "a.out": "./a.exe", "a.exe": "./a.out"}


def typed(word: str) -> str:
    """One argument, as sh, cmd and PowerShell all take it."""
    return word if re.fullmatch(r"[\w./\\:+=-]+", word) else f'"{word}"'


def remedy(program: str, error: OSError) -> str:
    """Say why the system has refused a program, and what to do about it."""
    name, words = Path(program).name, program.split()
    # A bare name is sought on PATH alone, so the error may not be about any file of that name.
    tried = which(program, os.F_OK) or (os.path.dirname(program) and error.errno != ENOENT)
    reason = error.strerror if tried else ""
    if os.path.isdir(program):
        return "it is a folder; name the program itself"
    if os.path.exists(program):
        return "; ".join(filter(None, [reason, advice_on_file(program, error)]))
    if len(words) > 1 and (which(words[0]) or os.path.isfile(words[0])):
        return f"drop the quotes, and type {program}"
    if name in TWINS and which(TWINS[name]) and not reason:
        return f"type {TWINS[name]} instead"
    return reason or "no such program is here or on PATH"


def advice_on_file(program: str, error: OSError) -> str:
    """What would let a file start, or "" if only the system's reason can tell."""
    suffix = Path(program).suffix.lower()
    if suffix in INTERPRETERS:
        return f"name its interpreter: type {INTERPRETERS[suffix]} {typed(program)}"
    if suffix in COMPILERS:
        return f"compile it with {COMPILERS[suffix]} -O2 -o a.out {typed(program)} and type ./a.out"
    if suffix == ".out" and is_answer(expected_words(Path(program))):  # as from cases/7-*
        return "it is a test's answer; name only the .in files"
    executable = sys.platform == "win32" or os.stat(program).st_mode & 0o111
    if sys.platform != "win32":
        here = typed(program if "/" in program else f"./{program}")
        if not executable and suffix in ("", ".out"):
            return f"allow it to run with chmod +x {typed(program)} and type {here}"
        if executable and "/" not in program:
            return f"it is not on PATH; type {here}"
        if executable and error.errno == EACCES:
            return "it is marked as a program, so its disk may be mounted noexec"
    if not executable or error.errno in (ENOEXEC, EINVAL, ENOENT):  # the last: of its interpreter
        return "compile it here, or put its interpreter before it"
    return ""
