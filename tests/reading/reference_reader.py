"""A slow, plain reader of saved files. Only its rule for the encoding is the solver's."""

import re
from itertools import chain, dropwhile

from tests.oracle import oracle


def encoding_of(data):
    """The encoding in which a file must be read: by its mark, or by a NUL in its first letter."""
    if data.startswith((b"\xfe\xff", b"\0")):
        return "utf-16-be"
    return "utf-16-le" if data.startswith(b"\xff\xfe") or data[1:2] == b"\0" else "utf-8"


def text_of(data, encoding):
    if encoding == "utf-8":
        return data.decode(encoding, "surrogateescape").replace("\udca0", " ")
    pairs = [data[at : at + 2] for at in range(0, len(data), 2)]
    while pairs and set(pairs[-1]) <= {0, 0x1A}:
        pairs.pop()
    return b"".join(pairs).decode(encoding, "replace")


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


def expected_outcome(data, encoding):
    """Return the answer or None, and whether a warning is due."""
    lines = lines_of(text_of(data, encoding))
    try:
        network, left_over = read_network(chain(*lines))
    except ValueError:
        return None, False
    return oracle(*network), left_over or has_wrong_s(lines)
