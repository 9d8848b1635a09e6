"""Tell our solve.py from a contestant's own, before the judge or tests.testset takes its answers.

Nothing less than a digest will do, as theirs may well have begun as a copy of ours.
"""

import re
from codecs import BOM_UTF8
from hashlib import sha256
from importlib.util import find_spec
from pathlib import Path

# Of our solve.py. After a change to that file, the tests fail and give the new value.
DIGEST = "339a419f3aded4af"


class ChangedSolver(Exception):
    """solve.py is not ours. The message says what to do, in one line."""


def digest(source: bytes) -> str:
    """Without what Save may change: a byte-order mark, blank lines, and the ends of lines."""
    lines = map(bytes.rstrip, re.sub(b"^" + BOM_UTF8, b"", source).splitlines())
    return sha256(b"\n".join(filter(None, lines))).hexdigest()[:16]


def check_solver() -> None:
    """Look at the file that would be imported. It is not run."""
    spec = find_spec("solve")
    if not (spec and spec.origin and digest(Path(spec.origin).read_bytes()) == DIGEST):
        raise ChangedSolver(
            "solve.py is missing or changed, so it cannot give the answers; copy it to another name"
            " if you want your changes, then run git checkout solve.py or download it again"
        )
