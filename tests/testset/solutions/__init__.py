"""Right solutions in C++, in the styles that contestants use, and wrong ones as edits of them.

frame.cpp           reading and Dijkstra, which all styles share
hulls/              a hull in each style
orders/             pass 2 in each order of work
wrong_frames.py     slips in the rules, in sizes and in the speed of the sweep
wrong_searches.py   slips in Dijkstra, and slow searches in its place
wrong_hulls.py      slips in each style of hull
wrong_orders.py     slips in a memoised search, and in a topological order
"""

from pathlib import Path
from typing import Callable, NamedTuple, Optional

HERE = Path(__file__).parent


def including(place, *files):
    return {f'#include "{place}"': "".join((HERE / file).read_text() for file in files)}


def before(place, code):
    return {place: code + place}


# A solution is {text: its replacement}, applied in turn to frame.cpp.
GOING_BACK = {"GOING_BACK = false": "GOING_BACK = true"}
TEXTBOOK, SLOPES, CROSSOVERS, LI_CHAO, BISECTION, STOP_SEARCH = (
    including("hulls/textbook.h", f"hulls/{style}.h")
    for style in ("textbook", "slopes", "crossovers", "li_chao", "bisection", "stop_search")
)
CROSSOVERS.update(GOING_BACK)
LIST_THE_STOPS = """
    if (auto& times = hulls[run[before]].times; times.empty())
        for (int s = stop, l = leg; duration[l]; s += way, l += way) {
            if (time[city[l - 1]] + duration[l] != time[city[l]]) break;
            times.push_back(way * time[city[s]]);
        }
    """
STOP_SEARCH.update(before("Hull& hull =", LIST_THE_STOPS))
BY_TIME = including("orders/by_time.h", "orders/by_time.h")
MEMOISED, TOPOLOGICAL = (
    {**TEXTBOOK, **including("orders/by_time.h", "orders/tight_graph.h", f"orders/{order}.h")}
    for order in ("memoised", "topological")
)
RIGHT = {
    "cross products": TEXTBOOK,
    "cross products, going back": {**TEXTBOOK, **GOING_BACK},
    "slopes": SLOPES,
    "slopes, going back": {**SLOPES, **GOING_BACK},
    "stored crossovers": CROSSOVERS,
    "a Li Chao tree": LI_CHAO,
    "binary search": BISECTION,
    "a search over stops": STOP_SEARCH,
    "a memoised search": MEMOISED,
    "a memoised search, going back": {**MEMOISED, **GOING_BACK},
    "a topological order": TOPOLOGICAL,
    "a topological order, going back": {**TOPOLOGICAL, **GOING_BACK},
}
# For slips that think in routes. Route r has the stops from start_of[r] to before start_of[r + 1].
ROUTE_OF = """
    vector<int> route_of(city.size()), start_of;
    for (size_t i = 1; i <= city.size(); ++i) {
        if (!duration[i]) start_of.push_back(i);
        if (i < city.size()) route_of[i] = start_of.size() - 1;
    }
"""
TOO_SLOW = 4 * 10**9  # 20,000 for each leg of subtask 6, where a right solution needs dozens


class Wrong(NamedTuple):
    """A solution with one slip, and where the set must fail it."""

    attack: Callable  # the generator of the tests that must fail it
    first: int  # the lowest subtask where the slip can show
    edits: dict
    steps: Optional[int] = None  # one that is too slow calls step(), and must do so more often
    small: bool = False  # the first test that the judge fails it on must be one to work by hand
    hog: bool = False  # it must get the verdict "memory", under the home judge's default limit

    @property
    def grows(self):
        """Whether its edits name CITIES or LEGS, which are the limits of the subtask at hand.

        Such a slip, like an array that is one too short, is a new one in each subtask. So it must
        fail in every later subtask where its attack is used, too.
        """
        return any("CITIES" in new or "LEGS" in new for new in self.edits.values())


def in_style(title, style, slips):
    """Make each slip a whole solution."""
    return {
        f"{title}: {name}": slip._replace(edits={**style, **slip.edits})
        for name, slip in slips.items()
    }


def source(edits):
    """The C++ of a solution. Unless its edits choose another order of work, it sweeps by time."""
    text = (HERE / "frame.cpp").read_text()
    for old, new in {**BY_TIME, **edits}.items():
        if text.count(old) != 1:
            raise LookupError(f"the source must hold {old!r} exactly once")
        text = text.replace(old, new)
    return text
