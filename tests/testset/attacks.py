"""Generators, each aimed at a way to be wrong or slow.

Each takes the most cities and legs that it may use and a random source, and returns a network.
"""

from itertools import accumulate

from tests import networks
from tests.benchmark import workloads
from tests.networks import count_legs, deepest_hull, relay_of_winners, renumbered, scaled, stops
from tests.testset.joinery import cut_legs, in_series, one_ride, single_legs

# ---- Misread rules: networks small enough to follow by hand ------------------


def ties(cities, legs, rng):
    """Three fastest journeys. The best has neither the earliest last change nor the latest."""
    first, second, third = [1, 3, 2, 1, 3], [1, 8, 4], [1, 4, 5]
    return 7, [first, [3, 6, 7], second, [4, 2, 7], third, [5, 5, 6], [6, 1, 7]]


def late_winner(cities, legs, rng):
    """The best of two fastest ways has more legs, so cities must be taken in order of time."""
    way = single_legs([[1, 1, 2, 1, 3, 1, 4, 10, 5, 1, 6, 1, 8, 1, 9]])
    return 9, [*way, [2, 7, 7], [7, 7, 8]]


def slow_leg(cities, legs, rng):
    """A train loses one unit in mid-route. It is worth taking before that leg and after."""
    train = [1, 2, 2, 2, 3, 4, 5, 2, 6, 3, 7]
    return 7, [train, [3, 1, 4], [4, 2, 5]]


def dead_ends(cities, legs, rng):
    """Long rides that lead nowhere: they end before city n is reached, with it, and past it."""
    return 8, [[1, 2, 2, 5, 4], [2, 2, 3], [3, 2, 7], [1, 8, 5], [7, 2, 8, 9, 6]]


def unreached(cities, legs, rng):
    """Trains from cities that nobody can reach, which would tie if they left at time 0 or -1."""
    return 7, [[1, 1, 2], [2, 2, 3], [4, 3, 3, 1, 7], [5, 4, 7], [6, 5, 7]]


def one_way(cities, legs, rng):
    """Ridden backwards, one train would save time and another would add quality."""
    return 5, [[1, 2, 2], [2, 3, 3], [3, 2, 4], [4, 2, 5], [3, 5, 1], [5, 1, 3]]


# ---- Many small networks in series -------------------------------------------


def series_of(generator, cities, legs, rng):
    """As many legal networks as fit, up to 20,000 legs: more would catch no more."""
    pieces, cities, legs = [], cities - 1, min(legs, 20_000)
    misses = 0
    while misses < 100:
        n, routes = generator(rng)
        if n - 1 <= cities and count_legs(routes) <= legs and networks.is_legal(n, routes):
            pieces.append((n, routes))
            cities, legs, misses = cities - (n - 1), legs - count_legs(routes), 0
        else:
            misses += 1
    return in_series(pieces)


def tangles(cities, legs, rng):
    """Routes that go anywhere: back, in circles, through city 1 and past city n."""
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
    """One route, several hulls."""
    return series_of(broken_runs, cities, legs, rng)


def many_ties(cities, legs, rng):
    """Too many fastest journeys to list, or to choose among greedily."""
    return series_of(networks.ties, cities, legs, rng)


# ---- The hull ----------------------------------------------------------------
# These are built for a solution that runs forwards; cases.py adds their mirror images.
# Some solutions push a line only at the next stop, so a tail that tests a push has two legs.


def expiring_lines(rng):
    """The last leg outlasts several lines at once, and ends as one gives way to the next."""
    gaps = [rng.randint(1, 3) for _ in range(rng.randint(3, 6))]
    ends = list(accumulate(rng.randint(1, 2) for _ in gaps))[::-1]
    tail = rng.choice(ends[:-2]) + rng.randint(0, 1)
    return relay_of_winners(gaps, [sum(gaps) + end for end in ends], [tail], rng.choice([1, 50]))


def hidden_lines(rng):
    """A new line hides several at once, and the ride ends just as it gives way to an older one."""
    older, hidden, gap = rng.randint(0, 2), rng.randint(1, 4), rng.randint(1, 2)
    gaps = [gap] * (older + hidden + 1)
    early = [2 * hidden + 1 + k for k in range(hidden)]  # how much sooner each hidden line ends
    end = sum(gaps) + early[-1] + rng.randint(2, 4)  # of the new line: the mean of the last ends
    ends = [end + 2 * k for k in range(older, 0, -1)] + [end - x for x in early]
    return relay_of_winners(gaps, [*ends, end + sum(early)], [1, end - sum(gaps)], 50)


def narrow_line(rng):
    """The ride ends at the only time when one line wins, so that line must not be popped."""
    gaps = [rng.randint(3, 5), 2]
    end = 3 * rng.randint(3, 5) + 2  # relay_of_winners() then adds a hair to both ends
    return relay_of_winners(gaps, [end, end - 1], [1, end - 1 - sum(gaps)], 50)


def any_hull(rng):
    kinds = [expiring_lines, hidden_lines, narrow_line, networks.deep_hull, networks.full_hull]
    return rng.choice(kinds)(rng)


def pop_on_query(cities, legs, rng):
    """Lines whose time has passed must all go, and none a unit too soon."""
    return series_of(expiring_lines, cities, legs, rng)


def pop_on_push(cities, legs, rng):
    """Lines that a new one hides must all go, and no other."""
    kinds = [hidden_lines, hidden_lines, narrow_line]
    return series_of(lambda rng: rng.choice(kinds)(rng), cities, legs, rng)


