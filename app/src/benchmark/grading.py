"""A class of 300, of whom some went wrong in each of the usual ways."""
import random

from measuring import PASSO, Bench, Command, heading, require, row

SOLUTION = """\
/* Student NUMBER sorts the numbers that are read. */
int numbers[200];

void insert(int a[], int n, int x) {
    while (n > 0) {
        if (a[n - 1] <= x) { a[n] = x; return; }
        a[n] = a[n - 1];
        n = n - 1;
    }
    a[0] = x;
}

void main(void) {
    int count; int i;
    count = input();
    i = 0;
    while (i < count) { insert(numbers, i, input()); i = i + 1; }
    i = 0;
    while (i < count) { println(numbers[i]); i = i + 1; }
}
"""

# How many students replaced what by what: endless loops, endless output, a fault, a syntax error, a wrong order.
MISTAKES = [
    (3, "n = n - 1;", ""),
    (3, "println(numbers[i]); i = i + 1;", "println(numbers[i]);"),
    (12, "n > 0", "n >= 0"),
    (12, "count = input();", "count = input()"),
    (30, "<= x", ">= x"),
]


def a_class(bench: Bench) -> None:
    numbers = random.Random(1)
    for test in range(1, 11):
        values = [numbers.randrange(1000) for _ in range(20 * test)]
        (bench.scratch / f"{test}.in").write_text(" ".join(map(str, [len(values), *values])))
        (bench.scratch / f"{test}.out").write_text("".join(f"{value}\n" for value in sorted(values)))
    wrong = [SOLUTION.replace(right, mistake) for students, right, mistake in MISTAKES for _ in range(students)]
    files = []
    for student, text in enumerate(wrong + [SOLUTION] * (300 - len(wrong))):
        files.append(bench.scratch / f"{student}.cm")
        files[-1].write_text(text.replace("NUMBER", str(student)))
    (graded,) = bench.race(Command([PASSO, "grade", "--tests", bench.scratch, *files], status=1))
    require(graded.output.endswith(f"{300 - len(wrong)} of 300\n"), "the wrong programs passed")
    heading("Submissions", "Tests", "Time")
    row(f"300, of which {len(wrong)} fail and 6 never end", "10", f"{graded.seconds:.1f} s")
