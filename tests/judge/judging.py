"""The one way in which a test is judged, whether it is in a folder or has been named."""

from __future__ import annotations

from math import ceil
from typing import Iterator

from tests.judge.report import describe_failure
from tests.judge.running import Limits, Run, Test, run, verdict

SANITIZER_MIB = 1 << 20  # a build with -fsanitize reserves terabytes, but nobody submits one


class CannotJudge(Exception):
    """The tests are at fault, and not the program. The message says why, in one line."""


class Judge:
    """It runs one program on test after test, and remembers what the runs show together."""

    def __init__(self, command: list[str], limits: Limits) -> None:
        self.command, self.limits = command, limits
        self.outputs: set[tuple[bytes, ...]] = set()
        self.reserved = 0.0  # the most MiB in any run

    def check(self, test: Test) -> tuple[str, Run]:
        """Return the verdict, and the run that has earned it."""
        result = run(self.command, test.path, self.limits)
        outcome = verdict(result, test.answer, self.limits)
        self.outputs.add(tuple(result.output.split()))
        if outcome != "memory" and result.reserved < SANITIZER_MIB:
            self.reserved = max(self.reserved, result.reserved)
        return outcome, result

    def failure(self, outcome: str, test: Test, result: Run) -> Iterator[str]:
        varied = len(self.outputs) > 1
        return describe_failure(outcome, self.command, test, result, self.limits, varied)

    def warn_of_reserved_memory(self) -> None:
        if self.reserved > self.limits.mebibytes:
            risk = "informatics.msk.ru may count that against its limit, even if never touched"
            print(f"warning: the program reserved {ceil(self.reserved)} MiB; {risk}")
