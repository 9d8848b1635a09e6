"""Generators, each aimed at a way to be wrong or slow, in a module for each kind of way.

Each takes the most cities and legs that it may use and a random source, and returns a network.
The judge shows the first paragraph of its docstring when its test fails. Most are built for a
solution that runs forwards; cases.py adds their mirror images.
"""
