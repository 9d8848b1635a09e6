"""Ways to cut and join networks, so that small ones can serve at any size."""

from tests.networks import count_legs, is_legal, renumbered, split_route, stops


def one_ride(times):
    """A network of one route, whose legs take these times."""
    n = len(times) + 1
    return n, [stops(range(1, n + 1), lambda u, v: times[u - 1])]


def in_series(networks):
    """Each network starts where the last one ends. The answers add up, so any error shows."""
    n, routes = 1, []
    for cities, piece in networks:
        routes += renumbered(piece, n - 1)
        n += cities - 1
    return n, routes


def series_of(generator, cities, legs, rng):
    """As many legal networks as fit, up to 20,000 legs: more would catch no more."""
    pieces, cities, legs = [], cities - 1, min(legs, 20_000)
    misses = 0
    while misses < 100:
        n, routes = generator(rng)
        if n - 1 <= cities and count_legs(routes) <= legs and is_legal(n, routes):
            pieces.append((n, routes))
            cities, legs, misses = cities - (n - 1), legs - count_legs(routes), 0
        else:
            misses += 1
    return in_series(pieces)


def single_legs(routes):
    """Every leg as a route of its own."""
    return [leg for route in routes for leg in split_route(route, 1)]


def in_hundredths(route):
    """A route as a hundred or so shorter ones, which have a hundredth of its quality."""
    return split_route(route, 1 + len(route) // 200)


def cut_legs(n, routes, longest=lambda route: 1000):
    """Put new cities into each leg that is longer than longest(route). The answer stays."""
    fresh, cut = n, []  # the new cities take the numbers from n on, and the goal comes last
    for route in routes:
        most, pieces = longest(route), [route[0]]
        for time, v in zip(route[1::2], route[2::2]):
            while time > most:
                pieces += [most, -fresh]
                time, fresh = time - most, fresh + 1
            pieces += [time, v]
        cut.append(pieces)
    for route in cut:
        route[::2] = [fresh if v == n else abs(v) for v in route[::2]]
    return fresh, cut
