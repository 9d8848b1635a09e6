"""Right solutions in C++, in the styles that contestants use, and wrong ones as edits of them.

frame.cpp         reading, Dijkstra and the sweep, which all styles share
*.h               a hull in each style
wrong_frames.py   slips in the rules, in sizes and in Dijkstra
wrong_hulls.py    slips in each style of hull
"""

from collections import namedtuple
from pathlib import Path

HERE = Path(__file__).parent

# A solution is {text: its replacement}, applied in turn to frame.cpp.
GOING_BACK = {"GOING_BACK = false": "GOING_BACK = true"}
TEXTBOOK, SLOPES, CROSSOVERS, LI_CHAO, BISECTION = (
    {'#include "textbook.h"': (HERE / f"{style}.h").read_text()}
    for style in ("textbook", "slopes", "crossovers", "li_chao", "bisection")
)
CROSSOVERS.update(GOING_BACK)
RIGHT = {
    "cross products": TEXTBOOK,
    "cross products, going back": {**TEXTBOOK, **GOING_BACK},
    "slopes": SLOPES,
    "slopes, going back": {**SLOPES, **GOING_BACK},
    "stored crossovers": CROSSOVERS,
    "a Li Chao tree": LI_CHAO,
    "binary search": BISECTION,
}

# `first` is the first subtask that must fail it, by the tests of `attack`. One that is too slow
# calls step() for each step that it takes, and must take more than `steps`.
Wrong = namedtuple("Wrong", "attack first edits steps", defaults=[None])
TOO_SLOW = 4 * 10**9  # 20,000 for each leg of subtask 6, where a right solution needs dozens


def source(edits):
    text = (HERE / "frame.cpp").read_text()
    for old, new in edits.items():
        if text.count(old) != 1:
            raise LookupError(f"the source must hold {old!r} exactly once")
        text = text.replace(old, new)
    return text
