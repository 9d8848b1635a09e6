"""Misread rules, and mistakes in Dijkstra."""

from itertools import accumulate

from tests import networks
from tests.networks import stops
from tests.testset.joinery import series_of, single_legs

# ---- Networks small enough to follow by hand ---------------------------------


def ties(cities, legs, rng):
    """Three fastest journeys tie, and the best need not be the first or the last that Dijkstra
    finds. Keep every leg that loses no time.
    """
    first, second, third = [1, 3, 2, 1, 3], [1, 8, 4], [1, 4, 5]
    return 7, [first, [3, 6, 7], second, [4, 2, 7], third, [5, 5, 6], [6, 1, 7]]


def late_winner(cities, legs, rng):
    """Of two fastest journeys, the one with more legs is better. Pass 2 must take the cities in
    order of time, and not breadth first.
    """
    way = single_legs([[1, 1, 2, 1, 3, 1, 4, 10, 5, 1, 6, 1, 8, 1, 9]])
    return 9, [*way, [2, 7, 7], [7, 7, 8]]


def slow_leg(cities, legs, rng):
    """One leg is a unit too slow, so no ride may cross it. The legs just before it and after are
    still worth taking.
    """
    train = [1, 2, 2, 2, 3, 4, 5, 2, 6, 3, 7]
    return 7, [train, [3, 1, 4], [4, 2, 5]]


def dead_ends(cities, legs, rng):
    """Long legs serve cities that no journey can use, as they are unreached or lead nowhere. None
    may count towards the answer, however its time compares with the journey's.
    """
    return 8, [[1, 2, 2, 5, 4], [2, 2, 3], [3, 2, 7], [1, 8, 5], [7, 2, 8, 9, 6]]


def unreached(cities, legs, rng):
    """Some trains call at cities that no journey can use, as they are unreached or lead nowhere.
    They would look useful if such a city had a time or a quality of 0 or -1.
    """
    return 7, [[1, 1, 2], [2, 2, 3], [4, 3, 3, 1, 7], [5, 4, 7], [6, 5, 7]]


def one_way(cities, legs, rng):
    """Trains run one way only. Ridden backwards, one of these would save time and another would add
    quality.
    """
    return 5, [[1, 2, 2], [2, 3, 3], [3, 2, 4], [4, 2, 5], [3, 5, 1], [5, 1, 3]]


# ---- Dijkstra ----------------------------------------------------------------


def short_legs(cities, legs, rng):
    """The way with the shortest legs is not the fastest. Dijkstra's heap must be ordered by the
    whole time from the start.
    """
    return 6, [[1, 2, 2], [2, 2, 3], [3, 2, 5], [1, 3, 4], [4, 2, 5], [5, 1, 6]]


def equal_times(cities, legs, rng):
    """Eight cities are equally far from one end of the journey, which needs one of them. If
    Dijkstra starts at that end, a set ordered by time alone loses it.
    """
    firsts = [[1, 5, v] for v in range(2, 10)]
    return 10, firsts + [[v, 3 if v == 2 else rng.randint(4, 9), 10] for v in range(2, 10)]


def stale_entries(cities, legs, rng):
    """From one end of the journey, two cities get a time and then a better one, so each leaves
    Dijkstra's heap twice. Skip the second, stale entry. If it puts its city into the order for
    pass 2 again, that city meets stops of its run in the wrong order.

    The slow legs reach cities 3 and 4 after two later stops of their run. The legs to 5 and from
    4 make that show whichever way pass 2 goes, and whether a stop joins the hull at once or later.
    """
    slow = [[1, 16, 3], [1, 17, 4]]
    return 7, [[1, 8, 2], [2, 1, 3, 1, 4, 3, 5, 2, 6, 4, 7], [1, 13, 5], [4, 9, 7], *slow]


def improvements(cities, legs, rng):
    """Many legs skip ahead but lose time, so Dijkstra can offer a city a better time again and
    again. Each offer must move that city up in the heap.
    """
    n = min(cities, max(10, legs // 10), 300)
    place = [0, *accumulate(rng.randint(1, 3) for _ in range(n))]
    routes = [[u, place[u + 1] - place[u], u + 1] for u in range(1, n)]
    jumps = [(1, v) for v in range(3, n + 1)]  # these fill the heap at once
    while len(routes) + len(jumps) < legs:
        jumps.append(sorted(rng.sample(range(1, n + 1), 2)))
    delay = rng.choice([10, 100, 1500])
    routes += [[u, min(1000, place[v] - place[u] + rng.randint(1, delay)), v] for u, v in jumps]
    return n, routes


# ---- Many small networks in series -------------------------------------------


def tangles(cities, legs, rng):
    """Legs can go anywhere: back, round in circles, to city 1 and out of city n."""
    return series_of(networks.tangle, cities, legs, rng)


def broken_runs(rng):
    """Routes whose fast stretches come in any order of time, and may overlap in it."""
    n = rng.randint(5, 10)
    place = [0, *accumulate(rng.randint(1, 9) for _ in range(n))]
    routes = [[u, place[u + 1] - place[u], u + 1] for u in range(1, n)]
    for _ in range(2):
        line = rng.sample(range(1, n + 1), rng.randint(4, n))
        half = rng.randint(2, len(line) - 2)
        line = sorted(line[:half]) + sorted(line[half:])
        routes.append(stops(line, lambda u, v: abs(place[v] - place[u]) + (rng.random() < 0.15)))
    return n, routes


def many_slow_legs(cities, legs, rng):
    """Slow legs break a route into several stretches that lose no time. Each stretch needs a
    hull of its own.
    """
    return series_of(broken_runs, cities, legs, rng)


def many_ties(cities, legs, rng):
    """Many fastest journeys tie. Choosing greedily is wrong, and trying each can be too slow."""
    return series_of(networks.ties, cities, legs, rng)
