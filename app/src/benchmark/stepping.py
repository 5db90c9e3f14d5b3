"""Single steps in Passo's window, with everything that is drawn of them, while it runs ahead."""
from statistics import median

from checkout import Checkout
from measuring import PROGRAMS, ROOT, Bench, Command, heading, row, virtual_display

SORT = """int v[100];
void sort(int a[], int n) { int i; int j; int held;
    i = 1;
    while (i < n) {
        held = a[i]; j = i;
        while (j > 0) { if (a[j - 1] > held) { a[j] = a[j - 1]; a[j - 1] = held; } j = j - 1; }
        i = i + 1; } }
void main(void) { int k;
    while (1) {
        k = 0;
        while (k < 100) { v[k] = 100 - k; k = k + 1; }
        sort(v, 100); } }
"""
FIBONACCI = """int fib(int n) { if (n < 2) return n; return fib(n - 1) + fib(n - 2); }
void main(void) { println(fib(25)); }
"""


def measure_steps(bench: Bench, java: list, program: str, run_seconds: int) -> list[float]:
    """Returns the figures that Stepping.java prints."""
    file = bench.scratch / "stepped.cm"
    file.write_text(program)
    return [float(figure) for figure in bench.time(Command([*java, "Stepping", file, bench.scratch, str(run_seconds)])).output.split()]


def in_the_window(bench: Bench) -> None:
    endless = (PROGRAMS / "endless.cm").read_text()
    cases = [
        ("`fib(25)`, from its start", FIBONACCI, 0),
        ("An endless sort of 100 numbers, from its start", SORT, 0),
        ("The same, after running for a second", SORT, 1),
        ("The loop of `history`, after a second", endless, 1),
        ("The same, after 20 seconds", endless, 20),
        ("The same over 3,000,000 elements, after a second", endless.replace("200000", "3000000"), 1),
    ]
    heading("Program", "Step: median", "worst", "Step back: median", "worst", "Peak memory")
    with virtual_display() as on_display:
        java = Checkout(ROOT, on_display).compile_driver(bench, "Stepping.java")
        for title, text, seconds in cases:
            runs = [measure_steps(bench, java, text, seconds) for _ in range(min(3, bench.runs))]
            *times, megabytes = map(median, zip(*runs))
            row(title, *(f"{time:.0f} ms" for time in times), f"{megabytes:.0f} MB")
