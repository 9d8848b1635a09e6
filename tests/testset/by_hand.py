"""Small enough to work by hand. Several stops of one train compete, so print your hull at each
stop, and look for a slip in a tie, a bound or a pop.

Each is one tight route, fed by single legs, and its cities are not shuffled. To find another,
change such a network at random, and keep it if it fails a wrong hull that the others let pass.
"""

from tests.networks import render, reverse

# A network to a line: the long route, then the single legs, each as "city time city ...".
HULLS = """\
2 1 3 1 5 2 4/1 2 2/1 3 3
2 1 3 1 4 2 5/1 2 2/1 3 3/4 4 6/5 2 6
2 4 3 2 4 1 5 5 6/1 5 2/1 9 3/1 11 4/4 1 5
2 1 3 1 5 1 6 1 7/1 2 2/1 3 3/1 4 4/4 1 6
2 2 3 1 4 5 5 1 6/1 7 2/1 9 3/5 8 7/6 7 7
3 5 4 3 5 2 6 1 7/1 2 2/1 10 4/2 3 3/2 11 5
2 10 4 1 5 1 6 1 7/1 6 2/1 13 3/3 3 4/3 4 5
2 5 3 1 4 2 5 1 6 2 7/1 12 2/1 17 3/5 7 8/6 6 8/7 4 8
3 1 4 1 5 1 6 1 7 6 8/1 7 2/1 12 5/1 13 6/2 3 3/2 4 4
3 1 4 4 5 3 6 6 7 13 8/1 6 2/1 17 4/1 21 5/1 24 6/2 10 3
3 5 4 7 5 4 6 2 7 10 8/1 4 2/1 15 4/1 26 6/2 6 3/2 18 5/4 7 5
3 2 4 2 6 1 7 1 8 2 9/1 1 2/1 6 4/1 7 5/2 3 3/2 7 6/5 2 7
5 1 6 6 7 12 8 1 9/1 1 2/1 17 7/2 5 3/2 8 4/2 10 6/3 4 5/4 20 8
3 3 4 13 5 3 6 1 7 3 8 3 9/1 4 2/1 14 4/2 7 3/2 23 5/6 7 10/7 6 10/8 3 10
3 2 4 7 5 4 6 4 7 4 8 2 9 3 10/1 6 2/1 10 4/2 2 3/2 11 5/3 17 7/4 19 8/6 31 11/9 3 10/10 18 11
3 1 4 2 5 2 6 9 7 5 8 7 9 1 10 8 11 2 12/1 4 2/1 7 4/1 9 5/1 11 6/2 2 3/4 4 6/7 23 13/8 18 13
3 2 4 1 5 6 6 1 7 6 8/1 2 2/1 8 4/1 9 5/1 15 6/2 4 3
1 3 2 2 3 2 4 1 5 1 6/3 8 8/4 6 8/5 5 8/6 3 7/7 1 8
"""


def small_tests():
    """Yield (name, input) for each hull, and for its mirror image."""
    for number, line in enumerate(HULLS.splitlines(), 1):
        routes = [[int(word) for word in route.split()] for route in line.split("/")]
        n = max(city for route in routes for city in route[::2])
        yield f"3-by-hand-{number}", render(n, routes)
        yield f"3-by-hand-{number}-reversed", render(*reverse(n, routes))
