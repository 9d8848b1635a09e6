#!/usr/bin/env python3
"""Journey to Metropolis (ROI 2017), solved exactly.

There are n cities and m one-way train routes. Go from city 1 to city n in the
least time and, among the fastest journeys, with the greatest quality: the sum
of the squared times of its rides. A ride is an unbroken stay on one train.

Names used throughout:

    u, v           cities
    stop           a route's call at a city; stops are numbered in input order
    leg            a hop between two stops, numbered as the stop that it reaches
    city[stop]     so a leg goes to city[leg], from origin[leg] = city[leg - 1]
    duration[leg]  its time
    time[v]        1 + the least time from city 1 to v; 0 if not reached
    layer          the legs that arrive at one and the same time
    tight leg      one that loses no time: time[u] + duration[leg] == time[v]
    run            an unbroken stretch of tight legs of one route
    dead end       a city from which no path of tight legs leads to city n
    best[v]        1 + the greatest quality from v on; 0 for a dead end
    alight[leg]    the best stop to get off at, for one who boards by that leg

First we build the graph. Pass 1, Dijkstra, finds its tight legs. The fastest
journeys are just the paths of tight legs, so pass 2 works back from best[n] = 1:

    best[u] = max of best[v] + (time[v] - time[u])**2

over every v that comes after u in a run and is no dead end. The convex hull trick
finds each maximum without trying every v. For L legs this costs O(n + L log L)
time and O(n + L) memory, all in integers.

The algorithm ends at solve(). The rest stores columns, reads files, names their
mistakes and runs the command line.
"""

import errno
import io
import os
import re
import sys
from array import array
from binascii import unhexlify
from codecs import iterencode
from contextlib import redirect_stderr, redirect_stdout, suppress
from heapq import heappop, heappush
from itertools import accumulate, islice
from select import select
from typing import Any, Iterable, Iterator, MutableSequence, NamedTuple, Optional, Tuple, Union
from warnings import warn

__all__ = ["InputError", "main", "solve"]


# ---- Building the graph ----------------------------------------------------

Column = MutableSequence[int]  # one field of every stop, or of every city


class Network(NamedTuple):
    """The input's numbers, taken two at a time, are already a table with a row for each stop.

    Sample 2 is "5 2 / 4 1 3 2 3 3 5 5 10 4 / 3 4 2 2 1 3 4 1":

        row        0 |   1   2   3   4   5 |   6   7   8   9 | 10
        duration     | s=4   3   3   5  10 | s=3   2   1   4 |
        city         |   1   2   3   5   4 |   4   2   3   1 |  1
        next_out     |       0   0   0   0 |       0   3   4 |

    Rows 1 and 6 start the routes, and the s rows after each are its legs. Row 0 is
    no stop, so that 0 can mean "none". The last row is the traveller's arrival in
    city 1. The legs out of a city form a chain, from the last in the input back:
    for city 2, first_out[2] is 8, next_out[8] is 3, and next_out[3] is 0.

    Pass 1 files each leg in the layer of the time at which it arrives. That makes
    the graph time-layered: a tight leg leads only to legs of later layers.
    """

    n: int
    city: Column
    origin: Column  # city, seen one row earlier
    duration: Column
    first_out: Column  # by city: the head of its chain, which is its last leg in the input
    next_out: Column  # by leg: the next in its chain
    time: Column  # by city; this and the next two start as zeros, for the passes to fill in
    next_in_layer: Column  # by leg: the next that arrives at the same time, or 0
    alight: Column  # by leg


def link_legs(n: int, m: int, city: Column, duration: Column) -> Tuple[Column, Column, int]:
    """Return first_out[], next_out[] and the row at which route m ends. O(n + L)."""
    first_out, next_out = zeros(n + 1), zeros(len(city))
    stops = enumerate(city)  # the outer loop takes each route's first stop, the inner its legs
    start, _ = next(stops)
    for start, u in islice(stops, m):
        legs_left = duration[start]
        if legs_left:
            for leg, v in stops:
                next_out[leg] = first_out[u]
                first_out[u] = leg
                legs_left -= 1
                if not legs_left:
                    break
                u = v
    return first_out, next_out, start + duration[start]


# ---- Pass 1: the least time, by Dijkstra -----------------------------------


