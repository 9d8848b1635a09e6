"""A test set for contestants, and the proof that it bites.

__main__.py   writes the set
cases.py      the subtasks, and which tests each one gets
attacks/      a generator for each kind of test
by_hand.py    small tests of the hull, written out
joinery.py    ways to cut and join networks
legality.py   the statement's guarantees; the home judge checks a named test by them too
solutions/    right C++ in several styles, and wrong edits, each with the test that must fail it
proof.py      checks a written set against all of them, or those of a name
"""
