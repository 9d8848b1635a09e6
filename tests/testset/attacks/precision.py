"""Floating-point error, and epsilons.

A quality has the parity of its time, so the narrowest win is by 2. Whether that is lost depends
on two sizes: how far the lines are from time 0, and how far they are from each other.
"""

from itertools import cycle

from tests.networks import count_legs, reverse, rides_worth, stops, ties
from tests.testset.attacks.hulls import any_hull, crowded_hull
from tests.testset.attacks.rules import improvements
from tests.testset.attacks.sizes import longest_journey
from tests.testset.joinery import in_series, series_of

# ---- Lines that are close together -------------------------------------------


def after_long_rides(rides, hull, cities, legs, rng):
    """Half of the hulls are mirrored: to a solution that goes back, those are the late ones."""
    mirrored = cycle(rng.sample([False, True], 2))

    def either_way(rng):
        return reverse(*hull(rng)) if next(mirrored) else hull(rng)

    room = max(500, int(15 * cities**0.5))
    n, routes = series_of(either_way, room, room * 5 // 4, rng)
    length = min(cities - n, legs - count_legs(routes)) // rides
    return in_series([longest_journey(length + 1, length, rng)] * rides + [(n, routes)])


def rounding(cities, legs, rng):
    """The journey has a very long ride, yet choices differ in quality by only a few units.
    Floating-point numbers cannot tell them apart.
    """
    return after_long_rides(1, any_hull, cities, legs, rng)


def late_crowds(cities, legs, rng):
    """Deep hulls with narrow wins lie at one end of a very long journey, far from the other end.
    This finds floating-point error, and too short a range in a Li Chao tree.

    After one ride, a line's height (its quality less x**2) is near 0. After two, both are large.
    """
    return after_long_rides(2, crowded_hull, cities, legs, rng)


def late_ties(cities, legs, rng):
    """After a very long ride, cities are reached only a few units apart. A heap keyed by floats
    takes them in the wrong order, and lines that are kept in doubles lose a narrow win.

    There is a long ride on each side, as Dijkstra may start from either end.
    """
    ride = longest_journey(cities, 2**26 // 1000 + 1, rng)  # past it, floats are 8 apart
    kinds = [ties, lambda rng: improvements(10, 20, rng)]
    middle = series_of(lambda rng: rng.choice(kinds)(rng), 5000, 9000, rng)
    end = 3, [[1, 1, 2], [2, 1, 3], [1, 3, 3]]  # for a search that stops when it takes its goal
    return in_series([end, ride, middle, ride, end])


# ---- Lines that are far apart ------------------------------------------------
# Here a city is (its time, a name), and a train is a list of cities. The times that matter are
# multiples of 8, so that past 2**54 a double rounds each win to a tie, and not by luck to a win.

LINK = 48  # the time between leaving one train and boarding the last
SPARE = 160  # cities, and legs, for three links


def photo_finish(end, feeders, boardings):
    """Long trains, and a last one to time `end` that can be boarded at stops that all but tie.

    A boarding is (a feeder's city, the quality there, the time of boarding, a margin). One-leg
    routes link the two, and make up the quality so that only the margins differ at the end.
    """
    worth = [q + t - u[0] + (end - t) ** 2 - margin for u, q, t, margin in boardings]
    trains, last = list(feeders), [(end - 1, "tail"), (end, "goal")]
    for number, (u, _, t, _) in enumerate(boardings):
        rides = rides_worth(max(worth) - worth[number])
        for ride in rides + [1] * (t - u[0] - sum(rides)):
            trains.append([u, (u[0] + ride, f"link {number}")])
            u = trains[-1][-1]
        last.append(u)
    return calling_every_1000([*trains, last])


def calling_every_1000(trains):
    """Number the cities by time. All trains share one at each multiple of 1000 that they pass.

    A change there cuts a long ride short, and costs far more than leaving out a link can gain.
    """
    lines = []
    for train in trains:
        first, last = min(train)[0], max(train)[0]
        lines.append(
            sorted(train + [(t, "") for t in range(first // 1000 * 1000 + 1000, last, 1000)])
        )
    cities = sorted({city for line in lines for city in line})
    number = {city: v for v, city in enumerate(cities, 1)}
    routes = [stops(line, lambda u, v: v[0] - u[0]) for line in lines]
    for route in routes:
        route[::2] = map(number.get, route[::2])
    return len(cities), routes


def two_changes(end, inset):
    """Change trains `inset` after the start, which wins, or as long before the end."""
    early, late = (inset, "feeder"), (end - inset - LINK, "feeder")
    boardings = [(early, early[0] ** 2, inset + LINK, 2)]
    # Twins tie for second place: a solution that pops on no tie must still get past them.
    boardings += [(late, late[0] ** 2, end - inset + twin, 0) for twin in (0, 1)]
    return photo_finish(end, [[(0, "start"), early, late]], boardings)


def two_far_lines(cities, legs, rng):
    """Two long rides run side by side, and changing trains at one end beats the other end by just
    2. Floating-point division or an epsilon loses that.
    """
    return two_changes(1000 * min(cities - SPARE, (legs - SPARE) // 2), inset=500)


def two_inner_lines(cities, legs, rng):
    """Two stops compete, a third and two thirds of the way along, and one wins by just 2. On the
    way, their lines can differ by more than a double holds exactly.

    That lead is 2 * third**2. Subtask 6 has too few legs to bring it to 2**53.
    """
    third = 1000 * (min(cities // 3, legs // 4) - SPARE)
    return two_changes(3 * third, inset=third + 504)


def three_far_lines(cities, legs, margins):
    """Board after one third of the way, after two, or 8 before the end.

    With a third of d, the rides are (d, 2d), (2d, d) or (2d + 8, d - 16, 8): each about 5d**2.
    """
    d = 1000 * (min((cities - SPARE) // 3, (legs - SPARE) // 5) - 1) + 312  # well off the 1000s
    a, b, change, c = ((t, "feeder") for t in (d, 2 * d, 2 * d + 8, 3 * d - 8))
    qualities = d**2, (2 * d) ** 2, (2 * d + 8) ** 2 + (d - 16) ** 2
    boardings = [(u, q, u[0] + LINK, x) for u, q, x in zip((a, b, c), qualities, margins)]
    return photo_finish(3 * d + LINK, [[(0, "start"), a, b, change], [change, c]], boardings)


MIDDLE_WINS, MIDDLE_HIDDEN = (0, 2, 0), (4, 0, 2)


def far_middle_wins(cities, legs, rng):
    """Three stops compete, very far apart, and the middle one wins by just 2. Its line is lost to
    overflow (in a lead or a cross product), floating-point error or an epsilon.
    """
    return three_far_lines(cities, legs, MIDDLE_WINS)


def far_middle_hidden(cities, legs, rng):
    """Three stops compete, very far apart, and the middle one only just never wins. Floating-point
    error or an epsilon keeps its line.
    """
    return three_far_lines(cities, legs, MIDDLE_HIDDEN)


def far_trios(cities, legs, rng):
    """Four times over, three stops compete, far apart, and the best wins by just 2. Comparing their
    lines needs exact, wide numbers.
    """
    kinds = MIDDLE_HIDDEN, MIDDLE_WINS, MIDDLE_WINS, MIDDLE_HIDDEN
    return in_series(three_far_lines(cities // 4, legs // 4, margins) for margins in kinds)
