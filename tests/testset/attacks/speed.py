"""Ways to be too slow."""

from itertools import accumulate, islice

from tests.networks import count_legs, line_with_bonuses, reverse, stops
from tests.testset.joinery import cut_legs, in_series

# ---- Dijkstra, and queues in its place ---------------------------------------


def halving_detours(cities, legs, rng):
    """A chain of detours, each half as costly as the last. A heap that gives the latest city first,
    as C++'s does by default, tries every choice of them.

    A search that takes the latest city first tries every choice of detours, as each is a little
    better than the last. After the crowd comes the same in mirror image.
    """
    losses = [2**k for k in range((cities * 1000 // 6).bit_length())]
    n, routes = 1, []
    for loss in losses[::-1] + losses:
        routes += [[n, 1, n + 1, 1, n + 2], [n, 2 + loss, n + 2]]
        n += 2
    middle = (n + 1) // 2
    n, routes = cut_legs(n, routes)
    return n, routes + [[middle, 9, middle + 1] for _ in range(legs - count_legs(routes))]


def forks(cities, legs, rng):
    """A row of forks, where each slow way has short legs and each quick way has a long one. A heap
    keyed by the leg's time tries every choice of ways, which is too slow. The key must be the
    city's new time.

    Each quick way starts with a longer leg than any in the later forks, so that heap comes back to
    it only when it has done all of those. Its slow way loses more than all the later ones together,
    so they are then done again. The crowd of spare legs after the last fork is thus tried 2^18
    times. After the crowd comes the same in mirror image.
    """
    row = []
    for i in range(18):
        time, loss = 1001 - i, 2 ** (17 - i)
        n, slow_way = cut_legs(3, [[1, time + loss, 3]], longest=lambda route: 900)
        row.append((n, [[1, time - 1, 2, 1, n], *slow_way]))
    n, routes = in_series(row)
    crowd = [[1, 1, 2]] + [[1, 9, 2]] * (legs - 2 * count_legs(routes) - 1)
    return in_series([(n, routes), (2, crowd), reverse(n, routes)])


def two_trains(quick, slow):
    """A quick train, a slow one, and from each quick stop a better way onto the slow train."""
    trains = [stops(quick, lambda u, v: 1), stops(slow, lambda u, v: 1000)]
    return trains, [[u, 1000 - 2 * (i % 300), slow[i // 300]] for i, u in enumerate(quick)]


def queue_detours(cities, legs, rng):
    """Detours, each with more legs and less time than the last. A plain queue in place of
    Dijkstra's heap (SPFA) can be too slow.

    Each stop of a quick train offers a better way onto a slow one. A queue, or Levit's deque,
    tries journeys by their number of legs, so each offer makes it improve the slow line again.
    """
    count = min(cities // 2, legs // 3)
    trains, offers = two_trains(range(1, count + 1), range(count + 1, 2 * count + 1))
    return 2 * count, trains + offers


def queue_crowd(cities, legs, rng):
    """Most legs are among a few cities at one end of the journey. From the other end, a plain queue
    in place of Dijkstra's heap (SPFA) improves their times thousands of times, and goes through all
    those legs each time. In C++ that is too slow over linked lists of legs; over vectors it takes
    about 2 s.

    Half the offers are lost if the queue tries the quick train first. Solutions keep their legs in
    either order, so the offers come before it and again after, and these routes are not shuffled.
    """
    count = cities * 9 // 10
    slow = range(count + 1, count + 2 + count // 300)
    trains, offers = two_trains(range(1, count + 1), slow)
    crowd = range(slow[-1], cities + 1)
    routes = [*offers, *trains, *map(list, offers), stops(crowd, lambda u, v: 1)]
    pairs = (sorted(rng.sample(crowd, 2)) for _ in range(legs - count_legs(routes)))
    return cities, routes + [[later, 1000, sooner] for sooner, later in pairs]


def rows_and_columns(n, width):
    """The cities of a grid, which has city 1 and city n in opposite corners."""
    rows = [range(first, first + width) for first in range(1, n, width)]
    return rows, [range(first, n + 1, width) for first in range(1, width + 1)]


def queue_ladder(cities, legs, rng):
    """A long, narrow grid of two-way trains. A queue in place of Dijkstra's heap (SPFA) can be
    too slow, as it improves each city's time again and again.
    """
    rails = 10
    n = min(cities, legs // 4) // rails * rails
    rungs, lines = rows_and_columns(n, rails)
    routes = [stops(line[::way], lambda u, v: 1) for line in rungs for way in (1, -1)]
    for line in lines:
        route = stops(line, lambda u, v: rng.randint(1, 1000))
        routes += [route, route[::-1]]
    return n, routes


def ordinary_grid(cities, legs, rng):
    """A large grid of two-way trains with random times, built for no one slip. A search that takes
    the cities out of order improves them again and again, and can be too slow. Check that the key
    in Dijkstra's heap is the city's new time, and that the least comes out first.

    A row adds 4 * width - 2 legs, except that the first has none to a row before it.
    """
    width = 60
    n = width * min(cities // width, (legs + 2 * width) // (4 * width - 2))
    rows, columns = rows_and_columns(n, width)
    lines = [line[::way] for line in rows + columns for way in (1, -1)]
    return n, [stops(line, lambda u, v: rng.randint(1, 1000)) for line in lines]


def improving_hub(cities, legs, rng):
    """From one end of the journey, one city leads to nearly all the others. A queue in place of
    Dijkstra's heap goes through its legs hundreds of times. So does a heap that takes no new entry
    for a waiting city. Nearly all cities also have one least time, which can overflow a bucket or
    slow a sort.

    There are two hubs in series. The first is for the queue, and the second for the heap: with the
    parts in the other order, that search gets through. Solutions keep their legs in either order,
    so each part lists them both ways, and these routes are not shuffled.
    """
    fresh = iter(range(2, cities))
    first_hub, second_hub = next(fresh), next(fresh)
    # These late cities hold the queue's mean time up, so that the hubs do not go to the back.
    routes = [[1, 1000, next(fresh)] for _ in range(2000)]
    # Each city of a chain offers the first hub a better time.
    chain = [1, *islice(fresh, 490)]
    for j, (u, v) in enumerate(zip(chain, chain[1:])):
        offer = [u, 988 - 2 * j, first_hub]
        routes += [offer, [u, 1, v], list(offer)]
    # These cities enter the heap by their slow legs. If they keep those places, they leave it
    # latest first, and each offers the second hub a better time.
    for j, v in enumerate(islice(fresh, 499), 1):
        routes += [[first_hub, time, v] for time in (500 + j, 500 - j, 500 + j)]
        routes.append([v, 1, second_hub])
    rest = next(fresh)
    n = min(cities, rest + legs - len(routes) - 1)
    return n, [*routes, *([second_hub, 1, v] for v in range(rest, n)), [n - 1, 1, n]]


def wide_improvements(cities, legs, rng):
    """From one end of the journey, nearly every city waits in Dijkstra's heap at once, and then
    gets a better time. Searching or rebuilding the heap for each of them is too slow. Instead, push
    a second entry, and skip the stale one when it is popped.

    City 1 queues all the others. City 2 comes out first, and improves each of the rest.
    """
    n = min(cities, legs // 2 + 1)
    slow = [[1, rng.randint(501, 1000), v] for v in range(3, n + 1)]
    quick = [[2, rng.randint(1, 499), v] for v in range(3, n + 1)]
    return n, [*slow, [1, 1, 2], *quick]


def stale_hubs(cities, legs, rng):
    """From one end of the journey, some busy cities each enter Dijkstra's heap 1000 times. Going
    through their legs again for each outdated entry is too slow.

    The offers fall and then rise, to work in either order; so these routes are not shuffled.
    There are 64 hubs, so that each one's legs lie far apart in linked arrays. With only a few, the
    processor fetches those legs ahead; with hundreds, the offers use up too many legs.
    """
    hubs = range(2, 2 + 64)
    offers = [*range(1000, 0, -1), *range(2, 1001)]
    routes = [[1, time, hub] for hub in hubs for time in offers]
    n = min(cities, legs - len(routes) + hubs[-1] - 1)
    routes += [[rng.choice(hubs), rng.randint(1, 9), v] for v in range(hubs.stop, n)]
    return n, [*routes, [n - 1, 1000, n]]  # the goal comes after every stale entry


# ---- Pass 2 ------------------------------------------------------------------


def busy_junction(cities, legs, rng):
    """Half of all legs reach one city together, and half leave it. Trying each pair of a leg in and
    a leg out is too slow.
    """
    return 3, [[u, 7, u + 1] for u in (1, 2) for _ in range(legs // 2)]


def long_routes(cities, legs, rng):
    """Long routes along one road, where every pair of stops is a fastest ride. Listing all those
    rides takes too much time or memory.
    """
    n = min(cities, legs // 2)
    gaps = rng.choices(range(1, 1001), k=n)
    edge = n // 20
    lines = [range(1, n - edge), range(edge, n + 1)]
    lines += [range(rng.randint(2, edge), n - rng.randrange(edge)) for _ in range(legs // n - 2)]
    return n, [stops(line, lambda u, v: gaps[u]) for line in lines]


def rising_boardings(cities, legs, rng):
    """Along a long route, each new stop beats all that the hull has met. Scanning those stops, or
    stepping to where two lines cross, is too slow.

    None is overtaken there, so pruning drops none, and a walk to a crossover goes to the end.
    """
    far = legs // 390  # legs of 1000, before the stretch and after: they outlast it five times
    n = min(cities, legs // 2 + far + 1)
    line = stops(range(1, n + 1), lambda u, v: 1 if far < u < n - far else 1000)
    return n, [line[: -2 * far], line[2 * far :]]


def lasting_hull(cities, legs, rng):
    """In one direction along their routes, many trains each keep thousands of lines in their hull
    for thousands of stops. Scanning or copying the hull at each stop is too slow.
    """
    depth = int(12 * legs**0.5)
    # Stop t beats the one before until time 3 * depth - t, and the trains end amid those times.
    bonuses = [0, *accumulate(2 * (3 * depth - 2 * t) for t in range(1, depth + 1))]
    n, routes = cut_legs(*line_with_bonuses([1] * depth, bonuses, [1] * (depth * 7 // 4), 1000))
    trunk = max(routes, key=len)
    copies = (legs - count_legs(routes)) // (len(trunk) // 2)
    return n, routes + [list(trunk) for _ in range(copies)]
