"""Compares a benchmark's figures with those recorded beside it, and keeps the manual true to them.

Figures come in groups, as {group: {name: number}}. For every figure, less is better.

With the recorded compiler, a figure must stay near its record. That holds for a gain too, which could otherwise be
lost again unseen. Another compiler makes other code, so its figures are only printed. The manual is compared with the
record and not with the run, so that check holds with any compiler.
"""

import json
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
MANUAL, README = "docs/performance.md", "README.md"
# How far a figure may be from its record. A small one may always move by 8, which is one step of the stack.
TOLERANCE, LEAST_TOLERANCE = 0.02, 8


def output(*command, cwd=None):
    done = subprocess.run(command, cwd=cwd, text=True, stdout=subprocess.PIPE)
    if done.returncode:
        sys.exit(f"error: {' '.join(map(str, command))} failed")
    return done.stdout


class Processor:
    def __init__(self, name, cargo, target, target_directory, suffix=""):
        self.name, self.cargo, self.target, self.suffix = name, ROOT / cargo, target, suffix
        self.target_directory = ROOT / target_directory

    def compiler(self):
        return output(self.cargo, "--compiler").strip()

    def build(self, crate, programs, *options):
        """Builds programs of a crate, and returns the file of each."""
        options += "--target", self.target, "--target-dir", self.target_directory, *(f"--bin={it}" for it in programs)
        output(self.cargo, "build", "--quiet", "--locked", "--release", *options, cwd=crate)
        return {it: self.target_directory / self.target / "release" / (it + self.suffix) for it in programs}


def cortex_m0(benchmark):
    # Each benchmark has a directory of its own, because their programs have the same names.
    return Processor("Cortex-M0", ".ci/cross-cargo", "thumbv6m-none-eabi", f"target/{benchmark}")


def add_update_option(parser):
    parser.add_argument("--update", action="store_true", help="record the figures here and in the manual")


class Report:
    """The figures of one run, and the problems that it found."""

    def __init__(self, directory):
        self.file = directory / "figures.json"
        self.groups = {}
        self.problems = []

    def add(self, group, compiler, figures):
        self.groups[group] = {"compiler": compiler, "figures": figures}

    def finish(self, update, manual_tables):
        """Checks or records the figures. Only a run with no problem changes a file.

        `manual_tables` turns figures into pairs of a page and a table, which is a list of rows with its heading first.
        """
        recorded = json.loads(self.file.read_text(encoding="utf-8"))
        for group, measured in self.groups.items():
            old = recorded.get(group, {"compiler": None, "figures": {}})
            print_group(group, measured, old)
            if not update:
                self.problems += differences(group, measured, old)
        self.exit_on_problems()

        shown = self.groups if update else recorded
        figures = {group: it["figures"] for group, it in shown.items()}
        old_pages = {name: (ROOT / name).read_text(encoding="utf-8") for name in (MANUAL, README)}
        pages = dict(old_pages)
        for name, table in manual_tables(figures):
            pages[name] = self.with_table(name, pages[name], table)
        for compiler in {it["compiler"] for it in shown.values()}:
            if compiler not in pages[MANUAL]:
                self.problems.append(f"{MANUAL} must name {compiler}")

        changed = [name for name in pages if pages[name] != old_pages[name]]
        if not update:
            self.problems += [f"{name} differs from figures.json; run this script with --update" for name in changed]
        elif not self.problems:
            self.file.write_text(json.dumps(self.groups, indent=2) + "\n", encoding="utf-8")
            for name in changed:
                (ROOT / name).write_text(pages[name], encoding="utf-8")
        self.exit_on_problems()

    def exit_on_problems(self):
        if self.problems:
            sys.exit("\n".join(f"error: {problem}" for problem in self.problems))

    def with_table(self, name, page, table):
        """Replaces the table in `page` that has the same heading."""
        heading, *rows = table
        top = markdown(heading, ["---"] * len(heading))
        page, count = re.subn(re.escape(top) + r"(\|.*\n)*", lambda _: top + markdown(*rows), page)
        if count != 1:
            self.problems.append(f"{name} must have one table that starts with\n{top}")
        return page


def markdown(*rows):
    return "".join(f"| {' | '.join(map(str, row))} |\n" for row in rows)


def print_group(group, measured, recorded):
    print(f"\n{group} ({measured['compiler']})")
    old = recorded["figures"]
    if old and measured["compiler"] != recorded["compiler"]:
        print(f"The record was made with {recorded['compiler']}, so these changes are not checked.")
    for name, figure in measured["figures"].items():
        change = f"{figure - old[name]:+}" if name in old else "new"
        print(f"{figure:8} {'' if change == '+0' else change:>7}  {name}")


def differences(group, measured, recorded):
    new, old = measured["figures"], recorded["figures"]
    is_same_compiler = measured["compiler"] == recorded["compiler"]
    for name in new | old:
        if name not in new or name not in old:
            yield f"{group}: {name} was added or removed; run this script with --update"
        elif not is_same_compiler or abs(new[name] - old[name]) <= max(old[name] * TOLERANCE, LEAST_TOLERANCE):
            continue
        elif new[name] > old[name]:
            yield f"{group}: {name} has grown from {old[name]} to {new[name]}"
        else:
            yield f"{group}: {name} has shrunk from {old[name]} to {new[name]}; run this script with --update"
