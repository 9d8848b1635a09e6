"""Small networks, each generator aimed at a way to be wrong.

As a command, print one small input that is within the statement's limits, to test any solution on.
"""

import argparse
import random
import sys
from functools import lru_cache, reduce
from itertools import accumulate, zip_longest
from typing import Iterable, Iterator, Sequence

from tests import PYTHON
from tests.oracle import oracle
from tests.testset.legality import broken_guarantee


def lines_of(n: int, m: int, routes: Iterable[Sequence[int]]) -> Iterator[bytes]:
    """As a real judge has them: one for n and m, one for each route, with single spaces and LF."""
    yield b"%d %d\n" % (n, m)
    for route in routes:
        yield f"{len(route) // 2} {' '.join(map(str, route))}\n".encode()


def render(n: int, routes: "list[Sequence[int]]") -> bytes:
    """The input file of a network."""
    return b"".join(lines_of(n, len(routes), routes))


def parse(data):
    """The network of a clean file with a route to a line."""
    (n, m), *lines = ([*map(int, line.split())] for line in data.splitlines())
    assert m == len(lines) and all(len(line) == 2 * line[0] + 2 for line in lines)
    return n, [line[1:] for line in lines]


def stops(cities, leg_time):
    """Make a route of cities, with leg_time(u, v) between neighbours."""
    route = [cities[0]]
    for u, v in zip(cities, cities[1:]):
        route += [leg_time(u, v), v]
    return route


def reverse(n, routes):
    """The same journeys, travelled backwards; the answer is the same."""
    return n, [[x if i % 2 else n + 1 - x for i, x in enumerate(r[::-1])] for r in routes]


