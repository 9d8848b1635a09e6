"""The statement's guarantees, for the set's own tests and for those that the home judge is given.

That city n can be reached is left to whoever computes the answer.
"""

import re
from typing import Iterable, Sequence

from tests.networks import count_legs, parse
from tests.testset.cases import SUBTASKS, Subtask

STATEMENT = SUBTASKS[7]
MOST_TIME = 1000


def broken_guarantee(n: int, routes: Iterable[Sequence[int]], limits: Subtask = STATEMENT) -> str:
    """Name the first guarantee that a network breaks, or return "". Those on legs also bound m."""
    if not 2 <= n <= limits.cities:
        return f"n is {n}, but must be from 2 to {limits.cities}"
    legs = 0
    for number, route in enumerate(routes, 1):
        cities, times = route[::2], route[1::2]
        legs += len(times)
        if not times:
            return f"route {number} has s = 0, but must have a leg"
        for time in times:
            if not 1 <= time <= MOST_TIME:
                rule = f"times must be from 1 to {MOST_TIME}"
                return f"route {number} has a time of {time}, but {rule}"
        seen = set()
        for city in cities:
            if not 1 <= city <= n:
                return f"route {number} visits city {city}, but cities must be from 1 to {n}"
            if city in seen:
                return f"route {number} visits city {city} twice, but no route may do so"
            seen.add(city)
    if legs > limits.legs:
        return f"the routes have {legs} legs in all, but may have at most {limits.legs}"
    return ""


def sizes_of_legal(data, limits):
    """Return a test's numbers of cities, legs and routes, or fail if its subtask forbids it."""
    layout = re.search(rb"[^\d \n]|(?<!\d)[0 \n]", data)
    assert not layout and data.endswith(b"\n"), "not positive numbers between single spaces"
    n, routes = parse(data)
    legs, broken = count_legs(routes), broken_guarantee(n, routes, limits)
    assert not broken, broken
    assert legs == len(routes) or not limits.one_leg_routes, "a route of several legs"
    return n, legs, len(routes)
