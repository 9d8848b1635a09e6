"""Tests of reading. Where a new case goes:

a way of saving a file that must not change its answer    test_accepted_forms.HABITS
a mistake, and the line that it must get                  test_refused_mistakes.MISTAKES
a line that disagrees with its s, yet gets an answer      test_wrong_s
how a stray word is shown in that line                    test_quoted_words
text, numbers or padding after the last route             test_after_the_routes
what solve() warns of, and how                            test_warnings
a size or a value at a limit, on either side              test_limits
digits to integers, by either fast converter              test_number_conversion
a kind of damage to mix in at random                      test_random_damage
"""
