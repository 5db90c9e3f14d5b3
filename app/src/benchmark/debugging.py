"""Single commands of `passo debug`, each timed from being typed to being answered."""
import random
import re
import statistics
import subprocess
import time
from pathlib import Path

from measuring import ENVIRONMENT, PASSO, PROGRAMS, Bench, heading, require, row

ENDLESS = PROGRAMS / "endless.cm"
BILLION = 1_000_000_000


class Debugger:
    def __init__(self) -> None:
        self.process = subprocess.Popen(
            [PASSO, "debug", ENDLESS], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, env=ENVIRONMENT
        )
        self.next_stop()

    def __enter__(self) -> "Debugger":
        return self

    def __exit__(self, *failure: object) -> None:
        self.process.kill()
        self.process.wait()

    def type(self, command: str) -> None:
        print(command, file=self.process.stdin, flush=True)

    def next_stop(self) -> None:
        require(any(line.startswith(str(ENDLESS)) for line in self.process.stdout), "the debugger ended")

    def seconds_of(self, move: str) -> float:
        start = time.perf_counter()
        self.type(move)
        self.next_stop()
        return time.perf_counter() - start

    def value_of(self, name: str) -> int:
        self.type(f"print {name}")
        return int(next(line for line in self.process.stdout if line.startswith(f"{name} = ")).split()[2])

    def peak_megabytes(self) -> int:
        return int(re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{self.process.pid}/status").read_text())[1]) // 1024


def conditions(bench: Bench) -> None:
    """The breakpoint is in the inner loop, and 250 passes over the array reach it 50 million times."""
    forward, backward = [], []
    for _ in range(bench.runs):
        with Debugger() as debugger:
            debugger.type("break 10 if pass == 250")
            forward.append(debugger.seconds_of("continue"))
            require(debugger.value_of("pass") == 250, "the run stopped in the wrong place")
            debugger.type("delete\nbreak 10 if pass + i == 0")
            backward.append(debugger.seconds_of("reverse-continue"))
            require(debugger.value_of("pass") == 0, "the run back stopped in the wrong place")
    heading("50 million evaluations", "Time")
    row("Forward", f"{statistics.median(forward):.1f} s")
    row("Backward", f"{statistics.median(backward):.1f} s")


def history(_: Bench) -> None:
    heading("Instructions run", "Step back: median", "worst", "Jump: median", "worst", "Peak memory")
    places = random.Random(1)
    with Debugger() as debugger:
        for end in (BILLION, 30 * BILLION):
            debugger.seconds_of(f"goto {end}")
            steps = [debugger.seconds_of("reverse-step") for _ in range(10)]
            jumps = []
            for _ in range(20):
                jumps.append(debugger.seconds_of(f"goto {places.randrange(end)}"))
                steps.append(debugger.seconds_of("reverse-step"))
            times = (summary(each) for each in (steps, jumps) for summary in (statistics.median, max))
            row(f"{end // BILLION} billion", *(f"{1000 * seconds:.0f} ms" for seconds in times), f"{debugger.peak_megabytes()} MB")
