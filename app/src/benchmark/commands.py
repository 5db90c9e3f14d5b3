"""Every verb and main format on a classroom input and on one ten times as large, and the costliest requests."""
import random
from pathlib import Path

import grading
from measuring import PASSO, Bench, Command, heading, require, row

SCALES = (1, 10)

# One call takes about 130 steps.
FUNCTION = """\
int sortNUMBER(int a[], int n) {
    int i; int j; int x; int moves;
    moves = 0;
    i = 1;
    while (i < n) {
        x = a[i];
        j = i;
        while (j > 0) {
            if (a[j - 1] > x) { a[j] = a[j - 1]; moves = moves + 1; }
            else { a[j] = x; return moves + NUMBER; }
            j = j - 1;
        }
        a[j] = x;
        i = i + 1;
    }
    return moves;
}
"""

# 40 productions with a dangling else. Each copy has its own nonterminals, under the keyword of its module.
GRAMMAR = """\
unit -> module# decls#
decls# -> decls# decl# | decl#
decl# -> type# id ; | type# id ( params# ) block#
type# -> int | void
params# -> params# , type# id | type# id
block# -> { stmts# }
stmts# -> stmts# stmt# | ε
stmt# -> expr# ; | block# | if ( expr# ) stmt# | if ( expr# ) stmt# else stmt#
stmt# -> while ( expr# ) stmt# | return ; | return expr# ;
expr# -> var# = expr# | test#
var# -> id | id [ expr# ]
test# -> sum# < sum# | sum# == sum# | sum#
sum# -> sum# + term# | sum# - term# | term#
term# -> term# * atom# | term# / atom# | atom#
atom# -> ( expr# ) | - atom# | var# | num | id ( ) | id ( args# )
args# -> args# , expr# | expr#
"""


def create_program(function_count: int) -> str:
    functions = "".join(FUNCTION.replace("NUMBER", str(index)) for index in range(function_count))
    calls = "".join(f"    fill(v, 6); println(sort{index}(v, 6));\n" for index in range(function_count))
    fill = "void fill(int a[], int n) { int i; i = 0; while (i < n) { a[i] = n - i; i = i + 1; } }\n"
    return f"{fill}{functions}void main(void) {{\n    int v[6];\n{calls}}}\n"


def create_grammar(copy_count: int) -> str:
    return "".join(GRAMMAR.replace("#", str(index)) for index in range(copy_count))


def create_regex(word_count: int) -> str:
    generator = random.Random(1)
    words = ["".join(generator.choices("abcdefghilmnoprstu", k=generator.randint(3, 8))) for _ in range(word_count)]
    return "|".join([*words, r"[0-9]+(\.[0-9]+)?"])


def write_file(path: Path, text: str) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path


def create_commands(directory: Path, scale: int) -> dict[str, Command]:
    """Writes the inputs of one scale into directory, and returns each command by its label."""
    program = write_file(directory / "program.cm", create_program(10 * scale))
    grammar = write_file(directory / "grammar.bnf", create_grammar(scale))
    for test in range(3):
        write_file(directory / f"tests/{test}.in", f"2 9 {test}")
        write_file(directory / f"tests/{test}.out", f"{test}\n9\n")
    submissions = [write_file(directory / f"class/{student}.cm", grading.SOLUTION.replace("NUMBER", str(student)))
                   for student in range(20 * scale)]
    for case in range(20 * scale):
        for extension in ("in", "out"):
            write_file(directory / f"cases/{case}.{extension}", grading.SOLUTION)

    labels_by_input = {
        program: ["run", "check", "tokens", "tokens --format json", "ast", "ast --format json", "ast --format svg",
                  *(f"build --target {target}" for target in ("bytecode", "tac", "c", "llvm", "mips")),
                  "export --format html", "export --format run", "diagram flow", "diagram flow --format dot"],
        grammar: ["grammar", "grammar --method ll1", "grammar --method lr1", "grammar --rewrite left-recursion",
                  *(f"grammar --format {name}" for name in ("json", "latex", "dot", "svg"))],
        create_regex(12 * scale): ["regex", "regex --stage nfa", "regex --format svg"],
    }
    commands = {label: Command([PASSO, *label.split(), argument])
                for argument, labels in labels_by_input.items() for label in labels}
    commands["debug"] = Command([PASSO, "debug", program], typed="step\n" * 50 * scale + "reverse-step\n" * 10 * scale)
    commands["grade"] = Command([PASSO, "grade", "--tests", directory / "tests", *submissions])
    commands["test-compiler"] = Command([PASSO, "test-compiler", "--tests", directory / "cases", "--", "cat"])
    return commands


def measure_scaling(bench: Bench) -> None:
    small, large = (create_commands(bench.scratch / str(scale), scale) for scale in SCALES)
    timings = bench.race(*(commands[label] for label in small for commands in (small, large)))
    baseline = timings[0].seconds
    heading("Command", "Classroom input", "÷ `run`", "Ten times as large", "÷ classroom")
    for label, first, second in zip(small, timings[0::2], timings[1::2]):
        row(f"`{label}`", f"{first.seconds:.2f} s", f"{first.seconds / baseline:.1f}",
            f"{second.seconds:.2f} s", f"{second.seconds / first.seconds:.1f}")


def measure_costly_requests(bench: Bench) -> None:
    def create_levels(level_count: int) -> str:
        levels = "".join(f"E{level} -> E{level} op{level} E{level + 1} | E{level + 1}\n" for level in range(level_count))
        return f"{levels}E{level_count} -> id | ( E0 )\n"

    expressions = write_file(bench.scratch / "expressions.bnf", create_levels(15))
    deep = write_file(bench.scratch / "deep.bnf", create_levels(299))
    ambiguous_text = create_grammar(6) + "".join(f"sum{index} -> sum{index} + sum{index}\n" for index in range(6))
    ambiguous = write_file(bench.scratch / "ambiguous.bnf", ambiguous_text)
    program = write_file(bench.scratch / "steps.cm", create_program(8))
    report = bench.scratch / "report.dot"
    # Each request is followed by the command that it is compared with.
    pairs = [
        ("`grammar --method lr0`, 15 precedence levels", ["grammar", expressions, "--method", "lr0"],
         "`--method lalr`", ["grammar", expressions, "--method", "lalr"]),
        ("`grammar`, ambiguous, 250 productions", ["grammar", ambiguous],
         "`--format csv`, which has no search", ["grammar", ambiguous, "--method", "lalr", "--format", "csv"]),
        ("`export --format run`, 1,000 steps", ["export", program, "--format", "run"], "`run`", ["run", program]),
        ("`grammar --format dot`, 600 productions", ["grammar", deep, "--method", "lalr", "--format", "dot", "-o", report],
         "`--format json`", ["grammar", deep, "--method", "lalr", "--format", "json"]),
    ]
    heading("Request", "Time", "Peak memory", "Compared with", "Time ratio", "Memory ratio")
    for label, arguments, peer_label, peer_arguments in pairs:
        timing, peer = bench.race(Command([PASSO, *arguments]), Command([PASSO, *peer_arguments]))
        row(label, f"{timing.seconds:.2f} s", f"{timing.peak_bytes / 2**20:.0f} MB", peer_label,
            f"{timing.seconds / peer.seconds:.1f}", f"{timing.peak_bytes / peer.peak_bytes:.1f}")
    require(report.stat().st_size > 2**20, "the DOT report is smaller than 1 MB")
    print(f"\nThe DOT report has {report.stat().st_size / 2**20:.0f} MB.")


def measure_commands(bench: Bench) -> None:
    measure_scaling(bench)
    print()
    measure_costly_requests(bench)
