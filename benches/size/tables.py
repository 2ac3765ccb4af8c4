"""Prints a benchmark's tables, and compares them with those recorded in docs/performance.md."""

import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CARGO = ROOT / ".ci/cross-cargo"
PAGE = ROOT / "docs/performance.md"
# Another compiler than the page's makes other code.
SLACK_FOR_OTHER_COMPILERS = 1.05


def output(*command, cwd=None):
    return subprocess.run(command, cwd=cwd, check=True, text=True, stdout=subprocess.PIPE).stdout


def build(crate, *options):
    """Builds the programs of a crate, and returns the directory that holds them."""
    output(CARGO, "build", "--quiet", "--locked", "--release", "--target-dir", "target", *options, cwd=crate)
    return crate / "target/thumbv6m-none-eabi/release"


def add_update_option(parser):
    parser.add_argument("--update", action="store_true", help="record the new figures in docs/performance.md")


def markdown(*rows):
    return "".join(f"| {' | '.join(map(str, row))} |\n" for row in rows)


class Report:
    """The tables of one run, and the problems that it found."""

    def __init__(self, update):
        self.update = update
        self.page = PAGE.read_text(encoding="utf-8")
        self.problems = []
        compiler = "Rust " + output(CARGO, "--version").split()[1]
        print(compiler)
        self.slack = 1 if compiler in self.page else SLACK_FOR_OTHER_COMPILERS
        if update and compiler not in self.page:
            sys.exit(f"error: docs/performance.md is not for {compiler}; change its compiler first")

    def table(self, heading, rows, depends_on_compiler=True):
        """Prints a table, then checks or records it.

        The first cell of a row is its label. A label in bold marks a row about this crate, and each
        `int` in such a row is a figure that must not grow.
        """
        top = markdown(heading, ["---"] * len(heading))
        print("\n" + top + markdown(*rows), end="")
        recorded = re.search(re.escape(top) + r"((?:\|.*\n)*)", self.page)
        if not recorded:
            self.problems.append(f"docs/performance.md has no table that starts with\n{top}")
        elif self.update:
            self.page = self.page[: recorded.start(1)] + markdown(*rows) + self.page[recorded.end(1) :]
        else:
            old_rows = [[cell.strip() for cell in line.split("|")[1:-1]] for line in recorded[1].splitlines()]
            old_rows = {row[0]: row for row in old_rows}
            slack = self.slack if depends_on_compiler else 1
            for row in rows:
                if row[0].startswith("**"):
                    self.problems += growth(heading, row, old_rows.get(row[0]), slack)

    def finish(self):
        """Exits, with an error if there was a problem. Only a run with none changes the page."""
        if self.update and not self.problems:
            PAGE.write_text(self.page, encoding="utf-8")
        sys.exit("\n".join(f"error: {problem}" for problem in self.problems) or 0)


def growth(heading, row, old_row, slack):
    if not old_row:
        return [f"{row[0]} is not in docs/performance.md; run this script with --update"]
    return [
        f"{row[0]}: {column} is {new}, and docs/performance.md has {old}"
        for column, new, old in zip(heading, row, old_row)
        if isinstance(new, int) and new > int(old) * slack
    ]
