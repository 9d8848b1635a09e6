"""Start, measure and stop one program: watchdog.py INPUT SECONDS MIB OUTPUT_BYTES COMMAND...

This is a bare process of its own, because on Unix a child's peak memory starts from its
parent's size (here a few MiB), and so that it outlives a caller that is killed. It stops the
program at a limit, or when its own stdin closes. Its report to running.py goes to stdout.
"""

import marshal
import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from tempfile import TemporaryFile
from threading import Thread

if os.name == "nt":
    from ctypes import c_size_t, c_void_p, sizeof, windll

    WORD = sizeof(c_size_t)
else:
    from resource import RLIM_INFINITY, RLIMIT_CORE, RLIMIT_STACK, getrlimit, setrlimit

MIB = 1 << 20


class UnixProgram:
    """It leads a process group, so that all that it starts can be killed with it."""

    def __init__(self, command, mebibytes, **streams):
        self.stack, (_, ceiling) = None, getrlimit(RLIMIT_STACK)
        with suppress(ValueError, OverflowError, OSError):
            size = int(mebibytes * MIB)
            size = size if ceiling == RLIM_INFINITY else min(size, ceiling)
            setrlimit(RLIMIT_STACK, (size, ceiling))
            self.stack = size / MIB
        self.process = subprocess.Popen(
            command,
            start_new_session=True,
            preexec_fn=lambda: setrlimit(RLIMIT_CORE, (0, 0)),
            **streams,
        )

    def peak_so_far(self):
        """Only Linux tells. Elsewhere the peak is known at the end."""
        with suppress(OSError, IndexError), open(f"/proc/{self.process.pid}/status", "rb") as file:
            return int(file.read().split(b"VmHWM:")[1].split()[0]) / 1024
        return 0

    def wait(self):
        _, status, usage = os.wait4(self.process.pid, 0)
        status = -os.WTERMSIG(status) if os.WIFSIGNALED(status) else os.WEXITSTATUS(status)
        return status, usage.ru_maxrss / (MIB if sys.platform == "darwin" else 1024)

    def kill(self):
        with suppress(OSError):
            os.killpg(self.process.pid, signal.SIGKILL)


class WindowsProgram:
    """It inherits a job, whose processes Windows kills when the watchdog ends."""

    stack = None  # the linker has fixed it

    def __init__(self, command, mebibytes, **streams):
        kernel, self.peak = windll.kernel32, 0
        # JOBOBJECT_EXTENDED_LIMIT_INFORMATION, with KILL_ON_JOB_CLOSE in its flags
        rules = bytes(16) + (0x2000).to_bytes(128 if WORD == 8 else 96, "little")
        job = c_void_p(kernel.CreateJobObjectW(None, None))
        kernel.SetInformationJobObject(job, 9, rules, len(rules))
        kernel.AssignProcessToJobObject(job, c_void_p(-1))  # this process
        kernel.SetErrorMode(3)  # a crash opens no dialog
        self.process = subprocess.Popen(command, **streams)

    def peak_so_far(self):
        """The peak working set. It is kept, as wine forgets it when the process ends."""
        counters = (c_size_t * (8 // WORD + 8))()  # PROCESS_MEMORY_COUNTERS: 8 bytes, then 8 sizes
        handle = c_void_p(self.process._handle)
        windll.kernel32.K32GetProcessMemoryInfo(handle, counters, sizeof(counters))
        self.peak = max(self.peak, counters[8 // WORD] / MIB)
        return self.peak

    def wait(self):
        return self.process.wait(), self.peak_so_far()

    def kill(self):
        self.process.kill()


def size_of(file):
    return os.fstat(file.fileno()).st_size


def open_streams(path):
    """Files, not pipes: no reader need keep up with them, or wait for them to be closed."""
    return open(path, "rb"), TemporaryFile(buffering=0), TemporaryFile(buffering=0)


def watch(command, seconds, mebibytes, output_bytes, stdin, stdout, stderr):
    """Return the fields of a Run."""
    kind = WindowsProgram if os.name == "nt" else UnixProgram
    program = kind(command, mebibytes, stdin=stdin, stdout=stdout, stderr=stderr)
    start = time.perf_counter()

    def stop_at_a_limit():
        while (
            time.perf_counter() - start <= seconds
            and program.peak_so_far() <= mebibytes
            and size_of(stdout) <= output_bytes
        ):
            if size_of(stderr) > MIB:  # it may talk all it likes, but not fill the disk
                stderr.seek(0)
                stderr.truncate()
            time.sleep(0.01)
        program.kill()

    def stop_with_the_caller():
        os.read(0, 1)
        program.kill()

    for guard in stop_at_a_limit, stop_with_the_caller:
        Thread(target=guard, daemon=True).start()
    status, peak = program.wait()
    elapsed = time.perf_counter() - start
    program.kill()  # whatever it has left running
    stdout.seek(0)
    stderr.seek(max(0, size_of(stderr) - 1000))
    return status, elapsed, peak, stdout.read(MIB), size_of(stdout), stderr.read(), program.stack


if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Windows sends Ctrl-C to the whole console
    try:
        report = watch(sys.argv[5:], *map(float, sys.argv[2:5]), *open_streams(sys.argv[1]))
    except OSError as error:
        report = error.strerror
    with suppress(OSError):  # the caller may be gone
        sys.stdout.buffer.write(marshal.dumps(report))
        sys.stdout.flush()
    os._exit(0)  # the guards are still waiting