def find_tight_legs(network: Network) -> Column:
    """Fill in time[], and return the tight legs in order of arrival up to city n's layer.

    The queue holds legs, not cities: the first to arrive settles its city, and
    those that tie with it are tight too. The heap orders whole layers, so it
    stays small however wide the search. A layer is a chain through next_in_layer[],
    as lists of legs would take ten times the memory. O(L log L).
    """
    n, city, _, duration, first_out, next_out, time, next_in_layer, _ = network
    tight = zeros(0)
    layers = {1: len(city) - 1}  # by time of arrival: the first leg of each waiting layer
    arrivals = [1]  # a heap of the keys of layers
    push, pop, take_layer, keep = heappush, heappop, layers.pop, tight.append  # locals are faster
    # Every leg takes time, so a layer is complete once all earlier ones are done.
    while arrivals and not time[n]:
        now = pop(arrivals)
        leg = take_layer(now)
        while leg:
            v = city[leg]
            settled_at = time[v]
            if not settled_at:
                time[v] = now
                keep(leg)
                out = first_out[v]
                while out:
                    arrival = now + duration[out]
                    if arrival in layers:
                        next_in_layer[out] = layers[arrival]
                    else:
                        push(arrivals, arrival)
                    layers[arrival] = out
                    out = next_out[out]
            elif settled_at == now:
                keep(leg)
            leg = next_in_layer[leg]
    return tight[1:]  # the traveller's arrival is no leg


# ---- Pass 2: the greatest quality, by the convex hull trick ----------------


def find_quality(network: Network, tight: Column) -> Column:
    """Fill in alight[] and return best[], taking the tight legs latest first.

    Fix one run. For one who boards at time x, getting off at v is worth

        best[v] + (time[v] - x)**2  =  x**2  -  2 * time[v] * x  +  (best[v] + time[v]**2).

    All stops share the x**2, so each is a line in x, with slope -2 * time[v] and
    intercept best[v] + time[v]**2. We want the highest line at x = now = time[u].

    Each leg, going back, lowers x and brings a new line: the next stop's, `hop` away.
    An old line's stop is `ride` away, and ride > hop as every leg takes time. By their
    slopes, each unit that x goes back takes 2 * (ride - hop) off the new line's lead.
    So without a lead it will never win. With a lead of d, it ties or beats the old one
    k units back just if k <= d / (2 * (ride - hop)); k is whole, so the floor is exact.

    Nearer stops thus win at later times, and the upper hull is a stack with the nearest
    on top. A line is named by its stop, and rests on below[stop]. The invariant: since[]
    rises strictly up the stack from 0, and each line is highest from its since[] to just
    before the next one's; the top one, up to now. So the best stop to get off at is the
    top of the stack, and alight[leg] gives both the answer and, by below[], the hull.
    Two pops keep this true. The top line is overtaken once now is under its since[]. It
    is hidden if the new line ties or beats it all the way back to that since[].

    Skipping a dead end loses no hull: were a later stop of its run on a fastest journey,
    the run would lead there from this one. A line is pushed and popped at most once: O(L).
    """
    n, city, origin, duration, _, _, time, _, alight = network
    best = zeros(n + 1, limit=time[n] ** 2)
    below = zeros(len(city))
    since = zeros(len(city), limit=time[n])
    best[n] = 1
    # The legs out of a city arrive later than those into it, so best[city[leg]] is final.
    for leg in reversed(tight):
        quality = best[city[leg]]
        if not quality:  # a dead end
            continue
        u = origin[leg]
        hop = duration[leg]
        quality += hop * hop  # of getting off at the very next stop
        winner = leg
        top = alight[leg + 1]  # the next leg's stack; there is none past the end of a run
        if top:
            now = time[u]
            while since[top] > now:  # pop the lines that are overtaken
                top = below[top]
            while top:
                v = city[top]
                ride = time[v] - now
                rival = best[v] + ride * ride  # the quality of staying on as far as v
                if rival >= quality:  # the new line has no lead: drop it
                    quality = rival
                    winner = top
                    break
                crossover = now - (quality - rival) // (2 * (ride - hop))
                if crossover > since[top]:  # the top line keeps some time: push the new one
                    below[leg] = top
                    since[leg] = crossover
                    break
                top = below[top]  # it keeps none, so it is hidden: pop it
        alight[leg] = winner
        if quality > best[u]:
            best[u] = quality
    return best


# ---- The journey -----------------------------------------------------------

