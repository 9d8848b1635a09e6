"""The home judge, which scores a contestant's solution. It is a convenience, not a sandbox.

__main__.py   scores a solution on a folder of tests, or runs it on one
report.py     the limits and a failure, in words
starting.py   what to type when a program cannot start
running.py    one run of a program, and its verdict; the proof and the benchmark use it too
watchdog.py   the process that starts, measures and stops the program, on each platform

Nothing here may import solve, even through another module: solve.py may be the contestant's own.
"""
