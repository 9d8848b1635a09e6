"""The home judge, which scores a contestant's solution. It is a convenience, not a sandbox.

__main__.py   the command line
folder.py     a folder's tests, by subtask, and the points for them
named.py      tests that are named one by one, which solve.py answers
guard.py      whether solve.py is still ours; tests.testset asks too
judging.py    what a folder and named tests share: a test's run, verdict and report
report.py     the limits and a failure, in words
starting.py   what to type when a program cannot start
running.py    one run of a program, and its verdict; the proof and the benchmark use it too
watchdog.py   the process that starts, measures and stops the program, on each platform

solve.py may be the contestant's own. So nothing here may import it, even through another module,
except named.py once the guard has passed it.
"""