def count_legs(routes):
    return sum(len(route) // 2 for route in routes)


def split_route(route, legs):
    """A route as shorter ones of so many legs. The last may have fewer."""
    return [route[at : at + 2 * legs + 1] for at in range(0, len(route) - 1, 2 * legs)]


def renumbered(routes, shift):
    return [[x if i % 2 else x + shift for i, x in enumerate(route)] for route in routes]


def shuffle_cities(n, routes, rng, first=1):
    """Renumber the n cities from `first` on, in place: the ends as 1 and n, the rest at random."""
    label = [None] * first + [1, *rng.sample(range(2, n), n - 2), n]
    for route in routes:
        route[::2] = [label[v] for v in route[::2]]


def tangle(rng):
    """Routes going anywhere: through city 1, past city n, in parallel, or never to n."""
    n = rng.randint(2, 8)
    lines = [rng.sample(range(1, n + 1), rng.randint(2, n)) for _ in range(rng.randint(1, 6))]
    return n, [stops(line, lambda u, v: rng.randint(1, 3)) for line in lines]


def ties(rng):
    """Cities along a line, so that most journeys tie, with slow legs in mid-route."""
    n = rng.randint(3, 14)
    place = [0, *accumulate(rng.randint(1, 6) for _ in range(n))]
    lines = [
        sorted(rng.sample(range(1, n + 1), rng.randint(2, n))) for _ in range(rng.randint(2, 7))
    ]
    return n, [stops(x, lambda u, v: place[v] - place[u] + (rng.random() < 0.2)) for x in lines]


def scaled(routes, factor):
    """The same routes, with every time multiplied."""
    return [[x * factor if i % 2 else x for i, x in enumerate(route)] for route in routes]


def long_legs(rng):
    """Ties between legs of round times, up to and far past the statement's longest."""
    n, routes = ties(rng)
    return n, scaled(routes, rng.choice([128, 256, 341, 512, 1024, 10**7]))


def fed_line(gaps, feeds, ones=()):
    """One trunk route that ends at city n, its stops reached from city 1 by feeders.

    The trunk's legs take `gaps`. feeds[i] lists the rides, one leg each, that
    reach its i-th stop, and so fixes the quality of boarding there; ones[i] rides
    of 1 may come before them. Feeders that begin with the same rides share them.
    """
    onward, routes, last_rides = {}, [], []

    def ride_on(u, ride):
        if (u, ride) not in onward:
            onward[u, ride] = len(onward) + 2
            routes.append([u, ride, onward[u, ride]])
        return onward[u, ride]

    after_ones = [1]  # the city that so many rides of 1 lead to
    for (*firsts, last), count in zip_longest(feeds, ones, fillvalue=0):
        while len(after_ones) <= count:
            after_ones.append(ride_on(after_ones[-1], 1))
        last_rides.append([reduce(ride_on, firsts, after_ones[count]), last])
    trunk = range(len(onward) + 2, len(onward) + len(gaps) + 3)
    routes += [[*ride, v] for ride, v in zip(last_rides, trunk)]
    return trunk[-1], [*routes, stops(trunk, lambda u, v: gaps[u - trunk[0]])]


def rides_worth(bonus):
    """Rides whose quality exceeds their time by exactly `bonus`, an even number."""
    rides = []
    while bonus:
        rides.append(int((1 + (1 + 4 * bonus) ** 0.5) / 2))
        bonus -= rides[-1] * (rides[-1] - 1)
    return rides


def relay_of_winners(gaps, ends, tail, last_ride):
    """A fed line whose boarding stops take turns to win.

    Boarding at time t with quality q is worth q + (x - t)**2 at time x. Each q is
    aimed so that its stop beats the one before until time ends[i], give or take a
    hair, counted from the first stop.
    """
    times = [0, *accumulate(gaps)]
    bonuses = [0]
    for before, t, end in zip(times, times[1:], ends):
        catch_up = (end - before) ** 2 - (end - t) ** 2 - (t - before)
        bonuses.append(bonuses[-1] + catch_up + (2 if end % 3 else 0))
    return line_with_bonuses(gaps, bonuses, tail, last_ride)


def line_with_bonuses(gaps, bonuses, tail, last_ride):
    """A fed line where the quality at each boarding stop exceeds its time by a bonus.

    The trunk then goes on, unfed, by the legs in `tail`. A last ride follows it,
    or else a solver could discard every line that wins only after the trunk's
    end, and the winner would be the bottom one.
    """
    times = [0, *accumulate(gaps)]
    feeds = [rides_worth(bonus) for bonus in bonuses]
    start = max(map(sum, feeds))
    ones = [start + t - sum(rides) for t, rides in zip(times, feeds)]
    last_stop, routes = fed_line(gaps + tail, [[1, *rides] for rides in feeds], ones)
    return last_stop + 1, [*routes, [last_stop, last_ride, last_stop + 1]]


def deep_hull(rng):
    """Hulls of up to 15 lines, where one from the middle wins.

    While the ends fall, the hull deepens. A rise hides several lines at once, and
    a long leg in the tail outlasts several at once.
    """
    gaps = [rng.randint(1, 3) for _ in range(rng.randint(2, 14))]
    reach = len(gaps) * rng.randint(1, 3)
    ends = sorted((sum(gaps) + rng.randint(1, reach) for _ in gaps), reverse=True)
    for _ in range(rng.randint(0, 2)):
        ends[rng.randrange(len(ends))] += rng.randint(1, reach)
    tail = [rng.randint(1, reach // 2) for _ in range(rng.randint(1, 3))]
    return relay_of_winners(gaps, ends, tail, rng.choice([1, 4 * reach, 4 * reach]))


def wide_hull(rng):
    """A deep hull whose times are all past 2**32, and whose qualities are past 2**63.

    Its legs are as long as they may be, and a long ride leads in and another out.
    """
    n, routes = deep_hull(rng)
    routes = scaled(routes, 10**9 // max(max(route[1::2]) for route in routes))
    lead = 5
    routes = renumbered(routes, lead)
    for first in (1, n + lead):
        routes.append(stops(range(first, first + lead + 1), lambda u, v: 10**9))
    return n + 2 * lead, routes


def deepest_hull(depth):
    """Every boarding stop stays on the hull. Up to depth 700, no leg passes 1000."""
    return relay_of_winners([1] * depth, range(2 * depth, depth, -1), [depth * 3 // 4], depth)


GENERATORS = {tangle: 1500, ties: 1500, long_legs: 500, deep_hull: 600, wide_hull: 150}


@lru_cache(maxsize=None)
def corpus():
    """(name, network, the oracle's answer) for every seed, in both directions."""
    cases = []
    for generator, seeds in GENERATORS.items():
        for seed in range(seeds):
            network = generator(random.Random(seed))
            answer = oracle(*network)
            name = f"{generator.__name__} {seed}"
            cases += [(name, network, answer), (f"{name} reversed", reverse(*network), answer)]
    return cases


def full_hull(rng):
    """The deepest hull of a small size."""
    return deepest_hull(rng.randint(2, 15))


def late_offers(rng):
    """Ties, and a slow leg from city 1 to each city on the way. Each leaves a stale entry in the
    heap, and most lose enough time for later stops of the city's runs to come out first.
    """
    n, routes = ties(rng)
    answers = {v: oracle(v, routes) for v in range(2, n)}
    return n, routes + [[1, x[0] + rng.randint(1, 30), v] for v, x in answers.items() if x]


def is_legal(n, routes):
    """Whether a small network keeps the statement's guarantees."""
    return not broken_guarantee(n, routes) and oracle(n, routes) is not None


def legal_network(seed):
    """A small legal network, from any generator that can make one, in either direction."""
    rng = random.Random(seed)
    favoured = 2 * [late_offers] + 4 * [deep_hull]  # they find most
    generator = rng.choice([tangle, ties, long_legs, full_hull, *favoured])
    network = generator(rng)
    while not is_legal(*network):
        network = generator(rng)
    return reverse(*network) if rng.random() < 0.5 else network


def main():
    parser = argparse.ArgumentParser(prog=f"{PYTHON} -m tests.networks", description=__doc__)
    parser.add_argument("SEED", nargs="?", type=int, help="default: a random one, named on stderr")
    seed = parser.parse_args().SEED
    if seed is None:
        seed = random.randrange(10**9)
        print(f"seed {seed}", file=sys.stderr)
    sys.stdout.buffer.write(render(*legal_network(seed)))


if __name__ == "__main__":
    main()
