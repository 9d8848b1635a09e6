"""Every mix of the habits that stand-ins for stdin have, and how often each is asked."""

import io
import unittest
from itertools import product
from types import SimpleNamespace
from unittest import mock

import solve
from tests.benchmark.workloads import workload
from tests.support import SAMPLES, call_main

INPUTS = {
    SAMPLES[1][0].decode(): "9 35\n",
    "12 3\n1 1 5 12\n1 1 5 12\n1 1 3 12": "3 9\n",  # twin lines, and a last number that can be cut
    "2 1 1 1 3 2\n": "3 9\n",
}
CUTS = {
    "all at once": lambda text: [text],
    "a line at a time": lambda text: text.splitlines(keepends=True),
    "7 bytes at a time": lambda text: chunks(text, 7),
    "the last bytes late": lambda text: [text[:-2], text[-2:]],
}
# (how read() cuts the input, what it does after that, whether it is a terminal)
READERS = [
    *((cut, "runs dry", False) for cut in CUTS),
    ("all at once", "repeats", False),  # a mock's return_value
    ("all at once", "is used up", False),  # a mock's side_effect
    ("all at once", "waits", True),  # IDLE and Thonny, after a Ctrl-D
    ("all at once", "waits", False),  # a console that is no terminal; a mock that counts its calls
    ("a line at a time", "runs dry", True),  # PyCharm's debugger, emulating a terminal
]
SIZES = {
    "size optional": lambda give: lambda size=-1: give(),
    "size needed": lambda give: lambda size: give(),
    "no size taken": lambda give: lambda: give(),
}
PLACES = "text only", "its own buffer", "forwards a buffer"


def chunks(text, size):
    return [text[at : at + size] for at in range(0, len(text), size)]


def wait(*_):
    raise AssertionError("a real stream would now block")


def replies(pieces, then):
    """What each read() gives. One that is used up raises StopIteration."""
    yield from pieces
    if then != "is used up":
        yield from {"runs dry": [pieces[0][:0]], "repeats": pieces * 100, "waits": []}[then]
        wait()


class ForwardsBuffer(SimpleNamespace):
    def __getattr__(self, name):
        if name != "buffer":
            raise AttributeError(name)
        return SimpleNamespace(read=wait)  # the editor's own pipe


def stand_in(pieces, then, terminal=False, size="size optional", place="text only"):
    if place == "its own buffer":
        buffer = stand_in([piece.encode() for piece in pieces], then, terminal, size)
        return SimpleNamespace(buffer=buffer)
    kind = ForwardsBuffer if place == "forwards a buffer" else SimpleNamespace
    return kind(read=SIZES[size](replies(pieces, then).__next__), isatty=lambda: terminal)


class Habits(unittest.TestCase):
    def test_every_mix(self):
        for text, (cut, then, terminal), size, place in product(INPUTS, READERS, SIZES, PLACES):
            if then == "waits" and not terminal and text[-1].isdigit():
                continue  # it looks like a cut number, and a wrong answer is worse than a wait
            with self.subTest(text, cut=cut, then=then, terminal=terminal, size=size, place=place):
                stdin = stand_in(CUTS[cut](text), then, terminal, size, place)
                self.assertEqual(call_main(stdin)[:2], (0, INPUTS[text]))

    def test_pieces_of_any_size_that_may_begin_alike(self):
        texts = ["11 2\n1 1 5 11\n1 1 3 11", "\n\n\n2 1\n1 1 3 2\n", "2\n2\n1 1 5 2\n1 1 3 2\n"]
        for text, encoding in product(texts, ["utf-8", "utf-16-le", "utf-16-be"]):
            data = text.encode(encoding)
            for size in range(1, len(data) + 1):
                for pieces in (chunks(data, size), [data[:size], data[size:]]):
                    outcome = call_main(stand_in(pieces, "runs dry"))
                    self.assertEqual(outcome, (0, "3 9\n", ""), pieces)

    def test_a_mistake_gets_the_message_that_its_file_would(self):
        for text in ("", "\n", "2", "2 2\n", "2 2\n1 1 3 2\n", "2 1\n1 1 3 7", "2 1\n1 2 3 1\n"):
            expected = call_main(io.BufferedReader(io.BytesIO(text.encode())))
            self.assertEqual(expected[0], 1)
            for then, size in product(["runs dry", "repeats", "is used up"], SIZES):
                self.assertEqual(call_main(stand_in([text], then, size=size)), expected)

    def test_one_ctrl_d_ends_a_mistaken_input_too(self):
        for text in ("2 1 1\n", "2 2\n1 1 3 2\n", "2 1\n1 1 3 7", "2 1\nx\n", "2 1\n1 2 3 1\n"):
            self.assertEqual(call_main(stand_in([text], "waits", terminal=True))[:2], (1, ""))

    def test_a_debugger_over_a_terminal_gives_lines_of_any_layout(self):
        class Debugger:
            read = staticmethod(replies(["2 1 1\n", "1 3 2\n"], "runs dry").__next__)

            def __getattr__(self, name):
                return getattr(SimpleNamespace(isatty=lambda: True), name)

        self.assertEqual(call_main(Debugger())[:2], (0, "3 9\n"))

    def test_a_large_input_is_parsed_once(self):
        text = workload("relay", 10_000).decode()
        lines = text.splitlines(keepends=True)
        for stdin, status, parts in [
            (io.StringIO(text), 0, []),
            (io.StringIO(text.rstrip()), 0, []),
            (io.StringIO("".join(lines[:-1])), 1, []),
            (stand_in([text], "waits"), 0, []),
            (stand_in([text.rstrip()], "repeats"), 0, []),
            (stand_in(lines, "runs dry"), 0, [lines[0].encode()]),
        ]:
            with mock.patch.object(solve, "read_numbers", wraps=solve.read_numbers) as parse:
                self.assertEqual(call_main(stdin)[0], status)
            self.assertEqual([args[0] for args, _ in parse.call_args_list[:-1]], parts)
