"""What every section needs: timing whole processes, and printing a table."""
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
PASSO = ROOT / "passo"
PROGRAMS = Path(__file__).resolve().parent / "programs"
JDK = os.path.join(os.environ["JAVA_HOME"], "bin/") if "JAVA_HOME" in os.environ else ""

# PYTHONUNBUFFERED and its like would slow a peer down.
ENVIRONMENT = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")} | {"LC_ALL": "C.UTF-8"}


@dataclass(frozen=True)
class Command:
    """It is timed to its end, or until it has printed that text."""
    words: list[str | Path]
    typed: str = ""
    status: int = 0
    until: str = ""


@dataclass(frozen=True)
class Timing:
    seconds: float
    output: str
    peak_bytes: int


@dataclass(frozen=True)
class Bench:
    runs: int
    cpu: bool
    scratch: Path
    baseline: str

    def race(self, *commands: Command) -> list[Timing]:
        """The commands take turns, so that a slow spell of the machine falls on all of them."""
        rounds = [[self.time(command) for command in commands] for _ in range(self.runs)]
        return [Timing(statistics.median(run.seconds for run in runs), runs[0].output,
                       max(run.peak_bytes for run in runs)) for runs in zip(*rounds)]

    def time(self, command: Command) -> Timing:
        typed, printed = self.scratch / "typed", self.scratch / "printed"
        typed.write_text(command.typed)
        with typed.open() as stdin, printed.open("w") as stdout:
            start = time.perf_counter()
            process = subprocess.Popen(command.words, stdin=stdin, stdout=subprocess.PIPE if command.until else stdout,
                                       stderr=subprocess.DEVNULL, env=ENVIRONMENT, text=True)
            seen = None
            for line in process.stdout or []:
                seen = seen or (time.perf_counter() if command.until in line else None)
                stdout.write(line)
            _, status, usage = os.wait4(process.pid, 0)
            elapsed = (seen or time.perf_counter()) - start
        require(os.waitstatus_to_exitcode(status) == command.status, f"{' '.join(map(str, command.words))} failed")
        return Timing(usage.ru_utime + usage.ru_stime if self.cpu else elapsed, printed.read_text(),
                      usage.ru_maxrss * 1024)


@contextmanager
def virtual_display(*server_options: str | Path) -> Iterator[list[str]]:
    """Gives the words that put a command on a display of its own."""
    server = ["Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp", "-noreset", *server_options]
    with subprocess.Popen(server, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as display:
        try:
            yield ["env", f"DISPLAY=:{display.stdout.readline().strip()}"]
        finally:
            display.terminate()


def output_of(words: list[str | Path]) -> str:
    return subprocess.run(words, check=True, text=True, stdout=subprocess.PIPE).stdout.strip()


def require(holds: bool, complaint: str) -> None:
    if not holds:
        sys.exit(f"benchmark: {complaint}")


def heading(*cells: str) -> None:
    row(*cells)
    print("|---" + "|---:" * (len(cells) - 1) + "|")


def row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)
