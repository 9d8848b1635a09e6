import sys

PYTHON = "python" if sys.platform == "win32" else "python3"  # for the commands that we print
