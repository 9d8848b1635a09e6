#!/usr/bin/env python3
"""Journey to Metropolis (ROI 2017), solved exactly.

There are n cities and m one-way train routes. Go from city 1 to city n in the
least time and, among the fastest journeys, with the greatest quality: the sum
of the squared times of its rides. A ride is an unbroken stay on one train.

Names used throughout:

    u, v           cities
    stop           a route's call at a city; stops are numbered in input order
    leg            a hop between two stops, numbered as the stop that it reaches
    city[stop]     so a leg goes from city[leg - 1] to city[leg]
    duration[leg]  its time; 0 at a route's first stop, which no leg reaches
    time[v]        1 + the least time from city 1 to v; 0 if not reached
    layer          the legs that arrive at one and the same time
    tight leg      one that loses no time: time[u] + duration[leg] == time[v]
    run            consecutive tight legs of one route
    best[v]        1 + the greatest quality from v on; 0 off the fastest journeys

Pass 1, Dijkstra, finds the tight legs. The fastest journeys are just the paths
of tight legs, so pass 2 can work backwards from city n with

    best[u] = max of best[v] + (time[v] - time[u])**2 over v after u in a run.

But for time[u]**2, which all share, each choice of v is a line in time[u], and
the maximum lies on the upper hull of a run's lines. Going backwards, each new
line is for a nearer stop, while each step favours the farther ones, because a
longer ride's square grows faster. So lines join the hull and leave it at the
same end: the hull is a stack, with the winner on top.

For L legs this costs O(n + L log L) time and O(n + L) memory, all in integers.
"""

import re
import sys
from array import array
from heapq import heappop, heappush
from itertools import compress, islice
from typing import Iterator, List, MutableSequence, NamedTuple, Tuple

__all__ = ["InputError", "main", "solve"]

MAX_CITIES = 10**7
MAX_DURATION = 10**9


class InputError(ValueError):
    """The input has no answer; the message says why, in one line."""


# ---- Storage ---------------------------------------------------------------

Column = MutableSequence[int]  # one field of every stop, or of every city

INT32, INT64 = "i", "q"


def columns(count: int, rows: int, typecode: str) -> List[Column]:
    """Make `count` columns of zeros. An object per row would cost a gigabyte."""
    return [array(typecode, [0]) * rows for _ in range(count)]


# ---- Bytes -> numbers ------------------------------------------------------

SLICE = 1 << 15  # bytes converted at a time
DIGITS = re.compile(rb"\d*")
NUMBER = re.compile(rb"0*(\d{1,11})\d*")  # captures enough to tell a huge one
HUGE = 2**31 - 1  # stands for every larger number, and passes every limit


def slices(text: bytes) -> Iterator[Tuple[int, int]]:
    """Cut the text into short ranges, never inside a number."""
    start = 0
    while start < len(text):
        end = next(DIGITS.finditer(text, start + SLICE)).end()
        yield start, end
        start = end


def read_numbers(text: bytes) -> "array[int]":
    """Convert every run of digits in the text."""
    stray = re.search(rb"[^\d\s]", text)
    if stray:
        raise InputError(f"{line_at(text, stray.start())}: not a plain decimal number")
    numbers = array(INT32)
    for start, end in slices(text):
        numbers.extend(min(int(digits), HUGE) for digits in NUMBER.findall(text, start, end))
    return numbers


def line_at(text: bytes, offset: int) -> str:
    """Name the line that holds a byte, for a message."""
    lf, cr, crlf = (text.count(end, 0, offset) for end in (b"\n", b"\r", b"\r\n"))
    return f"line {1 + lf + cr - crlf}"


# ---- Numbers -> network ----------------------------------------------------


def check_routes(text: bytes, numbers: "array[int]") -> None:
    """Refuse bad numbers, and turn each route's leg count into a duration of 0."""

    def fault(index: int, cause: str) -> InputError:
        number = next(islice(NUMBER.finditer(text), index, None))
        return InputError(f"{line_at(text, number.start())}: {cause}")

    if len(numbers) < 2:
        raise InputError("the input ends before n and m")
    n, m = numbers[:2]
    if not 1 <= n <= MAX_CITIES:
        raise fault(0, f"n must be from 1 to {MAX_CITIES}")
    start = 2
    for route in range(1, m + 1):
        if start >= len(numbers) or start + 2 * numbers[start] + 2 > len(numbers):
            raise InputError(f"the input ends before the end of route {route}")
        end = start + 2 * numbers[start] + 2
        for index in range(start + 1, end):
            if not 1 <= numbers[index] <= (n if index % 2 else MAX_DURATION):
                what = "city" if index % 2 else "time"
                raise fault(index, f"route {route} has a {what} out of range")
        numbers[start] = 0
        start = end
    if start < len(numbers):
        raise fault(start, "numbers follow the last route")


class Network(NamedTuple):
    """The routes, end to end. Row 0 is no stop, so that 0 can mean "none"."""

    n: int
    city: Column
    duration: Column