def mixed_hulls(cities, legs, rng):
    """Hulls of every kind, with winners that lead by a hair."""
    return series_of(any_hull, cities, legs, rng)


def deep_hull(cities, legs, rng):
    """Most boarding stops stay on the hull, and one far from either end of it wins."""
    depth = min(cities // 8, int(17 * cities**0.5))  # the feeders grow longer with the depth
    return cut_legs(*deepest_hull(depth))


def far_boarding(cities, legs, rng):
    """The one best stop to board at is halfway along the longest route, with decoys each side."""
    n, routes = relay_of_winners([1] * 8, [17, 15, 13, 12, 11, 9, 9, 9], [2], 1)
    routes = scaled(routes, (min(cities, legs) - 60) * 10 // 102)
    return cut_legs(n, routes, lambda route: 1 if len(route) > 3 else 1000)


# ---- Arithmetic --------------------------------------------------------------


def longest_journey(cities, legs, rng):
    """The greatest time and quality, less a hair that makes both odd, so no float holds them."""
    return one_ride([999] + [1000] * (min(cities - 1, legs) - 1))


def long_dead_end(cities, legs, rng):
    """A ride to nowhere that is worth more than a small "minus infinity" takes off."""
    length = (min(cities, legs, 200_000) - 1) // 2
    n, lure = 2 * length + 1, range(length + 1, 2 * length + 1)
    way = [*range(1, length + 1), n]
    routes = single_legs([stops(way, lambda u, v: 1000)])
    return n, [*routes, stops([1, *lure], lambda u, v: 999)]


def rounding(cities, legs, rng):
    """Hulls decided by a hair, after a ride so long that the hair is lost in a float."""
    n, routes = mixed_hulls(max(400, cities // 20), max(450, legs // 20), rng)
    lead = longest_journey(cities - n + 1, legs - count_legs(routes), rng)
    return in_series([lead, (n, routes)])


def cross_products(cities, legs, rng):
    """Three lines that are millions of units apart, of which the middle one wins.

    The third train can be boarded best at 42%, 60% or 84% of the way. Each stop from
    there on compares the three again, so an overflow has thousands of chances to show.
    """
    n = min(cities, legs // 2, 50_000)
    gaps = [rng.randint(950, 1000) for _ in range(n)]
    spans = [(0, 600), (173, 840), (420, 990), (990, 1000)]  # in thousandths of the way
    lines = [range(1 + (n - 1) * a // 1000, 2 + (n - 1) * b // 1000) for a, b in spans]
    return n, [stops(line, lambda u, v: gaps[u]) for line in lines]


# ---- Sizes -------------------------------------------------------------------


def most_routes(cities, legs, rng):
    """The most cities, legs, routes and stops all at once: a path, and hops that tie or lose."""
    place = [0, *accumulate(rng.choices(range(1, 251), k=cities))]
    routes = [[u, place[u + 1] - place[u], u + 1] for u in range(1, cities)]
    while len(routes) < legs:
        u = rng.randrange(1, cities)
        v = min(cities, u + rng.randint(1, 3))
        routes.append([u, place[v] - place[u] + rng.choice([0, 0, 1, 200]), v])
    return cities, routes


def two_cities(cities, legs, rng):
    """The fewest cities and the most routes, of which just one is the fastest."""
    return 2, [[1, 1, 2]] + [[1, time, 2] for time in rng.choices(range(2, 1001), k=legs - 1)]


def wide_front(cities, legs, rng):
    """Nearly every city waits in the heap at once, and all are on fastest journeys."""
    n, routes = workloads.fan(min(legs, 2 * (cities - 2)), rng)
    return n, renumbered(routes, 1)


def overlap(cities, legs, rng):
    """Routes of very different lengths along one line."""
    n, routes = workloads.overlap(min(legs, 2 * cities, 200_000), rng)
    return n, renumbered(routes, 1)


# ---- Speed -------------------------------------------------------------------


def long_routes(cities, legs, rng):
    """As many nearly full routes as fit, two at least: every pair of stops is a fastest ride."""
    n = min(cities, legs // 2)
    gaps = rng.choices(range(1, 1001), k=n)
    edge = n // 20
    lines = [range(1, n - edge), range(edge, n + 1)]
    lines += [range(rng.randint(2, edge), n - rng.randrange(edge)) for _ in range(legs // n - 2)]
    return n, [stops(line, lambda u, v: gaps[u]) for line in lines]


def queue_detours(cities, legs, rng):
    """A chain of detours, each with more legs and less time than the direct train.

    A queue (SPFA) tries journeys by their number of legs, so each detour makes it
    improve every later city once more. Spare legs make each of those visits dearer.
    """
    count = min((cities - 1) // 3, legs // 4)
    starts = range(1, 3 * count, 3)
    routes = [[u, 1, u + 1, 1, u + 2, 1, u + 3] for u in starts] + [[u, 4, u + 3] for u in starts]
    routes += [[u, 1000, u + 3] for u in rng.choices(starts, k=legs - 4 * count)]
    return 3 * count + 1, routes


def queue_ladder(cities, legs, rng):
    """A two-way ladder of ten rails with quick rungs, for a queue that is put in some order."""
    rails = 10
    n = min(cities, legs // 4) // rails * rails
    rungs = [range(first, first + rails) for first in range(1, n, rails)]
    lines = [range(first, n + 1, rails) for first in range(1, rails + 1)]
    routes = [stops(line[::way], lambda u, v: 1) for line in rungs for way in (1, -1)]
    for line in lines:
        route = stops(line, lambda u, v: rng.randint(1, 1000))
        routes += [route, route[::-1]]
    return n, routes
