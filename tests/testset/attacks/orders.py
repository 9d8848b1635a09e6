"""Mistakes in the order of work: in a sort, a memoised search, or a topological order.

What such a solution does depends on the order of the routes, so most of these come with several
seeds. A long series of pieces would not do: only its ends are next to city 1 and city n.
"""

from itertools import accumulate, count

from tests.networks import stops
from tests.oracle import oracle
from tests.testset.joinery import single_legs

# ---- A sort ------------------------------------------------------------------


def star(cities, legs, rng):
    """Every leg takes one unit, and they all leave city 1 or all reach city n, so times tie. In
    C++, a sort that compares with <= and not < can then run off the end of its array.

    g++ sorts up to 16 items another way. What lies past the end is luck, so the sizes vary.
    """
    return cities, [[1, 1, 2 + leg % (cities - 1)] for leg in range(legs)]


def large_star(cities, legs, rng):
    """A hundred or more cities are one unit from the same end of the journey, so times tie. In C++,
    a sort must compare with < and not <=.
    """
    n = rng.randint(100, cities)
    return star(n, n - 1, rng)


# ---- A city that is taken too soon -------------------------------------------


def parallel_legs(cities, legs, rng):
    """Two trains make the same leg in the same time. In a topological order, a city must wait for
    both legs, and not count them as one.
    """
    poor = [[1, 10, 2], [2, 10, 6], [2, 10, 6], [6, 10, 7], [7, 10, 10], [7, 10, 10]]
    return 10, poor + single_legs([[1, 1, 3, 1, 4, 1, 5, 17, 6, 1, 8, 1, 9, 18, 10]])


def ways_back(cities, legs, rng):
    """Some trains go back to an earlier city. A search that follows them takes cities too soon."""
    routes = []
    for u in 1, 4, 7:  # the best way is through u + 1; a search may come to it from u + 3
        routes += [[u, 9, u + 1, 1, u + 3, 2, u + 1], [u, 5, u + 2, 5, u + 3]]
    return 10, single_legs([*routes, [10, 3, 5], [7, 3, 2]])


def false_orders(cities, legs, rng):
    """Pass 2 must finish a city before it uses that city's quality. Ordering the cities by when a
    search finds them, or by their number of legs from city 1 or to city n, is wrong.

    City 2 finds 4 and 5 together, though the best way to 5 is through 3 and 4. Its legs come
    three times, so that they are likely to be met first. Then the way to 10 that is offered last
    has fewer legs than the best one.
    """
    found_together = [[1, 1, 3, 19, 4, 1, 5], [2, 11, 5], *3 * [[1, 10, 2, 10, 4]]]
    fewer_legs = [[5, 1, 6, 1, 7, 1, 8, 19, 10], [5, 11, 9, 11, 10]]
    return 10, single_legs(found_together + fewer_legs)


def knots(cities, legs, rng):
    """Fastest journeys cross and skip cities. Pass 2 must finish a city before it uses that city's
    quality.
    """
    time = [0, 0, *accumulate(rng.choices([1, 1, 2, 9, 30], k=9))]
    pairs = [(rng.randint(max(1, v - 5), v - 1), v) for v in range(2, 11)]
    pairs += [(u, rng.randint(u + 1, min(10, u + 5))) for u in range(1, 10)]
    return 10, [[u, time[v] - time[u], v] for u, v in pairs]


# ---- Routes through city n and city 1 ----------------------------------------


def past_the_goal(cities, legs, rng):
    """Routes reach beyond one end of the journey, before city 1 or past city n, and other trains
    serve those outer stops too. A search that turns back at that end meets them too late.

    By then the run's hull holds city n, which comes before them. There are twenty such runs, so
    that both orders of the two routes come up.
    """
    n, routes = 200, []
    fresh = count(2)
    for _ in range(20):
        before = sorted(rng.sample(range(1, 20), rng.randint(1, 3)))
        after = sorted(rng.sample(range(21, 60), rng.randint(2, 4)))
        time = {1: 0, **{next(fresh): t for t in before}, n: 20, **{next(fresh): t for t in after}}
        line = list(time)
        routes.append(stops(line, lambda u, v, time=time: time[v] - time[u]))
        routes += [[1, time[v], v] for v in line[-len(after) : -1] if rng.random() < 0.7]
    return n, routes


def through_both_ends(cities, legs, rng):
    """The best journey boards in mid-route at city 1, and gets off in mid-route at city n. Direct
    trains to and from the stops between are as fast, but worse.
    """
    time = {2: -9, 3: -4, 1: 0, 4: 1, 5: 2, 6: 12, 7: 14, 12: 24, 8: 26, 9: 30, 10: 31, 11: 40}
    best = [[2, 3, 1, 4, 5], [5, 6, 7, 12, 8, 9, 10][: rng.randint(5, 7)]]
    direct = [[1, v] for v in (4, 6, 7, 8, 9, 10, 11)] + [[u, 12] for u in (6, 7)]
    return 12, [stops(line, lambda u, v: time[v] - time[u]) for line in best + 2 * direct]


def back_from_the_goal(cities, legs, rng):
    """The journey needs trains that have already called at city n, and will call at city 1 later.
    Do not cut a route short at either city.
    """
    first, second = [9, 5, 2, 3, 3, 4, 4, 2, 1], [8, 1, 9, 2, 5, 6, 6, 7, 7, 3, 1, 9, 3]
    return 9, [[1, 1, 2], first, [4, 1, 5], second, [7, 1, 9]]


def ends_in_the_middle(cities, legs, rng):
    """Many journeys tie, on routes that pass through city 1 and city n, and go on beyond them."""
    n = rng.randint(10, 16)
    road = [2, 3, 1, *range(7, n), n, 4, 5, 6]  # the cities, in order of their places
    place = dict(zip(road, sorted(rng.sample(range(100), n))))
    routes = []
    while len(routes) < 8 or not oracle(n, routes):
        first = rng.randrange(n - 2)
        stretch = road[first : first + rng.randint(3, n - 4)]
        line = [v for v in stretch if v in (stretch[0], stretch[-1]) or rng.random() < 0.7]
        routes.append(stops(line, lambda u, v: place[v] - place[u] + (rng.random() < 0.1)))
    return n, routes


# ---- A search that forgets ---------------------------------------------------


def dead_mazes(cities, legs, rng):
    """Countless paths run among cities that no journey can use, as they are unreached or lead
    nowhere. A memoised search must remember such cities too, or it is too slow.
    """
    n, routes = 500, [[1, 500, 2], [2, 500, 500]]
    for number, entrance in enumerate([1, 2, n, 1, 2]):
        layers = [[entrance], *([v, v + 1] for v in range(3 + 96 * number, 99 + 96 * number, 2))]
        routes += [[u, 1, v] for us, vs in zip(layers, layers[1:]) for u in us for v in vs]
    return n, routes