Ride = Tuple[int, int, int, int]  # route, from city, to city, time


def trace_rides(network: Network, best: Column) -> Iterator[Ride]:
    """Yield the rides of one best journey.

    In each city, board by a leg whose ride to alight[leg] is worth best[]: of
    several, the shortest, and then the first in the input. No city comes twice: O(L).
    """
    n, city, _, duration, first_out, next_out, time, _, alight = network
    is_start, start = zeros(len(city)), 1
    while start < len(city):
        is_start[start] = 1
        start += duration[start] + 1
    route = array(BITS32, accumulate(is_start))  # by stop
    u = 1
    while u != n:
        board, out = 0, first_out[u]
        while out:  # from the last in the input to the first
            if alight[out] and (not board or duration[out] <= duration[board]):
                v = city[alight[out]]
                ride = time[v] - time[u]
                if best[v] + ride * ride == best[u]:
                    board, choice = out, (route[out], u, v, ride)
            out = next_out[out]
        yield choice
        u = city[alight[board]]


# ---- The whole solution ----------------------------------------------------

Piece = Union[bytes, str]  # the input, or a part of it


class InputError(ValueError):
    """The input has no answer; the message says why, in one line."""


class Journey(NamedTuple):
    """A best journey, and what was odd about the input, if anything."""

    time: int
    quality: int
    rides: Iterator[Ride]  # traced only on demand
    warning: str


def find_journey(pieces: Iterable[Piece]) -> Journey:
    """Take the three steps. The input comes in pieces so that no caller need keep it."""
    network, warning, if_unreachable = read_network(pieces)  # runs the checks and link_legs()
    n, time = network.n, network.time
    tight = find_tight_legs(network)
    if not time[n]:
        raise InputError(if_unreachable)
    best = find_quality(network, tight)
    return Journey(time[n] - 1, best[1] - 1, trace_rides(network, best), warning)


def solve(data: Union[bytes, str]) -> Tuple[int, int]:
    """Return (time, quality) for an input file's bytes or text, or raise InputError.

    If the input may not mean what it says, also give the command's warning, as a UserWarning.
    """
    journey = find_journey([data])
    if journey.warning:
        warn(journey.warning, stacklevel=2)
    return journey.time, journey.quality


# ---- Storage ---------------------------------------------------------------

PYPY = sys.implementation.name == "pypy"
BITS32, BITS64 = "iq" if PYPY else "IQ"  # signed is faster on PyPy, and unsigned on CPython


def zeros(rows: int, limit: int = 0) -> Column:
    """Make a column that is wide enough for a row number, or for values up to `limit`.

    It is an array if it can be: an object for each value would cost a gigabyte.
    """
    if limit >= 2**63:
        return WideColumn(rows) if PYPY else [0] * rows  # type: ignore[return-value]
    return array(BITS32 if limit < 2**31 else BITS64, [0]) * rows


class WideColumn:
    """Integers past 64 bits, in halves: a list of millions would swamp PyPy's collector."""

    def __init__(self, rows: int) -> None:
        self.high, self.low = zeros(rows, 2**62), zeros(rows, 2**62)

    def __getitem__(self, row: int) -> int:
        return self.high[row] << 62 | self.low[row]

    def __setitem__(self, row: int, value: int) -> None:
        self.high[row], self.low[row] = value >> 62, value & (2**62 - 1)


def interleave(*columns: Any, limit: int = 0) -> Iterable[Any]:
    """Return the columns, with zeros() for each None, stored row by row where that pays.

    With shuffled cities CPython waits much for memory, and this way one cache miss
    fetches a whole row. PyPy is faster with plain arrays, and a wide column fits no row.
    """
    rows, count = len(columns[0]), len(columns)
    if PYPY or limit >= 2**31:
        return [column or zeros(rows, limit) for column in columns]
    table = array(BITS32, [0]) * (count * rows)
    for field, column in enumerate(columns):
        if column:
            table[field : count * len(column) : count] = column
    return [memoryview(table)[field::count] for field in range(count)]


def store(n: int, city: Any, duration: Any, first_out: Any, next_out: Any, total: int) -> Network:
    """Lay the graph out, in an order that keeps together what each pass reads for a leg."""
    origin = zeros(1) + city
    origin, alight, layer, next_out, duration = interleave(origin, None, None, next_out, duration)
    first_out, time = interleave(first_out, None, limit=1 + total)
    city = origin[1:]  # a view on CPython, a copy on PyPy
    return Network(n, city, origin, duration, first_out, next_out, time, layer, alight)


