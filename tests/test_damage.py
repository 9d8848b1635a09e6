"""Damaged files get the answer of a simple independent reader, or InputError if it has none."""

import random
import unicodedata
import unittest
from collections import Counter

import solve
from tests.oracle import oracle
from tests.support import SAMPLES

LIKELY_BYTES = b"0123456789" * 3 + b"   \n\r\t\x0b\x00\x1a\x1c\xa0\xc2-+.,e_"


def words_of(data):
    """The words of a file, from its first line with a digit on."""
    if data[:2] in (b"\xff\xfe", b"\xfe\xff"):
        data = data.decode("utf-16").encode()
    text = data.decode("utf-8-sig", "surrogateescape").replace("\udca0", " ")
    text = "".join(" " if unicodedata.category(char)[0] == "Z" else char for char in text)
    lines = text.encode("utf-8", "surrogateescape").splitlines()
    while lines and not set(lines[0]) & set(b"0123456789"):
        del lines[0]
    body = b" ".join(lines).rstrip()
    return (body[:-1] if body.endswith(b"\x1a") else body).split()


def read_network(data):
    """Return (n, routes), or raise ValueError."""
    words = words_of(data)
    if not all(word.isdigit() for word in words):
        raise ValueError
    n, m, *rest = map(int, words)
    routes = []
    while len(routes) < m:
        legs, *rest = rest
        route, rest = rest[: 2 * legs + 1], rest[2 * legs + 1 :]
        if len(route) != 2 * legs + 1:
            raise ValueError
        if not all(1 <= x <= (10**9 if i % 2 else n) for i, x in enumerate(route)):
            raise ValueError
        routes.append(route)
    if not 1 <= n <= 10**7:
        raise ValueError
    return n, routes


def expected_answer(data):
    try:
        network = read_network(data)
    except ValueError:
        return None
    return oracle(*network)


def damaged_sample(rng):
    """A sample, saved some way, with up to three bytes changed, dropped or inserted."""
    text = rng.choice(["", "", "Ввод\r\n"]) + rng.choice(SAMPLES)[0].decode()
    data = bytearray(text.encode(rng.choice(["utf-8", "cp1251", "utf-8-sig", "utf-16"])))
    for _ in range(rng.randint(1, 3)):
        byte = rng.choice(LIKELY_BYTES) if rng.random() < 0.8 else rng.randrange(256)
        at = rng.randrange(len(data) + 1)
        dropped, inserted = rng.choice([(1, [byte]), (1, []), (0, [byte])])
        data[at : at + dropped] = inserted
    return bytes(data)


class Damage(unittest.TestCase):
    def test_the_right_answer_or_a_clean_refusal(self):
        rng = random.Random(1)
        outcomes = Counter()
        for _ in range(20_000):
            data = damaged_sample(rng)
            try:
                answer = solve.solve(data)
            except solve.InputError as error:
                answer = None
                self.assertRegex(str(error), r"\A[ -~]{1,160}\Z")
            self.assertEqual(answer, expected_answer(data), data)
            outcomes[answer] += 1
        self.assertGreater(len(outcomes), 100)
        self.assertTrue(1_000 < outcomes[None] < 19_000, outcomes[None])
