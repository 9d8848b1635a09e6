"""Tell our solve.py from a contestant's own, for the judge and for tests.testset."""

from hashlib import sha256
from importlib.util import find_spec
from pathlib import Path

# Of our solve.py. Nothing less tells it from theirs, which may well have begun as a copy of ours.
# After a change to that file, the tests fail and give the new value.
DIGEST = "2e40ae8e3e6080f7"


def digest(source: bytes) -> str:
    """Without what Save may change: a byte-order mark, blank lines, and the ends of lines."""
    lines = map(bytes.rstrip, source.decode("utf-8-sig", "replace").encode().splitlines())
    return sha256(b"\n".join(filter(None, lines))).hexdigest()[:16]


def check_solver() -> None:
    """Raise ImportError, in one line, unless the file to be imported is ours. It is not run."""
    spec = find_spec("solve")
    if not (spec and spec.origin and digest(Path(spec.origin).read_bytes()) == DIGEST):
        raise ImportError(
            "solve.py is missing or changed, so it cannot give the answers; copy it to another name"
            " if you want your changes, then run git checkout HEAD solve.py or download it again"
        )
