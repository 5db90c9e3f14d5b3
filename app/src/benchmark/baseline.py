"""This checkout beside an earlier revision, each started by its own launcher on the same Java."""
from statistics import median

import stepping
from checkout import EXAMPLE, Checkout, clone_revision
from measuring import PROGRAMS, ROOT, Bench, Command, heading, require, row, virtual_display
from running import SOURCES


def compare_with_revision(bench: Bench) -> None:
    small_program = bench.scratch / "small.cm"
    small_program.write_text((PROGRAMS / "calls.cm").read_text().replace("35", "10"))
    with virtual_display() as on_display:
        checkouts = [Checkout(ROOT, on_display), clone_revision(bench, bench.baseline, on_display)]
        drivers = [checkout.compile_driver(bench, "Stepping.java") for checkout in checkouts]
        heading("What is timed", "Time", f"÷ {bench.baseline}", "Peak memory", f"÷ {bench.baseline}")
        for label, files in (("The window, with a file", [EXAMPLE]), ("The start page", [])):
            compare_commands(bench, label, [
                Command(checkout.create_launch_command(bench.scratch / f"settings-{index}-{len(files)}", *files), until="ready")
                for index, checkout in enumerate(checkouts)])
        compare_commands(bench, "`passo run` of `fib(10)`",
                         [Command([checkout.launcher, "run", small_program]) for checkout in checkouts])
        for name in SOURCES:
            compare_commands(bench, f"`running`: {name.split('.')[0]}",
                             [Command([checkout.launcher, "debug", PROGRAMS / name], "continue\n") for checkout in checkouts])
        rounds = [[stepping.measure_steps(bench, driver, stepping.SORT, 0) for driver in drivers]
                  for _ in range(min(3, bench.runs))]
        current, earlier = ([median(figure) for figure in zip(*runs)] for runs in zip(*rounds))
        for index, label in enumerate(["step, median", "step, worst", "step back, median", "step back, worst"]):
            row(f"`stepping`: {label}", f"{current[index]:.0f} ms", f"{current[index] / earlier[index]:.2f}",
                f"{current[-1]:.0f} MB", f"{current[-1] / earlier[-1]:.2f}")


def compare_commands(bench: Bench, label: str, commands: list[Command]) -> None:
    current, earlier = bench.race(*commands)
    require(current.output == earlier.output, f"{label}: the outputs differ")
    row(label, f"{current.seconds:.2f} s", f"{current.seconds / earlier.seconds:.2f}",
        f"{current.peak_bytes / 2**20:.0f} MB", f"{current.peak_bytes / earlier.peak_bytes:.2f}")
