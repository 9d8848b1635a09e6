"""Full-size judge inputs, each shape aimed at a way to be slow.

    python3 -m tests.benchmark.workloads SHAPE [LEGS [SEED]] > input.txt

LEGS bounds the sum of route lengths (default 1,000,000, the statement's maximum).
City numbers and route order are shuffled, so no shape is kind to the cache.
SHAPE-crlf is the same input with a space and CRLF at the end of each line.
SHAPE-x60 has its times multiplied by 60, or by any factor up to 10**6.
"""

import random
import re
import sys

from tests.networks import (
    count_legs,
    deepest_hull,
    render,
    renumbered,
    reverse,
    scaled,
    shuffle_cities,
    split_route,
    stops,
)


def express(legs, rng):
    """One route through every city."""
    return legs, [stops(range(legs), lambda a, b: rng.randint(900, 1000))]


def relay(legs, rng):
    """One path, a change of train at every city: the largest file."""
    return legs, [[v, rng.randint(900, 1000), v + 1] for v in range(legs - 1)]


def tree(legs, rng):
    """A random tree of one-leg routes, the goal furthest away: a wide search front."""
    time, routes = [0], []
    for v in range(1, legs - 1):
        parent, t = rng.randrange(v), rng.randint(1, 1000)
        time.append(time[parent] + t)
        routes.append([parent, t, v])
    routes.append([time.index(max(time)), 1000, legs - 1])
    return legs, routes


def fan(legs, rng):
    """Half a million two-train journeys, all equally fast."""
    n = legs // 2 + 2
    routes = []
    for v in range(1, n - 1):
        t = rng.randint(1, 999)
        routes += [[0, t, v], [v, 1000 - t, n - 1]]
    return n, routes


