"""The statement's guarantees, for the inputs that we make and those that the home judge is given.

That city n can be reached is left to whoever computes the answer.
"""

from collections import namedtuple
from typing import Iterable, Sequence

Subtask = namedtuple("Subtask", "cities legs one_leg_routes")
STATEMENT = Subtask(10**6, 10**6, False)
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
