"""A judge for use at home. It is a convenience, not a sandbox.

__main__.py   scores a solution on a folder of tests
running.py    one run of a program, and its verdict; the proof and the benchmark use it too
watchdog.py   the process that starts, measures and stops the program, on each platform
"""
