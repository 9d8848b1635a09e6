"""A slow, plain solution that shares no idea with the solver.

A network is (n, routes), and a route is [city, time, city, ..., city].
"""


def rides(route):
    """Every (from, to, time) that one stay on this train can make."""
    for board in range(0, len(route), 2):
        time = 0
        for alight in range(board + 2, len(route), 2):
            time += route[alight - 1]
            yield route[board], route[alight], time


def oracle(n, routes):
    """Return (time, quality), or None if city n cannot be reached.

    Bellman-Ford over all possible rides, on costs (time, -quality). Adding a
    ride keeps the order of two costs, and every cycle costs time, so it is right.
    """
    every_ride = [ride for route in routes for ride in rides(route)]
    cost = {1: (0, 0)}
    improved = True
    while improved:
        improved = False
        for u, v, time in every_ride:
            if u in cost:
                offer = (cost[u][0] + time, cost[u][1] - time * time)
                if v not in cost or offer < cost[v]:
                    cost[v] = offer
                    improved = True
    return (cost[n][0], -cost[n][1]) if n in cost else None
