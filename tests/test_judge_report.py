"""The words of the home judge's report, for programs and systems that need not be at hand."""

import sys
import unittest
from itertools import product
from unittest import mock

from tests.judge.report import describe_failure, describe_limits, describe_status, excerpt, quote
from tests.judge.running import Limits, Run, Test
from tests.support import TESTS, system_encoding

LIMITS = Limits(seconds=5, mebibytes=512)
# What must be shown, and a real tool's stderr in outline. A line that ends in * comes 60 times.
CRASHES = {
    "heap-buffer-overflow": """==7==ERROR: AddressSanitizer: heap-buffer-overflow on address 0x1c
READ of size 4 at 0x1c thread T0
    #0 0x3ee in f(int) a.cpp:3*
SUMMARY: AddressSanitizer: heap-buffer-overflow a.cpp:3 in f(int)
  0x0c04: fa fa*
==7==ABORTING""",
    "out-of-bounds": """In function:
    std::debug::vector<_Tp, _Allocator>::operator[](size_type)

Error: attempt to subscript container with out-of-bounds index 3, but
container only holds 3 elements.

Objects involved in the operation:
    sequence "this" @ 0x7d0 {
    }""",
    "std::out_of_range": """terminate called after throwing an instance of 'std::out_of_range'
  what():  vector::_M_range_check""",
    "Assertion '__n < size()' failed": f"vector.h: {'std::' * 99} Assertion '__n < size()' failed.",
    "java.lang.NumberFormatException": """Exception in thread "main" java.lang.NumberFormatException
\tat java.lang.Integer.parseInt(Integer.java:668)*
\tat Main.readOrError(Main.java:9)*""",
    "TypeError": "TypeError: Cannot read properties of null\n    at f (a.js:1:60)*\n\nNode.js v20",
    "index out of range": "panic: runtime error: index out of range [3]\nmain.f(0x1)*",
    "IndexError": 'Traceback (most recent call last):\n  File "a.py", line 1, in f*\nIndexError',
}
# A compiler's error, and the summary that comes after all of them. Each @ is the error's number.
JAVAC = "Note: Main.java uses unchecked or unsafe operations.\n8 errors\nerror: compilation failed"
RUSTC = "error: aborting due to 8 previous errors\n\nFor more information about an error, try ..."
COMPILERS = {
    "{path}Main.java:@: error: cannot find symbol\n  f();\n  ^\n  symbol: method f()": JAVAC,
    "{path}a.cpp:@:5: error: 'x' was not declared in this scope\n    @ | x;\n      | ^": "",
    "{path}a.cpp:@:5: ошибка: нет декларации «x» в этой области видимости\n    @ | x;": "",
    "{path}a.cpp:@:10: fatal error: a.h: No such file or directory": "compilation terminated.",
    "{path}a.cpp:@:10: фатальная ошибка: a.h: Нет такого файла": "компиляция прервана.",
    "{path}A.CPP:@:5: error: expected ';'": "",
    "{path}a.c++:@:5: error: expected ';'": "",
    "{path}c++\\unordered_map:@:1: error: expected ';'": "",
    "{path}c++/12/tuple:@:25: error: static assertion failed\n    @ | static_assert(": "",
    "{path}a.cpp:(.text+0x@): undefined reference to `f()'": "collect2: error: ld returned 1",
    "{path}a.cpp:(.text+0x@): неопределённая ссылка на «f()»": "collect2: ошибка: выполнение ld",
    "{path}a.cpp:@: неопределенная ссылка на «f()»": "collect2: error: ld returned 1",
    "error[E0425]: cannot find value `x@` in this scope\n --> {path}a.rs:@:5\n  |": RUSTC,
    "error[E0463]: can't find crate for `x@`": RUSTC,
    "error: expected `;`, found `x@`\n  --> {path}a.rs:1@:5\n   |": RUSTC,
    "error: linking with `cc` failed: exit status: @\n  |\n  = note: ...": RUSTC,
}
# These may come before a compiler's error or a crash, and are neither.
LOOKALIKES = [
    "a.cpp:2:5: warning: unused variable 'error' [-Wunused-variable]",
    '    2 | puts("a.cpp:1: error: no");',
    '    2 | puts("a.cpp: undefined reference");',
    "warning: unused variable: `error`\n --> a.rs:2:5\n  |",
    "a.cpp:1:43: runtime error: signed integer overflow",
    "error: no path\nerror: still none",
    "25.12.2026 12:30:45: error: no path",
    "city:3: error: no path",
]


def failure(outcome, command="./a.out", errors=b"", varied=True):
    result = Run(1, 0, 0, b"", 0, errors, None, processor=2.714)
    test = Test(TESTS / "1-ties.in", [b"3", b"9"])
    return list(describe_failure(outcome, command.split(), test, result, LIMITS, varied))