# ---- Reading: the network, and what is checked -----------------------------

MAX_BYTES = 256 << 20
MAX_CITIES = 10**7
MAX_DURATION = 10**9
SMALL = 64 << 10  # bytes of text: more than anyone types, and quick to check line by line


class Source(NamedTuple):
    """The input, as the checks see it."""

    text: bytes
    numbers: Column
    stray: Optional[int]  # the place in the text of a byte that stops the numbers


def read_network(pieces: Iterable[Piece]) -> Tuple[Network, str, str]:
    """Return the network, and the two findings of check_input()."""
    text = decode(join_pieces(pieces))
    numbers, stray, has_zero = read_numbers(text)
    numbers.extend([0, 0])  # for the columns: a spare row, which a missing route would run into
    duration, city = numbers[0::2], numbers[1::2]
    del numbers[-2:]
    n, m = duration[0], city[0]
    duration[0] = city[0] = 0  # row 0
    total = sum(duration)
    # Numbers that are all in range can be linked at once, which shows where the routes end.
    links = end = None
    if not has_zero and within_limits(n, city, duration, total):
        links = link_legs(n, m, city, duration)
        end = 2 * (links[2] + 1)
    warning, if_unreachable = check_input(Source(text, numbers, stray), end)
    first_out, next_out, last = links or link_legs(n, m, city, duration)
    del text, numbers  # any later or sooner, and the peak of memory is higher
    del city[last + 2 :], duration[last + 2 :], next_out[last + 2 :]
    city[last + 1] = 1  # the traveller's row
    return store(n, city, duration, first_out, next_out, total), warning, if_unreachable


def check_input(source: Source, end: Optional[int]) -> Tuple[str, str]:
    """Raise InputError; or return a warning or "", and the refusal if city n proves unreachable.

    Refused: a number out of range, and numbers that run out before the routes do.
    Warned of: a line that disagrees with its s, or else anything after the routes.

    Any layout is legal, so such a line is never refused by itself. But a wrong s
    regroups all that follows, so it takes the blame for a later mistake. If the numbers
    regroup into legal routes with none left over, lines are checked only up to 64 KiB (SMALL).

    `end` counts the numbers that the routes take. It is None if some number looks out of
    range, which may yet be legal: an s of 0, a leading zero, or a number after the routes.
    """
    mistake, count = "", len(source.numbers)
    if end is None or end > count:
        mistake, end = find_mistake(source)
    if mistake:
        raise InputError(find_wrong_s(source, end, left_over=0) or mistake)
    n, m = source.numbers[:2]
    unreachable = f"city {n} cannot be reached from city 1"
    if len(source.text) <= SMALL or end < count:
        wrong_s = find_wrong_s(source, end, left_over=count - end)
        if wrong_s:
            return wrong_s, wrong_s
    if end < count:
        warning = f"ignored numbers left over after the last route; is m = {m} or an s too small?"
    elif source.stray is not None:
        warning = "ignored the text after the last route"
    else:
        return "", unreachable
    return warning, f"{unreachable} ({warning})"


def within_limits(n: int, city: Column, duration: Column, total: int) -> bool:
    """Check upper limits by whole columns, which costs far less than a test for each leg."""
    # Beside the longest time and two rows of zeros, each row adds at least 1 to the total.
    short = total - (len(duration) - 3) <= MAX_DURATION or max(duration) <= MAX_DURATION
    return short and 0 < n <= MAX_CITIES and max(city) <= n


# ---- Reading: bytes to text ------------------------------------------------

# A0 is the no-break space of Windows-1251.
SPACES = bytes(byte for byte in range(128) if chr(byte).isspace()) + b"\xa0"
PADDING = b"\0\x1a"  # NUL and Ctrl-Z


def join_pieces(pieces: Iterable[Piece]) -> bytes:
    """Put the input together, stopping an endless one at the limit."""
    data = io.BytesIO()  # a list of a million lines would take more memory than the graph
    for piece in pieces:
        if isinstance(piece, str):
            piece = piece.encode("utf-8", "surrogatepass")
        if data.tell() + len(piece) > MAX_BYTES:
            raise InputError(f"the input is larger than the limit of {MAX_BYTES >> 20} MiB")
        data.write(piece)
    return data.getvalue()


