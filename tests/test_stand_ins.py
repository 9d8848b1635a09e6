"""main() on the streams that editors, graders and mocks put in place of the real ones."""

import errno
import io
import os
import sys
import tempfile
import unittest
from contextlib import suppress
from itertools import product
from types import SimpleNamespace
from unittest import mock

import solve
from tests.benchmark.workloads import workload
from tests.samples import SAMPLES
from tests.support import call_main

DATA, ANSWER = SAMPLES[1][0], SAMPLES[1][1].decode()
PROMPT = r"\Awaiting for the input.* Ctrl-D .*FILE.*\n\Z"
INPUTS = {
    DATA.decode(): ANSWER,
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
USED_UP = StopIteration, IndexError, EOFError, AssertionError  # a mock, pop(), input(), a grader
READERS = [
    *product(CUTS, ["runs dry", *USED_UP], [False]),
    ("all at once", "repeats", False),  # a mock's return_value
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


class Waits(BaseException):
    """A real stream would now block. It is no Exception, which would pass for the stream's end."""


def replies(pieces, then):
    """A read() that gives the pieces, and then has one of the habits, or raises `then`."""
    habits = {"runs dry": [pieces[0][:0]], "repeats": pieces * 100, "waits": []}
    return mock.Mock(side_effect=[*pieces, *habits.get(then, [then]), Waits])


def stand_in(pieces, then, terminal=False, size="size optional", place="text only"):
    if place == "its own buffer":
        buffer = stand_in([piece.encode() for piece in pieces], then, terminal, size)
        return SimpleNamespace(buffer=buffer)
    own = {"read": SIZES[size](replies(pieces, then)), "isatty": lambda: terminal}
    if place == "forwards a buffer":
        editor_s_pipe = SimpleNamespace(read=mock.Mock(side_effect=Waits))
        return Forwarder(SimpleNamespace(buffer=editor_s_pipe), **own)
    return SimpleNamespace(**own)


class Forwarder:
    """Has the attributes that it is given, and forwards the rest, as Thonny's streams do."""

    def __init__(self, target, **own):
        vars(self).update(own, target=target)

    def __getattr__(self, name):
        return getattr(self.target, name)


def text_file(data=b""):
    return io.TextIOWrapper(io.BufferedRandom(io.BytesIO(data)), "utf-8")


class Habits(unittest.TestCase):
    """Every mix of the habits that stand-ins for stdin have, and how often each is asked."""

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
            for then, size in product(["runs dry", "repeats", *USED_UP], SIZES):
                self.assertEqual(call_main(stand_in([text], then, size=size)), expected)

    def test_one_ctrl_d_ends_a_mistaken_input_too(self):
        for text in ("2 1 1\n", "2 2\n1 1 3 2\n", "2 1\n1 1 3 7", "2 1\nx\n", "2 1\n1 2 3 1\n"):
            self.assertEqual(call_main(stand_in([text], "waits", terminal=True))[:2], (1, ""))

    def test_a_debugger_over_a_terminal_gives_lines_of_any_layout(self):
        read = replies(["2 1 1\n", "1 3 2\n"], "runs dry")
        debugger = Forwarder(SimpleNamespace(isatty=lambda: True), read=read)
        self.assertEqual(call_main(debugger)[:2], (0, "3 9\n"))

    def test_a_failed_read_is_not_the_end(self):
        for pieces, (error, message) in product(
            [["2 1\n1 1 3 2"], ["2 1\n", "1 1 ", "3 2"]],
            [
                (OSError("no"), "cannot read '-': no\n"),
                (UnicodeError("no"), "cannot read '-': no\n"),
                (MemoryError(), "there is not enough memory for this input\n"),
            ],
        ):
            self.assertEqual(call_main(stand_in(pieces, error)), (1, "", message))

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


class Stdin(unittest.TestCase):
    def test_a_buffer_that_is_partly_read(self):
        used = io.TextIOWrapper(io.BufferedReader(io.BytesIO(b"1 test\n" + DATA)))
        used.buffer.readline()
        self.assertEqual(call_main(used), (0, ANSWER, ""))

    def test_a_magic_mock_is_no_file_and_no_terminal(self):
        for options in ({}, {"spec": io.TextIOWrapper}):
            stdin = mock.MagicMock(**options)
            stdin.buffer.read.return_value = DATA
            self.assertEqual(call_main(stdin), (0, ANSWER, ""))
            self.assertEqual(stdin.buffer.read.call_count, 1)
        stdin = mock.MagicMock(**{"read.return_value": DATA.decode()})
        self.assertEqual(call_main(stdin), (0, ANSWER, ""))
        self.assertEqual(stdin.read.call_count, 1)

    def test_a_buffer_of_its_own_comes_before_its_text(self):
        class Grader(io.StringIO):
            buffer = property(lambda self: io.BytesIO(DATA))

        self.assertEqual(call_main(Grader()), (0, ANSWER, ""))

    def test_a_wrapper_that_forwards_everything_still_gives_bytes(self):
        stdin = Forwarder(text_file(DATA.decode().encode("utf-16")))
        self.assertEqual(call_main(stdin), (0, ANSWER, ""))

    def test_the_size_limit(self):
        refusal = 1, "", "the input is larger than the limit of 256 MiB\n"
        for read in (lambda: b" " * (256 << 20) + b" ", lambda size: b" " * size):
            self.assertEqual(call_main(SimpleNamespace(read=read)), refusal)

    def test_a_stdin_that_cannot_be_read(self):
        closed, captured = io.StringIO(), SimpleNamespace(read=mock.Mock(side_effect=OSError("no")))
        closed.close()
        self.assertEqual(call_main(closed), (1, "", "cannot read stdin: it is closed\n"))
        self.assertEqual(call_main(captured), (1, "", "cannot read '-': no\n"))

    def test_a_stdin_that_cannot_decode_its_input(self):
        with self.assertRaises(UnicodeError) as caught:
            text_file(b"\xff").read()
        outcome = call_main(SimpleNamespace(read=text_file(b"\xff").read))
        self.assertEqual(outcome, (1, "", f"cannot read '-': {caught.exception}\n"))


class Stdout(unittest.TestCase):
    def answer_on(self, stdout):
        """Return the status, and what stderr got."""
        stdin = io.StringIO(DATA.decode())
        with mock.patch.multiple(sys, stdin=stdin, stdout=stdout, stderr=io.StringIO()):
            return solve.main([]), sys.stderr.getvalue()

    def test_a_grader_that_replaces_the_original_stdout_too(self):
        stdin, stdout = io.StringIO(DATA.decode()), io.StringIO()
        with mock.patch.multiple(sys, stdin=stdin, stdout=stdout, __stdout__=stdout):
            self.assertEqual((solve.main([]), stdout.getvalue()), (0, ANSWER))

    def test_write_is_all_that_it_needs(self):
        written = []
        self.assertEqual(self.answer_on(SimpleNamespace(write=written.append)), (0, ""))
        self.assertEqual("".join(written), ANSWER)

    def test_a_caller_s_file_keeps_its_encoding_and_line_ends(self):
        with tempfile.TemporaryFile("w+", encoding="utf-16", newline="\r\n") as file:
            file.write("answer: ")
            self.assertEqual(self.answer_on(file), (0, ""))
            file.seek(0)
            self.assertEqual(file.read(), "answer: 9 35\r\n")

    def test_a_failed_write_closes_nothing(self):
        for error, expected in {
            OSError(errno.ENOSPC, "Full"): (1, "cannot write the answer: Full\n"),
            BrokenPipeError(): (141, ""),
            OSError(errno.EINVAL, "a closed pipe, as Windows reports it"): (141, ""),
        }.items():
            stdout = mock.Mock(**{"write.side_effect": error})
            self.assertEqual(self.answer_on(stdout), expected)
            stdout.close.assert_not_called()

    def test_a_failed_write_leaves_a_caller_s_file_open(self):
        reader, writer = os.pipe()
        os.close(reader)
        with suppress(OSError), open(writer, "w") as file:  # closing tries the write again
            outcome = self.answer_on(file), file.closed
        self.assertEqual(outcome, ((141, ""), False))


class Editors(unittest.TestCase):
    def test_thonny_s_pipes_are_left_alone(self):
        pipes, shown, streams = [text_file(b"commands"), text_file(), text_file()], {}, {}
        read = mock.Mock(return_value=DATA.decode())
        for name, pipe in zip(("stdin", "stdout", "stderr"), pipes):
            shown[name] = io.StringIO()
            stream = Forwarder(pipe, read=read, write=shown[name].write, isatty=lambda: True)
            streams[name] = streams[f"__{name}__"] = stream
        with mock.patch.multiple(sys, **streams):
            status = solve.main([])
        self.assertEqual((status, shown["stdout"].getvalue(), read.call_count), (0, ANSWER, 1))
        self.assertRegex(shown["stderr"].getvalue(), PROMPT)
        self.assertEqual([pipe.tell() for pipe in pipes], [0, 0, 0])

    def test_idle_takes_one_ctrl_d_on_any_platform(self):
        home = tempfile.TemporaryDirectory()  # importing IDLE writes a folder of settings there
        with home, mock.patch.dict(os.environ, HOME=home.name, USERPROFILE=home.name):
            try:
                from idlelib.run import StdInputFile
            except ImportError as error:
                self.skipTest(str(error))
        for platform in ("posix", "nt"):
            typed = iter([*DATA.decode().splitlines(keepends=True), "", "too far"])
            stdin = StdInputFile(SimpleNamespace(readline=typed.__next__, close=list), "stdin")
            with mock.patch("os.name", platform):
                status, text, errors = call_main(stdin)
            self.assertEqual((status, text, list(typed)), (0, ANSWER, ["too far"]))
            self.assertRegex(errors, PROMPT)

    def test_a_windows_console_is_told_its_own_key(self):
        class Console(io.RawIOBase):
            read = io.BytesIO(DATA).read

            def isatty(self):
                return True

        with mock.patch("os.name", "nt"):
            status, text, errors = call_main(SimpleNamespace(buffer=Console()))
        self.assertEqual((status, text), (0, ANSWER))
        self.assertIn("Ctrl-Z and Enter", errors)