def build_network(numbers: "array[int]") -> Network:
    """Deal checked numbers into columns: past n and m, they pair up as (duration, city).

    One more stop is added, in city 1, for the traveller to arrive by.
    """
    n, numbers[0] = numbers[0], 0
    numbers.extend((0, 1))
    return Network(n, numbers[1::2], numbers[0::2])


# ---- Pass 1: time layers, by Dijkstra --------------------------------------

RING = 1024  # longer than any leg of the judge's


def find_tight_legs(network: Network) -> Tuple[Column, "array[int]"]:
    """Return time[], and the tight legs in order of arrival up to city n's layer.

    The queue holds legs, not cities: the first to arrive settles its city, and
    those that tie with it are tight too. The heap orders whole layers, so it
    stays small however wide the search. The layers less than RING ahead sit in
    a ring; a longer leg waits in a heap of its own. Unlike a dict of layers,
    neither can be slowed by chosen times. O(n + L log L).
    """
    n, city, duration = network
    stops = len(city)
    first_out, time = columns(2, n + 1, INT64)
    # link[] chains a leg to the next out of its city and, once queued, in its layer.
    (link,) = columns(1, stops, INT32)
    for leg in compress(range(stops), duration):
        u = city[leg - 1]
        link[leg] = first_out[u]
        first_out[u] = leg

    tight = array(INT32)
    layers = [0] * RING  # the first leg of each layer, by time % RING
    arrivals: List[int] = []  # a heap of the times of the waiting layers
    long_legs: List[Tuple[int, int]] = []  # a heap of (arrival, leg)
    now, leg = 1, stops - 1
    # Each turn takes one leg off the queue. All that arrive before `now` are done.
    for _ in range(stops):
        while not leg:
            if time[n] or not arrivals:
                break
            now = heappop(arrivals)
            leg = layers[now % RING]
            layers[now % RING] = 0
            while long_legs and long_legs[0][0] == now:
                out = heappop(long_legs)[1]
                link[out], leg = leg, out
        if not leg:
            break
        v = city[leg]
        settled = time[v]
        if not settled:
            time[v] = now
            tight.append(leg)
            out = first_out[v]
            while out:
                next_out = link[out]
                hop = duration[out]
                if hop < RING:
                    slot = (now + hop) % RING
                    link[out] = waiting = layers[slot]
                    layers[slot] = out
                    if not waiting:
                        heappush(arrivals, now + hop)
                else:
                    heappush(long_legs, (now + hop, out))
                    heappush(arrivals, now + hop)
                out = next_out
        elif settled == now:
            tight.append(leg)
        leg = link[leg]
    if not time[n]:
        raise InputError(f"city {n} cannot be reached from city 1")
    del tight[0]  # the traveller's arrival
    return time, tight


# ---- Pass 2: quality, by the convex hull trick -----------------------------


def find_quality(network: Network, time: Column, tight: "array[int]") -> Column:
    """Return best[], taking the tight legs latest first.

    A line is named by its stop. It beats the line below[] it at every time from
    since[] on; the bottom line has 0 for both. Each leg takes the hull that the
    next leg of its run left in alight[], and leaves its own. A slow leg leaves
    none, which ends the run. A line is pushed and popped at most once: O(L).
    """
    n, city, duration = network
    (best,) = columns(1, n + 1, INT64)
    if time[n] ** 2 >= 2**63:
        best = [0] * (n + 1)
    alight, below = columns(2, len(city), INT32)
    (since,) = columns(1, len(city), INT32 if time[n] < 2**31 else INT64)
    best[n] = 1
    # The legs out of a city arrive later than those into it, so best[city[leg]] is final.
    for leg in reversed(tight):
        quality = best[city[leg]]
        if not quality:
            continue
        u = city[leg - 1]
        hop = duration[leg]
        quality += hop * hop  # of getting off at the very next stop
        winner = leg
        top = alight[leg + 1]
        if top:
            now = time[u]
            while since[top] > now:  # pop the lines whose time has passed
                top = below[top]
            while top:
                v = city[top]
                ride = time[v] - now
                lead = quality - best[v] - ride * ride
                if lead <= 0:  # the next stop loses now, and so at all earlier times
                    quality -= lead
                    winner = top
                    break
                # Each unit of time backwards takes 2 * (ride - hop) off its lead.
                crossover = now - lead // (2 * (ride - hop))
                if crossover > since[top]:
                    below[leg] = top
                    since[leg] = crossover
                    break
                top = below[top]  # pop a line that the new one hides
        alight[leg] = winner
        if quality > best[u]:
            best[u] = quality
    return best


# ---- The answer ------------------------------------------------------------


def solve(data: bytes) -> Tuple[int, int]:
    """Return (time, quality) for the bytes of an input file, or raise InputError."""
    numbers = read_numbers(data)
    check_routes(data, numbers)
    network = build_network(numbers)
    time, tight = find_tight_legs(network)
    best = find_quality(network, time, tight)
    return time[network.n] - 1, best[1] - 1


def main() -> int:
    """Answer standard input, and return the exit status."""
    try:
        print(*solve(sys.stdin.buffer.read()))
    except InputError as error:
        print(error, file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
