"""Check the programs' answers, and lay their figures out as Markdown."""

import sys

from tests.benchmark.programs import TEXTBOOK


def check_answers(name, runs):
    """Exit unless all programs agree; return notes on what could not be compared."""
    answers = {(title, run.answer) for title in runs for run in runs[title]}
    least_time, quality = max(answer for _, answer in answers)
    overflow = TEXTBOOK in runs and quality >= 2**63
    for title, answer in answers:
        if answer[0] != least_time or (
            answer[1] != quality and not (overflow and title == TEXTBOOK)
        ):
            sys.exit(f"The answers on {name} differ: {sorted(answers)}")
    return [f"On {name} the {TEXTBOOK} overflows, and its quality was not compared."] * overflow


def markdown(corner, titles, rows):
    """The lines of a table, from {name of a row: its cells}."""
    lines = [[corner, *titles], ["---", *["---:"] * len(titles)]]
    lines += [[name, *cells] for name, cells in rows.items()]
    return ["| " + " | ".join(line) + " |" for line in lines]


def time_table(results, titles):
    """For results[input][title], a list of runs: the fastest time, as noise only adds to it."""
    figures = {
        name: [
            (min(run.seconds for run in runs[title]), max(run.mebibytes for run in runs[title]))
            for title in titles
        ]
        for name, runs in results.items()
    }
    worst = [tuple(map(max, zip(*column))) for column in zip(*figures.values())]
    rows = {
        name: [f"{seconds:.2f} s, {size:.0f} MiB" for seconds, size in cells]
        for name, cells in {**figures, "**worst**": worst}.items()
    }
    if titles[0] == TEXTBOOK:
        rows["**ratio**"] = [f"{seconds / worst[0][0]:.2f}" for seconds, _ in worst]
    return markdown("shape", titles, rows)


def count_table(counts, titles):
    """For counts[input], the instructions a leg of each program."""
    figures = {**counts, "**worst**": map(max, zip(*counts.values()))}
    rows = {name: [f"{count:,.0f}" for count in cells] for name, cells in figures.items()}
    return markdown("instructions a leg", titles, rows)
