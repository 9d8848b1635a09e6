"""The statement's three examples, as (input, answer) in bytes."""

from pathlib import Path

SAMPLES = [  # read as text, as Git may have checked them out with CRLF
    (path.read_text().encode(), path.with_suffix(".out").read_text().encode())
    for path in sorted(Path(__file__).parent.glob("*.in"))
]
