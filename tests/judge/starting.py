"""What to type when a program cannot start."""

import os
import re
import sys
from pathlib import Path
from shutil import which

from tests import PYTHON

INTERPRETERS = {".py": PYTHON, ".js": "node", ".java": "java", ".jar": "java -jar", ".sh": "sh"}
COMPILERS = {".cpp": "g++", ".cc": "g++", ".cxx": "g++", ".c": "gcc"}
# What the same thing is called on another system.
TWINS = {"python": "python3", "python3": "python", "a.out": "./a.exe", "a.exe": "./a.out"}


def typed(word: str) -> str:
    """One argument, as sh, cmd and PowerShell all take it."""
    return word if re.fullmatch(r"[\w./\\:+=-]+", word) else f'"{word}"'


def remedy(program: str, reason: str) -> str:
    """Say what to do about a program that the system has refused for this reason."""
    path, words = Path(program), program.split()
    suffix = path.suffix.lower()
    if os.path.isdir(program):
        return "it is a folder; name the program itself"
    if not os.path.exists(program):
        if len(words) > 1 and (which(words[0]) or os.path.isfile(words[0])):
            return f"drop the quotes, and type {program}"
        if path.name in TWINS and which(TWINS[path.name]):
            return f"type {TWINS[path.name]} instead"
        return reason if which(program) else "no such program is here or on PATH"
    if suffix in INTERPRETERS:
        return f"name its interpreter: type {INTERPRETERS[suffix]} {typed(program)}"
    if suffix in COMPILERS:
        return f"compile it with {COMPILERS[suffix]} -O2 -o a.out {typed(program)} and type ./a.out"
    if sys.platform != "win32":
        here = typed(program if "/" in program else f"./{program}")
        if os.access(program, os.X_OK):
            if "/" not in program:
                return f"it is not on PATH; type {here}"
        elif suffix in ("", ".out"):
            return f"allow it to run with chmod +x {typed(program)} and type {here}"
    return "this system cannot run that file; compile it here, or put its interpreter before it"
