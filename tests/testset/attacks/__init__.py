"""Generators, each aimed at a way to be wrong or slow, in a module for each kind of way.

Each takes the most cities and legs that it may use and a random source, and returns a network.
It needs a line in ATTACKS in cases.py. Most are built for a solution that runs forwards, and that
line adds their mirror images.

When a test fails, the home judge prints the first paragraph of its generator's docstring. So write
that for a contestant who has read only the README: what is in the input, and what mistake it finds.
It must be true of the mirror image too, whichever way pass 2 goes, and in subtasks 1 and 2, where
each leg becomes a route of its own. It takes one line of the report, so keep it to 300 characters.
The later paragraphs describe the network as it is built.
"""