class Report(unittest.TestCase):
    def test_the_line_that_names_the_error_is_shown(self):
        for name, outline in CRASHES.items():
            lines = [(x.rstrip("*") + "\n") * (60 if "*" in x else 1) for x in outline.split("\n")]
            for prints in "", "no error yet\n" + "debug\n" * 60, "1 2 3 " * 9999:
                with self.subTest(name, prints=prints[:20]):
                    shown = failure("crash", errors=(prints + "".join(lines)).encode())
                    self.assertIn(name, "\n".join(shown))
                    self.assertLessEqual(len(shown), 16)
                    self.assertLessEqual(max(map(len, shown[1:])), 262)

    def test_a_compiler_s_first_error_is_in_the_middle(self):
        paths = "", "/home/my code/", "C:\\Мои задачи (2)\\", "D:/roi 2017/"
        systems = product(["utf-8", "cp1251"], ["\n", "\r\n"])
        for (error, summary), path, (system, end) in product(COMPILERS.items(), paths, systems):
            errors = [error.format(path=path).replace("@", str(k)) for k in range(1, 9)]
            text = "\n".join([*LOOKALIKES, *errors, summary]).replace("\n", end)
            with self.subTest(errors[0], system=system, end=end), system_encoding(system):
                shown = list(excerpt(text.encode(system)))
                self.assertEqual(shown[4], errors[0].splitlines()[0])
                self.assertEqual(shown[-1], text.splitlines()[-1])
                self.assertLessEqual(len(shown), 12)

    def test_what_only_looks_like_a_compiler_s_error_does_not_hide_a_crash(self):
        for lookalike in LOOKALIKES:
            errors = lookalike + "\ndebug" * 9 + "\nIndexError" + "\n  at f" * 9
            self.assertEqual(list(excerpt(errors.encode()))[4], "IndexError", lookalike)

    def test_every_cut_in_stderr_is_marked(self):
        for lines, shown in {
            "1 2 3 4": "1 2 3 4",
            "1 2 3 4 5": "... 2 3 4 5",
            "1 2 3 4 error 5 6 7 8 9 10 11 12": "... 2 3 4 error 5 6 7 ... 10 11 12",
        }.items():
            self.assertEqual(" ".join(excerpt(lines.replace(" ", "\n").encode())), shown)

    def test_with_stdin_unread_the_note_on_files_heeds_neither_the_verdict_nor_stderr(self):
        java = 'java.lang.NullPointerException: Cannot invoke "read()" because "this.in" is null'
        for outcome in "wrong answer", "crash", "time", "memory":
            for errors, varied in product(["", java, *CRASHES.values()], [False, True]):
                last = failure(outcome, errors=errors.encode(), varied=varied)[-1]
                self.assertEqual("opens a file" in last, not varied, (outcome, errors))

    def test_the_note_on_files_comes_after_a_more_specific_one(self):
        *_, specific, general = failure("memory", "java Main", varied=False)
        self.assertIn("-Xmx384m", specific)
        self.assertIn("opens a file", general)

    def test_colours_are_dropped_from_stderr(self):
        coloured = b"\x1b[1;35mValueError\x1b[0m: \x1b[35mno\x1b[0m"
        self.assertEqual(list(excerpt(coloured)), ["ValueError: no"])
        gcc = b"\x1b[01m\x1b[Ka.cpp:1:5:\x1b[m\x1b[K \x1b[01;31m\x1b[Kerror: \x1b[m\x1b[Kno"
        self.assertEqual(list(excerpt(gcc)), ["a.cpp:1:5: error: no"])

    def test_text_is_shown_as_text_and_the_rest_is_escaped(self):
        for system, data, shown in [
            ("utf-8", "нет".encode() + b"\xff\x1b[2J", r"нет\xff\x1b[2J"),
            ("utf-8", "a\x9b\u202eb".encode(), r"a\x9b\u202eb"),
            ("cp1251", "нет".encode("cp1251"), "нет"),
            ("cp1251", "нет".encode(), "РЅРµС‚"),  # we do not guess that it is UTF-8
            ("ascii", "я".encode(), r"\xd1\x8f"),
        ]:
            with system_encoding(system):
                self.assertEqual((quote([data]), *excerpt(data)), (f"'{shown}'", shown))

    def test_the_usual_windows_statuses_are_named(self):
        names = {0xC0000005: "memory access", 0xC0000094: "by zero", 0xC0000135: "DLL.*-static"}
        for status, name in names.items():
            self.assertRegex(describe_status(status), f"{status:#x}: .*{name}")

    def test_the_linker_s_flag_is_named_in_quotes_where_the_stack_stays_small(self):
        def notes(platform, stack, limits=LIMITS):
            with mock.patch.object(sys, "platform", platform):
                _, *lines = describe_limits(limits, Run(0, 0, 0, b"", 0, b"", stack))
            return " ".join(lines)

        for memory in 512, 4096, 99999:
            self.assertIn('"-Wl,--stack,536870912"', notes("win32", None, Limits(5, memory)))
        for stack in None, 64:
            self.assertRegex(notes("darwin", stack), '"-Wl,-stack_size,0x20000000".* not run')
        self.assertEqual((notes("darwin", 512), notes("linux", 512)), ("", ""))

    def test_only_java_is_told_of_its_heap_and_only_for_memory(self):
        self.assertIn("java -Xmx384m", failure("memory", "jdk/bin/java.exe")[-1])
        self.assertNotIn("-Xmx", "".join(failure("memory") + failure("time", "java")))

    def test_java_is_not_told_of_a_heap_that_is_small_enough_already(self):
        for flags in (
            "-Xss256m -Xmx384m",
            "-Xmx256M",
            "-Xmx393216k",
            "-Xmx402653184",
            "-Xmx1g -Xmx9m",
        ):
            self.assertNotIn("-Xmx", "".join(failure("memory", f"java {flags} Main")), flags)
        for flags in "-Xss256m", "-Xmx385m", "-Xmx1G", "-Xmx402653185", "-Xmx9m -Xmx1g":
            self.assertIn("-Xmx384m", failure("memory", f"java {flags} Main")[-1], flags)

    def test_endless_recursion_is_named_for_memory(self):
        self.assertIn("over 512 MiB; endless recursion", failure("memory")[-1])

    def test_the_processor_s_time_stands_beside_the_clock_s(self):
        *_, line = failure("time")
        self.assertRegex(line, r"5 s by the clock; .*least 2\.71 s on the processor$")
