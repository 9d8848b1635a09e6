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
from tests.samples import SAMPLES
from tests.support import call_main

DATA, ANSWER = SAMPLES[1][0], SAMPLES[1][1].decode()
PROMPT = r"\Awaiting for the input.* Ctrl-D .*FILE.*\n\Z"


class Forwarder:
    """Has its own lines and the attributes that it is given, and forwards the rest."""

    def __init__(self, target, lines=(), **own):
        vars(self).update(own, target=target, lines=lines)

    def __iter__(self):
        return iter(self.lines)

    def __getattr__(self, name):
        return getattr(self.target, name)


def text_file(data=b""):
    return io.TextIOWrapper(io.BufferedRandom(io.BytesIO(data)), "utf-8")


def keyboard():
    """The lines that a user types, a Ctrl-D, and then one that must not be asked for."""
    return iter([*DATA.decode().splitlines(keepends=True), "", "too far"])


class Stdin(unittest.TestCase):
    def test_a_string_io(self):
        self.assertEqual(call_main(io.StringIO(DATA.decode().rstrip())), (0, ANSWER, ""))

    def test_a_bytes_io_alone_or_as_a_buffer(self):
        data = DATA.decode().encode("utf-16")  # its lines end in mid-character
        for stdin in io.BytesIO(data), io.TextIOWrapper(io.BytesIO(data), "utf-8"):
            self.assertEqual(call_main(stdin), (0, ANSWER, ""))

    def test_a_mock_s_buffer_gets_one_read_and_is_no_terminal(self):
        for options in ({}, {"spec": io.TextIOWrapper}):
            stdin = mock.MagicMock(**options)
            stdin.buffer.read.return_value = DATA
            self.assertEqual(call_main(stdin), (0, ANSWER, ""))
            stdin.buffer.read.assert_called_once_with()

    def test_a_closed_one(self):
        stdin = io.StringIO()
        stdin.close()
        self.assertEqual(call_main(stdin), (1, "", "cannot read stdin: it is closed\n"))

    def test_a_failed_read_is_not_the_end(self):
        for error, message in [
            (OSError("no"), "cannot read '-': no\n"),
            (UnicodeError("no"), "cannot read '-': no\n"),
            (MemoryError(), "there is not enough memory for this input\n"),
        ]:
            lines = iter(mock.Mock(side_effect=["2 1\n", "1 1 3 2", error]), "")
            buffer = SimpleNamespace(read=mock.Mock(side_effect=error))
            for stdin in lines, SimpleNamespace(buffer=buffer):
                self.assertEqual(call_main(stdin), (1, "", message))

    def test_one_that_passes_the_size_limit_is_left_open(self):
        stdin = io.StringIO("\n" * (2 << 20))
        with mock.patch.object(solve, "MAX_BYTES", 1 << 20):
            outcome = call_main(stdin)
        self.assertEqual(outcome, (1, "", "the input is larger than the limit of 1 MiB\n"))
        self.assertFalse(stdin.closed)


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
    def test_thonny_takes_one_ctrl_d_and_its_pipes_are_left_alone(self):
        pipes, shown, streams = [text_file(b"commands"), text_file(), text_file()], {}, {}
        typed = keyboard()
        lines = iter(typed.__next__, "")
        for name, pipe in zip(("stdin", "stdout", "stderr"), pipes):
            shown[name] = io.StringIO()
            stream = Forwarder(pipe, lines, write=shown[name].write, isatty=lambda: True)
            streams[name] = streams[f"__{name}__"] = stream
        with mock.patch.multiple(sys, **streams):
            status = solve.main([])
        self.assertEqual((status, shown["stdout"].getvalue(), [*typed]), (0, ANSWER, ["too far"]))
        self.assertRegex(shown["stderr"].getvalue(), PROMPT)
        self.assertEqual([pipe.tell() for pipe in pipes], [0, 0, 0])

    def test_pycharm_s_debugger_whose_read_gives_one_line(self):
        original = text_file(DATA)
        debugger = Forwarder(original, lines=original, read=original.readline)
        self.assertEqual(call_main(debugger), (0, ANSWER, ""))

    def test_idle_takes_one_ctrl_d_on_any_platform(self):
        home = tempfile.TemporaryDirectory()  # importing IDLE writes a folder of settings there
        with home, mock.patch.dict(os.environ, HOME=home.name, USERPROFILE=home.name):
            try:
                from idlelib.run import StdInputFile
            except ImportError as error:
                self.skipTest(str(error))
        for platform in ("posix", "nt"):
            typed = keyboard()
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
