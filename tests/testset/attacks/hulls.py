"""Mistakes in the logic of a hull, and heuristics that stand in for one.

Some solutions push a line only at the next stop, so a tail that tests a push has two legs.
"""

from itertools import accumulate

from tests import networks
from tests.networks import deepest_hull, line_with_bonuses, relay_of_winners, scaled
from tests.testset.joinery import cut_legs, series_of

# ---- Small hulls -------------------------------------------------------------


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


def meeting_lines(rng):
    """The ride ends where several lines all but meet. Any of them may be the one that wins."""
    gaps = [rng.randint(1, 4) for _ in range(rng.randint(1, 5))]
    tail = [rng.randint(1, 3) for _ in range(rng.randint(1, 2))]
    end = sum(gaps + tail)
    bonuses = [end**2 - (end - t) ** 2 - t + rng.choice([0, 2]) for t in [0, *accumulate(gaps)]]
    bonuses[rng.randrange(len(bonuses))] += rng.choice([2, 4])
    return line_with_bonuses(gaps, bonuses, tail, 50)


def crowded_hull(rng):
    """Each line wins at just one time, by 2, and the ride ends when one from the middle does.

    It takes 30 lines, from either end of the hull, just to reach a leaf in a tree of 10**9 times.
    """
    depth = rng.randint(46, 54)
    # Stop k is at time 2 * k. It beats the one before by 2 at time 3 * depth - k, and then no more.
    bonuses = [0, *accumulate(12 * (depth - k) + 4 for k in range(1, depth + 1))]
    return line_with_bonuses([2] * depth, bonuses, [1, rng.randint(12, depth - 24)], 200)


def running_on(rng):
    """A small hull whose train goes on past the best stop to get off at.

    The later stops lead to the goal too, by a poorer way, so no solution drops them as dead ends.
    """
    n, routes = rng.choice([hidden_lines, narrow_line, meeting_lines, meeting_lines])(rng)
    *feeders, trunk, (best_stop, last_ride, _) = routes
    *later, halfway, goal = range(n, n + rng.randint(1, 4) + 2)
    for stop in later:
        trunk += [1, stop]
    poor_way = [[later[-1], last_ride - 25 - len(later), halfway], [halfway, 25, goal]]
    return goal, [*feeders, trunk, [best_stop, last_ride, goal], *poor_way]


def any_hull(rng):
    kinds = [expiring_lines, hidden_lines, narrow_line, networks.deep_hull, networks.full_hull]
    return rng.choice(kinds + 2 * [meeting_lines])(rng)


# ---- Tests -------------------------------------------------------------------


def pop_on_query(cities, legs, rng):
    """In one direction along a route, several of the hull's lines are overtaken on one long leg.
    The query must pop them all, and none a unit too soon.
    """
    return series_of(expiring_lines, cities, legs, rng)


def pop_on_push(cities, legs, rng):
    """In one direction along a route, a new line hides several older ones. Adding it to the hull
    must pop them all, and no other.
    """
    kinds = [hidden_lines, hidden_lines, narrow_line]
    return series_of(lambda rng: rng.choice(kinds)(rng), cities, legs, rng)


def near_ties(cities, legs, rng):
    """Several stops compete, and are almost equally good. The time when one line overtakes another
    must be rounded exactly right.
    """
    return series_of(meeting_lines, cities, legs, rng)


def early_exits(cities, legs, rng):
    """The best journey changes trains in mid-route, just as one line gives way to another. A search
    for the stops at which a line wins must not be off by one.
    """
    return series_of(running_on, cities, legs, rng)


def mixed_hulls(cities, legs, rng):
    """Many small hulls of all kinds. In each, several stops compete, and the best wins only
    narrowly.
    """
    return series_of(any_hull, cities, legs, rng)


def crowded_hulls(cities, legs, rng):
    """In one direction along a route, some fifty lines are each the best for just one unit of time.
    A binary search or a Li Chao tree must not be off by one.
    """
    return series_of(crowded_hull, cities, legs, rng)


def deep_tree(cities, legs, rng):
    """Few enough stops to work by hand, yet enough for a Li Chao tree of 10^9 times to go deep and
    then turn. Two neighbouring stops compete, and the winner is not ahead all the way.

    Each line goes a level down and to the left, so the 16th is at the node whose middle is 15258.
    The 17th beats it there, and loses by the end of the ride, at 15900.
    """
    time = {1: 0, **{v: 1000 * (v - 1) for v in range(2, 17)}}
    time.update({17: 15100, 18: 15102, 19: 15200, 20: 15900})
    lines = range(1, 19), [18, 19], [*range(2, 18), 19, 20]
    return 20, [networks.stops(line, lambda u, v: time[v] - time[u]) for line in lines]


def deep_hull(cities, legs, rng):
    """In one direction along a route, the hull grows very deep, and the best line is in its middle.
    Trying only some of the lines misses it.
    """
    depth = min(cities // 8, int(17 * cities**0.5))  # the feeders grow longer with the depth
    return cut_legs(*deepest_hull(depth))


def far_boarding(cities, legs, rng):
    """The one best stop to change trains at is halfway along a very long route. Trying only the
    first or the last stops misses it.
    """
    n, routes = relay_of_winners([1] * 8, [17, 15, 13, 12, 11, 9, 9, 9], [2], 1)
    routes = scaled(routes, (min(cities, legs) - 60) * 10 // 102)
    return cut_legs(n, routes, lambda route: 1 if len(route) > 3 else 1000)
