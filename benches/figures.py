"""Compares a benchmark's figures with those recorded beside it, and keeps the manual true to them.

Figures come in groups, as {group: {name: number}}. For every figure, less is better.
"""

import json
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
MANUAL, README = "docs/performance.md", "README.md"
# Another compiler than the recorded one makes other code.
GROWTH_WITH_OTHER_COMPILER = 1.05
# A gain beyond this must be recorded, or the manual would be out of date and the gain could be lost unseen.
UNRECORDED_GAIN = 0.99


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
        return "Rust " + output(self.cargo, "--version").split()[1]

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
            print_group(group, measured, old["figures"])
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


def print_group(group, measured, old):
    print(f"\n{group} ({measured['compiler']})")
    for name, figure in measured["figures"].items():
        change = f"{figure - old[name]:+}" if name in old else "new"
        print(f"{figure:8} {'' if change == '+0' else change:>7}  {name}")


def differences(group, measured, recorded):
    new, old = measured["figures"], recorded["figures"]
    is_same_compiler = measured["compiler"] == recorded["compiler"]
    least, most = (UNRECORDED_GAIN, 1) if is_same_compiler else (0, GROWTH_WITH_OTHER_COMPILER)
    for name in new | old:
        if name not in new or name not in old:
            yield f"{group}: {name} was added or removed; run this script with --update"
        elif new[name] > old[name] * most:
            yield f"{group}: {name} has grown from {old[name]} to {new[name]}"
        elif new[name] < old[name] * least:
            yield f"{group}: {name} has shrunk from {old[name]} to {new[name]}; run this script with --update"