def grid(legs, rng):
    """Rows and columns of a square; every monotone walk is a fastest one."""
    side = int((legs / 2) ** 0.5)
    time = [400 * (v // side + v % side) + rng.randrange(399) for v in range(side * side)]
    lines = [range(r * side, (r + 1) * side) for r in range(side)]
    lines += [range(c, side * side, side) for c in range(side)]
    return side * side, [stops(line, lambda a, b: time[b] - time[a]) for line in lines]


def overlap(legs, rng):
    """Two tracks along one line, cut into routes of very different lengths."""
    n = legs // 2
    gap = [rng.randint(1, 1000) for _ in range(n)]
    routes = []
    for _ in range(2):
        first = 0
        while first < n - 1:
            last = min(n - 1, first + int((n / 4) ** rng.random()))
            routes.append(stops(range(first, last + 1), lambda a, b: gap[a]))
            first = last
    return n, routes


def bricks(legs, rng):
    """Three-leg routes, each sharing a leg with the next: every city is on the journey."""
    n = legs * 2 // 3
    gap = [rng.randint(1, 1000) for _ in range(n)]
    spans = (range(v, min(n, v + 4)) for v in range(0, n - 1, 2))
    return n, [stops(span, lambda a, b: gap[a]) for span in spans]


def dense(legs, rng):
    """Few cities and many long routes, nearly every leg on a fastest journey."""
    n = max(4, int(legs**0.5))
    time = [100 * v + rng.randrange(99) for v in range(n)]
    routes, left = [stops(range(n), lambda a, b: time[b] - time[a] + 1)], legs - n
    while left > n:
        line = [rng.randrange(n - 1) if rng.random() < 0.9 else 0]
        for _ in range(rng.randint(1, n // 4)):
            if line[-1] < n - 1:
                line.append(min(n - 1, line[-1] + rng.randint(1, 4)))
        routes.append(stops(line, lambda a, b: time[b] - time[a]))
        left -= len(line) - 1
    return n, routes


def sparse(legs, rng):
    """Random routes with random times over one slow backbone; the goal is far away."""
    n, tail = legs // 4, min(200, legs // 16)
    routes, left = [stops(range(n), lambda a, b: 1000)], legs - n
    while left > 10:
        line = rng.sample(range(n - tail), rng.randint(2, 10))
        routes.append(stops(line, lambda a, b: rng.randint(1, 1000)))
        left -= len(line) - 1
    return n, routes


def pairs(legs, rng):
    """Half a million two-leg routes that tie, all under way at once: the most live hulls."""
    n = legs // 2 + 2
    times = (rng.randint(1, 999) for _ in range(n - 2))
    return n, [[0, t, v, 1000 - t, n - 1] for v, t in enumerate(times, 1)]


def lanes(legs, rng, count=200, route_legs=1):
    """Hundreds of separate relays that tie: a deep heap of thin layers."""
    length = max(2 * route_legs, legs // count)
    gaps = [rng.randint(500, 1000) for _ in range(length)]
    n = legs // length * (length - 1) + 2
    routes = []
    for first in range(1, n - 1, length - 1):
        lane = [0] * (2 * length + 1)
        lane[1::2] = rng.sample(gaps, length)
        lane[2::2] = [*range(first, first + length - 1), n - 1]
        routes += split_route(lane, route_legs)
    return n, routes


def shuttles(legs, rng):
    """More lanes, of two-leg routes: the deep heap, and hull work on every other leg too."""
    return lanes(legs, rng, count=500, route_legs=2)


def twins(legs, rng):
    """Two equally fast relays, out of step: the front is never wide, and never one city."""
    gaps = [rng.randint(1, 1000) for _ in range(legs // 2)]
    n, routes = 2 * len(gaps), []
    for first in (1, 2):
        line = [0, *range(first, n - 1, 2), n - 1]
        routes += map(list, zip(line, rng.sample(gaps, len(gaps)), line[1:]))
    return n, routes


def hulls(legs, rng):
    """Copies of a trunk with a hull hundreds deep: nearly every leg is a push and a pop."""
    n, routes = reverse(*deepest_hull(min(700, legs // 20)))
    trunk = max(routes, key=len)
    spare = legs - count_legs(routes)
    routes += [trunk] * (spare // (len(trunk) // 2))
    return n, renumbered(routes, -1)


def funnel(legs, rng):
    """A path whose cities each offer one of a few others a better time than the last did."""
    path, turn = legs // 2, 499
    routes = [[v, 1, v + 1] for v in range(path - 1)]
    routes += [[v, 1000 - 2 * (v % turn), path + v // turn] for v in range(path)]
    return routes[-1][-1] + 1, routes


def parallel(legs, rng):
    """Two cities, and every leg between them a tie."""
    return 2, [[0, 1000, 1] for _ in range(legs)]


def star(legs, rng):
    """A train from city 1 to every city, the goal furthest away: all legs wait at once."""
    return legs, [[0, rng.randint(1, 999), v] for v in range(1, legs - 1)] + [[0, 1000, legs - 1]]


CORE = (express, relay, tree, fan, grid, overlap, bricks, dense, sparse, pairs, lanes)
HOSTILE = (shuttles, twins, hulls, funnel, parallel, star)
SHAPES = {shape.__name__: shape for shape in CORE + HOSTILE}
DEFAULT_SHAPES = [*SHAPES, "relay-crlf"]
NAME = re.compile(rf"(?P<shape>{'|'.join(SHAPES)})(?:-x(?P<factor>[1-9]\d*))?(?P<crlf>-crlf)?")


def workload(name, legs=10**6, seed=1):
    """The input file; city 0 becomes 1, city n - 1 becomes n, the rest are shuffled."""
    shape, factor, crlf = NAME.fullmatch(name).groups()
    rng = random.Random(seed)
    n, routes = SHAPES[shape](legs, rng)
    shuffle_cities(n, routes, rng, first=0)
    rng.shuffle(routes)
    data = render(n, scaled(routes, int(factor)) if factor else routes)
    return data.replace(b"\n", b" \r\n") if crlf else data


if __name__ == "__main__":
    if len(sys.argv) < 2 or not NAME.fullmatch(sys.argv[1]):
        sys.exit(__doc__ + "Shapes: " + ", ".join(SHAPES))
    sys.stdout.buffer.write(workload(sys.argv[1], *map(int, sys.argv[2:4])))
