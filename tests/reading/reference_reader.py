"""A slow, plain reader of saved files that shares no idea with the solver's."""

import re
from contextlib import suppress
from itertools import chain, dropwhile

from tests.oracle import oracle


def readings(data):
    """Every text that the bytes might stand for."""
    marked = {b"\xff\xfe": ["utf-16-le"], b"\xfe\xff": ["utf-16-be"]}.get(data[:2])
    if not marked:
        yield data.decode("utf-8", "surrogateescape").replace("\udca0", " ")
    for encoding in marked or ["utf-16-le", "utf-16-be"]:
        pairs = [data[at : at + 2] for at in range(0, len(data), 2)]
        while pairs and set(pairs[-1]) <= {0, 0x1A}:
            pairs.pop()
        text = b"".join(pairs).decode(encoding, "replace")
        yield re.sub("(?s)\ufffd.*", "?", text)  # nothing counts after a break


def lines_of(text):
    """The words of each line, from the first with a digit up to the padding."""
    body = "\n".join(dropwhile(lambda line: not re.search("[0-9]", line), re.split("[\r\n]", text)))
    lines = re.sub(r"[^\S\n]|\ufeff", " ", body).rstrip(" \n\0\x1a").split("\n")
    return [line.split() for line in lines if line.split()]


def has_wrong_s(lines):
    """Whether a legal input has a line for each route, and one that disagrees with its s."""
    for header in (1, 2):
        words = [*chain(*lines[:header])]
        if len(words) == 2 and len(lines) == header + int(words[1]):
            return any(len(line) != 2 * int(line[0]) + 2 for line in lines[header:])
    return False


def read_network(words):
    """Return (n, routes), and whether words are left over; or raise ValueError."""
    words = iter(words)

    def number(least, most):
        word = next(words, "")
        if not re.fullmatch("[0-9]+", word) or not least <= int(word) <= most:
            raise ValueError(word)
        return int(word)

    n, routes = number(1, 10**7), []
    for _ in range(number(0, 10**9)):
        legs = number(0, 10**9)
        routes.append([number(1, 10**9 if i % 2 else n) for i in range(2 * legs + 1)])
    return (n, routes), any(words)


def expected_outcome(data):
    """Return the answer or None, and whether a warning is due."""
    for text in readings(data):
        with suppress(ValueError):
            lines = lines_of(text)
            network, left_over = read_network(chain(*lines))
            return oracle(*network), left_over or has_wrong_s(lines)
    return None, False
