"""The statement's guarantees, checked on a file's bytes."""

import re

from tests.networks import count_legs
from tests.support import assert_legal_routes, parse


def sizes_of_legal(data, limits):
    """Return a test's numbers of cities, legs and routes, or fail if it is illegal.

    That city n can be reached is left to whoever computes the answer.
    """
    layout = re.search(rb"[^\d \n]|(?<!\d)[0 \n]", data)
    assert not layout and data.endswith(b"\n"), "not positive numbers between single spaces"
    n, routes = parse(data)
    legs = count_legs(routes)
    assert 2 <= n <= limits.cities and legs <= limits.legs, "too large"
    assert legs == len(routes) or not limits.one_leg_routes, "a route of several legs"
    assert_legal_routes(n, routes)
    return n, legs, len(routes)
