"""main() on the streams that editors, graders and mocks put in place of the real ones."""

import errno
import io
import os
import sys
import tempfile
import unittest
from contextlib import suppress
from types import SimpleNamespace
from unittest import mock

import solve
from tests.support import SAMPLES, call_main

DATA, ANSWER = SAMPLES[1][0], SAMPLES[1][1].decode()
PROMPT = r"\Awaiting for the input.* Ctrl-D .*FILE.*\n\Z"


class Forwarder:
    """Has the attributes that it is given, and forwards the rest, as Thonny's streams do."""

    def __init__(self, target, **own):
        vars(self).update(own, target=target)

    def __getattr__(self, name):
        return getattr(self.target, name)


def text_file(data=b""):
    return io.TextIOWrapper(io.BufferedRandom(io.BytesIO(data)), "utf-8")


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
        status, text, errors = call_main(SimpleNamespace(read=text_file(b"\xff").read))
        self.assertEqual((status, text), (1, ""))
        self.assertRegex(errors, r"\Acannot read '-': .*can't decode.*\n\Z")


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
