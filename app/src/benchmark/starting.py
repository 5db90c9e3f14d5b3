"""Opening Passo's window, beside Thonny's and beside a bare window on the same JVM."""
from pathlib import Path
from statistics import median

from checkout import EXAMPLE, Checkout
from measuring import JDK, PROGRAMS, ROOT, Bench, heading, output_of, row, virtual_display
from screen import time_until_still

# This skips Thonny's first-run dialog, and gives its window the size of Passo's.
THONNY_CONFIGURATION = "[general]\nsingle_instance = False\n[layout]\nwidth = 1330\nheight = 710\nleft = 0\ntop = 0\n"


def measure_start_up(bench: Bench) -> None:
    with virtual_display("-fbdir", bench.scratch) as on_display:
        passo = Checkout(ROOT, on_display)
        bare_window = create_bare_window(bench, passo)
        thonny = create_thonny_command(bench, on_display)
        rounds = [
            [time_until_still(command, bench.scratch / "Xvfb_screen0") for command in (
                thonny,
                bare_window,
                passo.create_launch_command(bench.scratch / f"file-{run}", EXAMPLE, exit_when_ready=False),
                passo.create_launch_command(bench.scratch / f"page-{run}", exit_when_ready=False))]
            for run in range(bench.runs)
        ]
    seconds = [median(column) for column in zip(*rounds)]
    labels = [f"Thonny {output_of(['dpkg-query', '-W', '-f=${source:Upstream-Version}', 'thonny'])}, with a file",
              "Bare window: an empty editor in the theme", "Passo, with a file", "Passo's start page"]
    heading("Window", "Time", "÷ Thonny", "÷ bare window")
    for label, time in zip(labels, seconds):
        row(label, f"{time:.2f} s", f"{time / seconds[0]:.2f}", f"{time / seconds[1]:.2f}")


def create_thonny_command(bench: Bench, on_display: list[str]) -> list:
    user_directory = bench.scratch / "thonny"
    user_directory.mkdir()
    (user_directory / "configuration.ini").write_text(THONNY_CONFIGURATION)
    return [*on_display, f"THONNY_USER_DIR={user_directory}", "thonny", PROGRAMS / "sort.py"]


def create_bare_window(bench: Bench, passo: Checkout) -> list:
    """It has Passo's libraries and JVM options, and an AOT cache of its own."""
    passo_jar, jar, cache = ROOT / "app/target/passo.jar", bench.scratch / "bare.jar", bench.scratch / "bare.aot"
    options = [option for option in passo.read_window_options(bench) if not option.startswith("-XX:AOTCache=")]
    classes: Path = bench.scratch / "bare"
    output_of([JDK + "javac", "-cp", passo_jar, "-d", classes, PROGRAMS / "BareWindow.java"])
    output_of([JDK + "jar", "cf", jar, "-C", classes, "."])
    java = [*passo.on_display, JDK + "java", *options, "-cp", f"{passo_jar}:{jar}"]
    output_of([*java, f"-XX:AOTCacheOutput={cache}", "BareWindow", "train"])
    return [*java, "-XX:AOTMode=on", f"-XX:AOTCache={cache}", "BareWindow"]
