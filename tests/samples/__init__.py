"""The statement's three examples, as (input, answer) in bytes."""

from pathlib import Path

HERE = Path(__file__).parent  # a user may keep other files here
SAMPLES = [  # read as text, as Git may have checked them out with CRLF
    tuple((HERE / f"{number}.{kind}").read_text().encode() for kind in ("in", "out"))
    for number in (1, 2, 3)
]
