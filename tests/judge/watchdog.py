"""Start, measure and stop one program: watchdog.py INPUT LIMITS... COMMAND...

The LIMITS are the four fields of running.Limits.

This is a bare process of its own, because on Unix a child's peak memory starts from its
parent's size (here a few MiB), and so that it outlives a caller that is killed. It stops the
program at a limit, or when its own stdin closes. Its report to running.py goes to stdout.
"""

from __future__ import annotations

import marshal
import math
import os
import signal
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import suppress
from threading import Thread

MIB = 1 << 20

if sys.platform == "win32":
    from ctypes import byref, c_size_t, c_uint64, c_void_p, sizeof, windll
    from shutil import which

    WORD = sizeof(c_size_t)
    kernel = windll.kernel32

    def peak_of(process: c_void_p) -> float:
        """Its peak working set, or 0 if Windows does not tell."""
        counters = (c_size_t * (8 // WORD + 8))()  # PROCESS_MEMORY_COUNTERS: 8 bytes, 8 sizes
        kernel.K32GetProcessMemoryInfo(process, counters, sizeof(counters))
        return counters[8 // WORD] / MIB

    def members_of(job: c_void_p) -> set[int]:
        """The ids of its other processes. If there are too many to list, some are left out."""
        ids = (c_size_t * 1024)()  # JOBOBJECT_BASIC_PROCESS_ID_LIST: 8 bytes, then the ids
        kernel.QueryInformationJobObject(job, 3, ids, sizeof(ids), None)
        return set(ids[8 // WORD :]) - {0, os.getpid()}

    class Program:
        """It inherits a job, whose processes Windows kills when the watchdog ends."""

        stack = None  # the linker has fixed it
        reserved = 0  # not measured

        def __init__(self, command: list[str], mebibytes: float, streams: list[int | None]) -> None:
            # JOBOBJECT_EXTENDED_LIMIT_INFORMATION, with KILL_ON_JOB_CLOSE in its flags
            rules = bytes(16) + (0x2000).to_bytes(128 if WORD == 8 else 96, "little")
            self.job = c_void_p(kernel.CreateJobObjectW(None, None))
            kernel.SetInformationJobObject(self.job, 9, rules, len(rules))
            kernel.AssignProcessToJobObject(self.job, c_void_p(-1))  # this process
            kernel.SetErrorMode(3)  # a crash opens no dialog
            # Go by PATH, as a shell does. Windows would look beside our own Python first.
            command = [which(command[0]) or command[0], *command[1:]]
            stdin, stdout, stderr = streams
            self.process = subprocess.Popen(command, stdin=stdin, stdout=stdout, stderr=stderr)
            self.handle = c_void_p(self.process._handle)  # type: ignore[attr-defined]

        def peak_so_far(self) -> float:
            """The greatest in the job: the program may be a launcher, as a venv's python is."""
            peak = peak_of(self.handle)  # only this handle still tells once its process has ended
            for pid in members_of(self.job):
                process = c_void_p(kernel.OpenProcess(0x1010, False, pid))  # to query and to read
                if process:  # or else it has just ended
                    peak = max(peak, peak_of(process))
                    kernel.CloseHandle(process)
            return peak

        def wait(self) -> tuple[int, float, float]:
            status, times = self.process.wait(), [c_uint64() for _ in range(4)]
            kernel.GetProcessTimes(self.handle, *map(byref, times))
            _, _, system, user = (ticks.value / 10**7 for ticks in times)
            return status, self.peak_so_far(), user + system

        def kill(self) -> None:
            self.process.kill()

else:
    from glob import glob
    from resource import RLIM_INFINITY, RLIMIT_CORE, RLIMIT_STACK, getrlimit, setrlimit

    def status_of(pid: int) -> dict[bytes, bytes]:
        """The first word of each field. There are none once it is gone, or outside Linux."""
        with suppress(OSError), open(f"/proc/{pid}/status", "rb") as file:
            return {line[0]: line[1] for line in map(bytes.split, file) if len(line) > 1}
        return {}

    def family_of(pid: int) -> Iterator[int]:
        """It and its descendants, parents first. Each thread lists the children that it started.

        Any of them may end while we look, and some kernels keep no such lists.
        """
        family = [pid]
        for parent in family:  # it grows as we go
            yield parent
            for children in glob(f"/proc/{parent}/task/*/children"):
                with suppress(OSError), open(children, "rb") as file:
                    family += map(int, file.read().split())

    class Program:
        """It leads a process group, so that all that it starts can be killed with it."""

        stack: float | None = None
        reserved, threaded = 0.0, False

        def __init__(self, command: list[str], mebibytes: float, streams: list[int | None]) -> None:
            if mebibytes < math.inf:  # with no limit on memory, the stack stays as it is
                # Whole MiB, as the address sanitizer aborts on a stack that is not aligned. Capped,
                # as each new thread asks for as much, and is refused if that is over RAM and swap.
                size = min(math.ceil(mebibytes), 2048) * MIB
                _, ceiling = getrlimit(RLIMIT_STACK)
                size = size if ceiling == RLIM_INFINITY else min(size, ceiling)
                with suppress(ValueError, OSError):
                    setrlimit(RLIMIT_STACK, (size, ceiling))
                    self.stack = size / MIB
            # A core limit of 0 is ignored if dumps go to a pipe, as on WSL2; 1 stops those too.
            core = 1 if getrlimit(RLIMIT_CORE)[1] else 0
            stdin, stdout, stderr = streams
            self.process = subprocess.Popen(
                command,
                stdin=stdin,
                stdout=stdout,
                stderr=stderr,
                start_new_session=True,
                preexec_fn=lambda: setrlimit(RLIMIT_CORE, (core, core)),
            )

        def peak_so_far(self) -> float:
            """The greatest in its family, as it may be a launcher. Only Linux tells."""
            peak = 0.0
            for pid in family_of(self.process.pid):
                with suppress(KeyError):  # it has ended
                    status = status_of(pid)
                    peak = max(peak, int(status[b"VmHWM:"]) / 1024)
                    if pid == self.process.pid:
                        self.note_reserved(status)
            return peak

        def note_reserved(self, status: dict[bytes, bytes]) -> None:
            """Note the address space, unless there has been a second thread: each reserves a
            stack as large as we allow, and Java and Node reserve gigabytes whatever they run.

            A thread may be gone between two looks, but glibc catches signal 33 from then on.
            By its source, any glibc before 2.34 does so once libpthread is loaded (we ran 2.28,
            which does, and 2.34, which does not); then we note nothing.
            """
            if int(status[b"Threads:"]) > 1 or int(status[b"SigCgt:"], 16) & (1 << 32):
                self.threaded = True
            self.reserved = 0 if self.threaded else int(status[b"VmPeak:"]) / 1024

        def wait(self) -> tuple[int, float, float]:
            """Return the status, the peak and the processor's time."""
            _, status, usage = os.wait4(self.process.pid, 0)
            status = -os.WTERMSIG(status) if os.WIFSIGNALED(status) else os.WEXITSTATUS(status)
            peak = usage.ru_maxrss / (MIB if sys.platform == "darwin" else 1024)
            return status, peak, usage.ru_utime + usage.ru_stime

        def kill(self) -> None:
            """A descendant may lead a group of its own, as `timeout` does in a script.

            The program's own group goes last, as the watchdog ends with the program.
            """
            for pid in reversed(list(family_of(self.process.pid))):
                with suppress(OSError):  # it leads no group, or it has ended
                    os.killpg(pid, signal.SIGKILL)


def drain(pipe: int) -> Iterator[bytes]:
    """What is written to a pipe, piece by piece, until its last writer has gone."""
    return iter(lambda: os.read(pipe, 1 << 16), b"")


def keep_the_end(pipe: int, kept: bytearray, most: int) -> None:
    """Drain a pipe, and keep its last bytes. A first line of dots marks a cut."""
    for piece in drain(pipe):
        kept += piece
        if len(kept) > most:
            del kept[:-most]
            kept[:4] = b"...\n"


def watch(command: list[str], limits: list[float], stdin: int) -> bytes:
    """Return the fields of a Run, or why the program cannot start, marshalled.

    Its stdout is a pipe, and so is its stderr if we keep that. A file would lose output when the
    disk is full, or when the program opens /dev/stdout again. And stderr has no limit, so in a
    file it could fill the disk.
    """
    seconds, mebibytes, output_bytes, error_bytes = limits
    (from_stdout, stdout), output, size = os.pipe(), bytearray(), 0
    (from_stderr, stderr), errors = os.pipe(), bytearray()
    try:
        program = Program(command, mebibytes, [stdin, stdout, stderr if error_bytes else None])
    except OSError as error:
        return marshal.dumps([error.errno, error.strerror])
    start = time.perf_counter()
    os.close(stdout)
    os.close(stderr)

    # The highest reading is reported, so a program that we stop is always over a limit.
    # The last one may be lower: Linux's final peak is approximate, and wine forgets it.
    peak_seen = program.peak_so_far()  # at once, as a run may last under 1 ms

    def stop_at_a_limit() -> None:
        nonlocal peak_seen
        while time.perf_counter() - start <= seconds:
            peak_seen = max(peak_seen, program.peak_so_far())
            if peak_seen > mebibytes:
                break
            time.sleep(0.01)
        program.kill()

    def stop_with_the_caller() -> None:
        os.read(0, 1)
        program.kill()

    def read_the_output() -> None:
        """Keep its first MiB, and stop a flood."""
        nonlocal size
        for piece in drain(from_stdout):
            output.extend(piece[: MIB - len(output)])
            size += len(piece)
            if size > output_bytes:
                program.kill()
                break

    readers = [
        Thread(target=read_the_output, daemon=True),
        Thread(target=keep_the_end, args=(from_stderr, errors, int(error_bytes)), daemon=True),
    ]
    guards = [Thread(target=x, daemon=True) for x in (stop_at_a_limit, stop_with_the_caller)]
    for thread in readers + guards:
        thread.start()
    status, peak, processor = program.wait()
    elapsed = time.perf_counter() - start
    program.kill()  # whatever it has left running
    for reader in readers:
        reader.join(1)  # at once, unless a child that we cannot kill holds the pipe open
    peak = max(peak, peak_seen)
    fields = status, elapsed, peak, bytes(output), size, bytes(errors), program.stack, processor
    return marshal.dumps((*fields, program.reserved, os.lseek(stdin, 0, os.SEEK_CUR)))


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Windows sends Ctrl-C to the whole console
    path, limits, command = sys.argv[1], list(map(float, sys.argv[2:6])), sys.argv[6:]
    try:
        with open(path, "rb") as stdin:
            report = watch(command, limits, stdin.fileno())
    except OSError as error:  # no fault of the program's
        report = marshal.dumps([error.errno, error.strerror, error.filename])
    with suppress(OSError):  # the caller may be gone
        sys.stdout.buffer.write(report)
        sys.stdout.flush()
    os._exit(0)  # the guards are still waiting


if __name__ == "__main__":
    main()
