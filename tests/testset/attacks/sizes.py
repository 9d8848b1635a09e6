"""Types that are too narrow, infinities that are too small, and arrays that are too short."""

from itertools import accumulate

from tests.benchmark import workloads
from tests.networks import renumbered, stops
from tests.testset.joinery import cut_legs, in_hundredths, one_ride, single_legs

# ---- Numbers -----------------------------------------------------------------


def past_32_bits(cities, legs, rng):
    """One ride, whose square just passes 2^32. This finds overflow: a square or a quality in 32
    bits, such as an int. They need 64, as in a long long.
    """
    return cut_legs(*one_ride([2**16 + 1]))


def past_53_bits(cities, legs, rng):
    """One ride, whose square is odd and just passes 2^53. A double holds only 53 bits, so this
    finds a square or a quality that has been through one, as in pow().
    """
    return cut_legs(*one_ride([94_906_267]))


def longest_journey(cities, legs, rng):
    """One path, about as long as the limits allow. This finds overflow, floating-point error, short
    arrays, and trying every pair of stops.
    """
    return one_ride([999] + [1000] * (min(cities - 1, legs) - 1))


def longest_relay(cities, legs, rng):
    """The longest journey, with a change of train at every city. This finds too small an infinity
    (of either sign), overflow, short arrays and deep recursion.
    """
    n, path = one_ride([1000] * (cities - 1))
    routes = single_legs(path)
    return n, [*routes, [1, 1000, 2]]  # one leg more, to be at both limits


def long_dead_end(cities, legs, rng):
    """A ride about as long as the journey calls at cities that no journey can use, as they are
    unreached or lead nowhere. If they are worth "minus infinity", that must outweigh the square of
    this ride.
    """
    length = (min(cities, legs) - 1) // 2
    n, lure = 2 * length + 1, range(length + 1, 2 * length + 1)
    way = in_hundredths(stops([*range(1, length + 1), n], lambda u, v: 1000))
    return n, [*way, stops([1, *lure], lambda u, v: 999)]


def longest_dead_end(cities, legs, rng):
    """One leg leads from city 1 to city n. The rest make the longest possible path, through cities
    that no journey can use, as they are unreached or lead nowhere. Their "minus infinity" must
    outweigh the quality of that path.
    """
    last, routes = one_ride([1000] * (min(cities - 1, legs) - 1))
    return last + 1, [*routes, [1, 1, last + 1]]


def far_crossovers(cities, legs, rng):
    """In one direction along a route, two lines cross far outside the time of any journey. The time
    of that crossing overflows 32 bits, and passes a small infinity.

    One long ride leads to a rich city, and many short ones to a poor city just before it.
    Each of the next trains starts at a poor city, and is best boarded 1, 2, 3... units later.
    """
    trains = 40
    length = (min(cities, legs) - 4 * trains) // 2 - rng.randint(1, 20)  # leads wrap either way
    poor, rich = length + 1, 2 * length + 1
    routes = in_hundredths(stops(range(1, poor + 1), lambda u, v: 1000 - (u == 1)))
    routes.append(stops([1, *range(poor + 1, rich + 1)], lambda u, v: 1000))
    for gap in range(1, trains + 1):
        first, second = rng.randint(1, 500), rng.randint(1, 500)
        routes.append([poor, gap, rich, first, rich + 1, second, rich + 3])
        routes.append([poor, first + second - 1, rich + 2])
        poor, rich = rich + 2, rich + 3
    return rich, routes


def cross_products(cities, legs, rng):
    """Three stops compete, millions of units apart, and the middle one wins. Cross products of
    their lines overflow 64 bits.

    The third train can be boarded best at 42%, 60% or 84% of the way. Each stop from
    there on compares the three again, so an overflow has thousands of chances to show.
    """
    n = min(cities, legs // 2, 50_000)
    gaps = [rng.randint(950, 1000) for _ in range(n)]
    spans = [(0, 600), (173, 840), (420, 990), (990, 1000)]  # in thousandths of the way
    lines = [range(1 + (n - 1) * a // 1000, 2 + (n - 1) * b // 1000) for a, b in spans]
    return n, [stops(line, lambda u, v: gaps[u]) for line in lines]


# ---- Arrays ------------------------------------------------------------------


def most_routes(cities, legs, rng):
    """Cities, legs and routes are all at their limits at once. This finds short arrays, and sums
    that overflow.
    """
    place = [0, *accumulate(rng.choices(range(1, 251), k=cities))]
    routes = [[u, place[u + 1] - place[u], u + 1] for u in range(1, cities)]
    while len(routes) < legs:
        u = rng.randrange(1, cities)
        v = min(cities, u + rng.randint(1, 3))
        routes.append([u, place[v] - place[u] + rng.choice([0, 0, 1, 200]), v])
    return cities, routes


def two_cities(cities, legs, rng):
    """Two cities, and as many routes between them as the limits allow. Just one is the fastest, and
    there are twice as many stops as legs.
    """
    return 2, [[1, 1, 2]] + [[1, time, 2] for time in rng.choices(range(2, 1001), k=legs - 1)]


def largest_file(cities, legs, rng):
    """The largest file that the limits allow, just over 22,000,000 bytes. The answer needs its last
    line, so this finds too short a buffer for the input.

    A leg takes most room as a route of its own, between cities with the longest numbers. Only the
    last route has city 1. So neither the cities nor the routes are shuffled.
    """
    return cities, [[cities, 1000, cities - 1] for _ in range(legs - 1)] + [[1, 1000, cities]]


def wide_front(cities, legs, rng):
    """Nearly every city waits in Dijkstra's heap at once, and all are on fastest journeys. This
    finds short arrays and slow queues, such as a vector or a list that is popped from the front.
    """
    n, routes = workloads.fan(min(legs, 2 * (cities - 2)), rng)
    return n, renumbered(routes, 1)


def overlap(cities, legs, rng):
    """Routes of very different lengths share one road, with many places to change trains."""
    n, routes = workloads.overlap(min(legs, 2 * cities, 200_000), rng)
    return n, renumbered(routes, 1)


def many_runs(cities, legs, rng):
    """Every second leg of one long route is slow, so it has as many runs as the limits allow. Give
    no run room for the whole route, and do not search the runs for a stop. The cities are numbered
    in order of time, which slows a quicksort whose pivot is the first item.

    A run takes three legs: its own, the slow one after it, and the one that beats the slow one.
    """
    runs = min((cities - 1) // 2, legs // 3)
    n = 2 * runs + 1
    route = stops(range(1, n + 1), lambda u, v: rng.randint(2, 9))
    return n, [route, *([u, 1, u + 1] for u in range(2, n, 2))]


def square(cities, legs, rng):
    """Hundreds of routes all call at the same hundreds of cities, and nearly every leg is tight. A
    hash map keyed by (route, stop) can be too slow if its hash is the XOR of the two, as few values
    come up. Number all the stops in a row instead, and use an array.

    Each route has one slow leg, so that the journey must change trains. That leg is near an end,
    so that the route keeps one long run.
    """
    side = min(cities - 1, int(legs**0.5))
    _, (road,) = one_ride(rng.choices(range(1, 1000), k=side))
    routes = [list(road) for _ in range(side)]
    for route in routes:
        route[2 * rng.randrange(-5, 5) % (2 * side) + 1] += 1
    return side + 1, routes