def decode(data: bytes) -> bytes:
    """Return a text with a byte for each digit or space. UTF-16 shows by its first bytes."""
    size = len(data.rstrip(PADDING))  # padding may come in single bytes
    if b"\0" in data[:size]:  # UTF-16 has one in every digit
        from json import detect_encoding  # only here, as a minimal Python has no json

        # It is not in Python's manual, but is the same from 3.6 on, and our tests on each
        # version guard it. It looks for a byte-order mark, or for a NUL in the first character.
        encoding = detect_encoding(data).replace("32", "16")  # we read no UTF-32
        if encoding.startswith("utf-16"):
            data = data[: size + size % 2].decode(encoding, errors="replace").encode()
    return plain_spaces(data)


def plain_spaces(text: bytes) -> bytes:
    """Turn UTF-8's white space beyond ASCII, and every byte-order mark, into spaces."""
    with suppress(UnicodeDecodeError):
        text.decode("ascii")  # the quick test that Python 3.6 has
        return text
    for char in set(text.translate(None, bytes(range(128))).decode("utf-8", "ignore")):
        if char.isspace() or char == "\ufeff":
            text = text.replace(char.encode(), b" ")
    return text


# ---- Reading: text to numbers ----------------------------------------------

SLICE = 1 << 15  # bytes converted at a time
SLICE_END = re.compile(rb"\d*\D?")  # so that a slice shows what follows its last digit
DIGITS = b"0123456789"
TO_TABS = bytes(x if x in DIGITS else ord("\t" if x in SPACES else "?") for x in range(256))
NUMBER = re.compile(rb"0*(\d{1,21})\d*")  # captures a huge one's first digits only
HUGE = 2**31 - 1  # stands for every larger number, and is over every limit


def read_numbers(text: bytes) -> Tuple["array[int]", Optional[int], bool]:
    """Return the numbers, the place of the stray byte that stops them, and whether one may be 0.

    A word with a stray byte is a mistake only if the routes run into it. A heading
    without digits, and padding at the end, are no words.
    """
    numbers, has_zero = array(BITS32), False
    digit = re.search(rb"\d", text)
    start = line_start(text, digit.start()) if digit else len(text)
    while start < len(text):
        end = next(SLICE_END.finditer(text, start + SLICE)).end()
        tabbed, stray, _ = text[start:end].translate(TO_TABS).partition(b"?")
        start += len(tabbed)
        in_word = stray and text[start:].strip(SPACES + PADDING)
        found = convert(tabbed.rstrip(DIGITS) if in_word else tabbed)  # 2.5 is not 2
        numbers += found
        has_zero |= 0 in found if PYPY else b"\t0" in b"\t" + tabbed  # each one's faster test
        if stray:
            return numbers, start if in_word else None, has_zero
    return numbers, None, has_zero


def convert(tabbed: bytes) -> "array[int]":
    """Convert digits and tabs: the interpreter's fast way, unless a number is too long for it."""
    convert_short = convert_by_loop if PYPY else convert_in_bulk
    found = convert_short(tabbed) if len(tabbed) <= 2 * SLICE else None
    if found is None:
        found = array(BITS32, (min(int(digits), HUGE) for digits in NUMBER.findall(tabbed)))
    return found


TO_ZEROS = bytes.maketrans(b" ", b"0")
CORRECTIONS = [  # for each step: a shift, the excess to take off, and a mask
    (4 * digits, 16**digits - 10**digits, int.from_bytes(unhexlify(lane) * SLICE, "big"))
    for digits, lane in [(1, "0f0f0f0f"), (2, "00ff00ff"), (4, "0000ffff")]
]


def convert_in_bulk(tabbed: bytes) -> Optional["array[int]"]:
    """Convert numbers of up to seven digits, or return None. Made for CPython.

    Padded to eight digits and read as hexadecimal, the numbers are the 32-bit lanes
    of one long integer. Three steps correct them all, making no object per number:
    a pair of digits reads 16a + b for 10a + b, and so on for pairs of pairs.
    """
    tabbed = (b"\t" + tabbed).rstrip()
    while b"\t\t" in tabbed:
        tabbed = tabbed.replace(b"\t\t", b"\t")
    padded = tabbed[::-1].expandtabs(8)[::-1]  # mirrored, as expandtabs() pads on the right
    if padded[::8].strip():  # a number fills its eight places
        return None
    lanes = int.from_bytes(unhexlify(padded.translate(TO_ZEROS)), "big")
    for bits, excess, mask in CORRECTIONS:
        lanes -= excess * (lanes >> bits & mask)
    found = array(BITS32, lanes.to_bytes(len(padded) // 2, "big"))
    if sys.byteorder == "little":
        found.byteswap()
    return found


def convert_by_loop(tabbed: bytes) -> Optional["array[int]"]:
    """Convert numbers up to MAX_DURATION, or return None. Made for PyPy.

    Every byte takes the same path. No value passes 31 bits, where a 32-bit PyPy
    would turn to long integers.
    """
    found = array(BITS32, [0]) * (len(tabbed) // 2 + 1)
    count = value = in_number = 0
    for byte in tabbed:
        is_digit = byte >> 4 & 1  # in hexadecimal the digits are 30 to 39, and the tab is 09
        count += in_number & ~is_digit
        value *= is_digit
        if value > 10**8:
            return None
        value = 10 * value + (byte - 48) * is_digit
        found[count] = value
        in_number = is_digit
    return found[: count + in_number]


# ---- Finding mistakes ------------------------------------------------------
# These keep no object for each number or line: a full-size file would not fit in memory.

HEADER = re.compile(rb"\D*\d+\D+\d+[^\d\r\n]*[\r\n]")  # n and m, where m ends its line
LINE = re.compile(rb"\d[^\r\n]*")  # a line, from its first digit
OUTLINE = bytes(ord("0" if x in DIGITS else " ") for x in range(256))


def find_mistake(source: Source) -> Tuple[str, int]:
    """Return the first mistake or "", and how many numbers the routes take up to that one's end."""
    text, numbers, stray = source
    count = len(numbers)
    if count and not 0 < numbers[0] <= MAX_CITIES:
        return name_number(text, 0, numbers[0], route=0), 0
    if count < 2:
        return name_end(text, stray, "m is missing"), 0
    n, m = numbers[:2]
    end = 2
    for route in range(1, m + 1):
        start = end  # of the route's numbers, and so the index of its s
        end += 2 * numbers[start] + 2 if start < count else 1
        for index in range(start + 1, end if end < count else count):
            if not 0 < numbers[index] <= (n if index % 2 else MAX_DURATION):
                return name_number(text, index, n, route), end
        if end > count:
            return name_end(text, stray, f"route {route} is missing or incomplete"), end
    return "", end


def find_wrong_s(source: Source, end: int, left_over: int) -> str:
    """If each route has a line, name the first before `end` that disagrees with its s.

    That takes m lines: in all, or before a stray word or the last `left_over` numbers.
    """
    text, numbers, stray = source
    header = HEADER.match(text) if end else None
    if not header:
        return ""
    m, first = numbers[1], header.end()
    cut = len(text) if stray is None else line_start(text, stray)
    outlines = (line[0].translate(OUTLINE) for line in LINE.finditer(text, first, cut))
    widths = array(BITS32, (1 + outline.count(b" 0") for outline in outlines))
    lines_in_all = len(widths) + sum(1 for _ in LINE.finditer(text, cut))
    if lines_in_all != m and (len(widths) < m or sum(widths[m:]) > left_over):
        return ""
    start = 2
    for route, width in enumerate(widths, 1):
        if start < end and width != 2 * numbers[start] + 2:
            line = next(islice(LINE.finditer(text, first), route - 1, None))
            return name_s(text, line.start(), width, route)
        start += width
    return ""


# ---- Naming mistakes -------------------------------------------------------


def name_end(text: bytes, stray: Optional[int], missing: str) -> str:
    """Say why the numbers run out."""
    if stray is not None:
        return f"{line_at(text, stray)}: {word_at(text, stray)!r} is not a plain decimal number"
    last_digit = max(map(text.rfind, DIGITS))
    if last_digit < 0:
        return "the input has no numbers" if text.strip(SPACES) else "the input is empty"
    return f"the input ends too early, at {line_at(text, last_digit)}: {missing}"


def name_s(text: bytes, offset: int, width: int, route: int) -> str:
    """Say how the line of `width` numbers at `offset` disagrees with its s."""
    line, s = number_at(text, offset)
    cause = f"so its line needs {shorten(str(2 * int(s) + 2))} numbers, but it has {width}"
    slip = "; s counts legs, not cities" if width == 2 * int(s) else ""
    return f"{line}: route {route} has s = {shorten(s)}, {cause}{slip}"


def name_number(text: bytes, index: int, n: int, route: int) -> str:
    """Say why the input's index-th number is out of range."""
    outline = b" " + text.translate(OUTLINE)
    offset = outline.replace(b" 0", b"--", index).find(b" 0")  # strike out those before it
    line, digits = number_at(text, offset)
    value = shorten(digits)
    if index == 0:
        cause = f"n is {value}, but must be from 1 to {MAX_CITIES}"
    elif index % 2 == 0:
        cause = f"route {route} has a time of {value}, but times must be from 1 to {MAX_DURATION}"
    elif value == "0":
        cause = f"route {route} visits city 0, but cities are numbered from 1"
    else:
        there = f"are only {n} cities" if n > 1 else "is only 1 city"
        cause = f"route {route} visits city {value}, but there {there}"
    return f"{line}: {cause}"


def number_at(text: bytes, offset: int) -> Tuple[str, str]:
    """Return the line of the number that starts at `offset`, and its digits."""
    return line_at(text, offset), next(NUMBER.finditer(text, offset))[1].decode()


def word_at(text: bytes, stray: int) -> str:
    """Return the word around a stray byte, cut short."""
    head = re.split(rb"\D", text[max(0, stray - 13) : stray])[-1]
    data = b"..." * (len(head) > 12) + head[-12:] + text[stray : stray + 100]
    return shorten(data.decode("utf-8", errors="replace").split()[0])


def shorten(word: str) -> str:
    return word[:20] + "..." * (len(word) > 20)


def line_start(text: bytes, offset: int) -> int:
    return 1 + max(text.rfind(eol, 0, offset) for eol in b"\n\r")


def line_at(text: bytes, offset: int) -> str:
    """Name the line that holds a byte."""
    lf, cr, crlf = (text.count(end, 0, offset) for end in (b"\n", b"\r", b"\r\n"))
    return f"line {1 + lf + cr - crlf}"


# ---- Streams ---------------------------------------------------------------


def is_real(stream: Any) -> bool:
    """Tell io's own files from an editor's or a test's stand-in. A mock can pass isinstance()."""
    kind = type(stream)
    buffered = io.TextIOWrapper, io.BufferedReader, io.BufferedRandom
    return kind in buffered or issubclass(kind, io.RawIOBase)


def is_closed(stream: Any) -> bool:
    """A standard stream is None if the process started without it."""
    return stream is None or getattr(stream, "closed", False) is True


def answer_input(path: str) -> Journey:
    """Answer a file, or stdin."""
    try:
        if path != "-":
            with open(path, "rb") as file:
                return find_journey(read_to_end(file))
        return find_journey(read_stdin(sys.stdin))
    except (OSError, UnicodeError) as error:  # a stand-in may do its own decoding
        reason = getattr(error, "strerror", None) or error
        raise InputError(f"cannot read {path!r}: {reason}") from None


def read_stdin(stdin: Any) -> Iterable[Piece]:
    """Take the bytes of its own buffer or, if it has none, its lines.

    A buffer that it only forwards will not do: Thonny's is the editor's own pipe. Nor will its
    read(): in PyCharm's debugger that gives one line. What input() has read ahead is lost.
    """
    if is_closed(stdin):
        raise InputError("cannot read stdin: it is closed")
    has_buffer = "buffer" in dir(stdin)  # hasattr() would find a forwarded one too
    file = stdin.buffer if has_buffer else stdin
    if hasattr(file, "isatty") and file.isatty() is True:  # a mock returns a mock
        key = "Ctrl-Z and Enter" if os.name == "nt" and is_real(file) else "Ctrl-D"
        advice = "a terminal cuts long lines, so put long routes in a FILE"
        complain(f"waiting for the input: type or paste it, then {key} on a new line ({advice})\n")
    if not has_buffer:
        return (line for line in stdin)
    return read_to_end(file) if is_real(file) else [file.read()]


def read_to_end(file: Any) -> Iterator[bytes]:
    """Only an empty read ends a real file: a non-blocking one gives what it has so far, or None."""
    if file.isatty():
        file = getattr(file, "raw", file)  # a buffer would swallow the first Ctrl-D
    for piece in iter(lambda: file.read(1 << 20), b""):
        if piece is None:
            select([file], [], [])  # on Windows this takes no pipes, and the read fails
        else:
            yield piece


def write_whole(stream: Any, texts: Iterable[str]) -> None:
    """Write everything, or raise OSError.

    The process's own files are written below their buffers, which can lose the
    rest of a short write, and which try a failed one again at exit.
    """
    if not (is_real(stream) and stream in (sys.__stdout__, sys.__stderr__)):
        for text in texts:
            print(text, end="", file=stream, flush=hasattr(stream, "flush"))
        return
    stream.flush()
    raw = getattr(stream.buffer, "raw", stream.buffer)
    texts = (text.replace("\n", os.linesep) for text in texts)
    for data in iterencode(texts, stream.encoding, stream.errors):
        while data:
            written = raw.write(data)
            if written is None:  # non-blocking, and full for now
                select([], [raw], [])
            else:
                data = data[written:]


def complain(text: str) -> None:
    """Write to stderr if that can be done. If not, the answer and the status still stand."""
    if not is_closed(sys.stderr):
        with suppress(OSError):
            try:
                write_whole(sys.stderr, [text])
            except UnicodeEncodeError:
                write_whole(sys.stderr, [text.encode("ascii", "backslashreplace").decode()])


# ---- The command line ------------------------------------------------------

HELP = """\
Find the fastest train journey from city 1 to city n and, among the fastest,
the greatest quality (sum of squared ride times). Print TIME QUALITY.

The input is "n m", then each of the m routes: its number of legs s, then its
cities with the time of each leg between them, "s v1 t1 v2 ... ts v(s+1)".

example: this input gives "9 35"
  5 2
  4 1 3 2 3 3 5 5 10 4
  3 4 2 2 1 3 4 1
"""


def parse_arguments(argv: "list[str]") -> Tuple[str, bool]:
    """Return FILE and whether to explain; or raise SystemExit, for --help or a wrong option."""
    argv = [argument for argument in argv if argument]  # some test runners pass an empty one
    if not argv:  # as at the judge, where loading argparse would cost PyPy 3%
        return "-", False
    from argparse import ArgumentParser, RawTextHelpFormatter

    parser = ArgumentParser(
        description=HELP, formatter_class=RawTextHelpFormatter, allow_abbrev=False
    )
    parser.add_argument("FILE", nargs="?", default="-", help='the input; "-" or none means stdin')
    parser.add_argument("--explain", action="store_true", help="also print one best journey")
    help_text, usage_text = io.StringIO(), io.StringIO()  # argparse would ignore a failed write
    try:
        with redirect_stdout(help_text), redirect_stderr(usage_text):
            arguments = parser.parse_args(argv)
    except SystemExit as stop:
        if stop.code or is_closed(sys.stdout):
            complain(help_text.getvalue() + usage_text.getvalue())
        else:
            write_whole(sys.stdout, [help_text.getvalue()])
        raise
    return arguments.FILE, arguments.explain


def format_journey(journey: Journey, explain: bool) -> Iterator[str]:
    """Yield the answer's line and, if asked, the rides' lines in batches."""
    yield f"{journey.time} {journey.quality}\n"
    if explain:
        lines = (f"route {route}: {u} -> {v}, time {ride}\n" for route, u, v, ride in journey.rides)
        yield from iter(lambda: "".join(islice(lines, 4096)), "")


def main(argv: Optional["list[str]"] = None) -> int:
    """Run the command line, and return the exit status."""
    try:
        path, explain = parse_arguments(sys.argv[1:] if argv is None else argv)
        journey = answer_input(path)
        if is_closed(sys.stdout):
            raise OSError(errno.EBADF, "stdout is closed")
        if journey.warning:
            complain(f"warning: {journey.warning}\n")
        write_whole(sys.stdout, format_journey(journey, explain))
        return 0
    except KeyboardInterrupt:
        return 130
    except InputError as error:
        complaint = str(error)
    except MemoryError:
        complaint = "there is not enough memory for this input"
    except OSError as error:
        # Windows reports a closed pipe as EINVAL.
        if isinstance(error, BrokenPipeError) or error.errno == errno.EINVAL:
            return 141
        complaint = f"cannot write the answer: {error.strerror or error}"
    complain(complaint + "\n")
    return 1


if __name__ == "__main__":
    sys.exit(main())
