"""Each view's first appearance in the window, for a classroom input and for one ten times as large."""
from statistics import median

from checkout import Checkout
from commands import SCALES, create_grammar, create_program, create_regex, write_file
from measuring import ROOT, Bench, Command, heading, row, virtual_display

GRACE_LOOP = "i = 0; while (i < 3) do total = total + i * NUMBER; i = i + 1; endwhile\n"
MIPS_FUNCTION = "fNUMBER: addi $sp, $sp, -4\nsw $ra, 0($sp)\naddi $v0, $a0, NUMBER\nlw $ra, 0($sp)\naddi $sp, $sp, 4\njr $ra\n"


def repeat_numbered(template: str, count: int) -> str:
    return "".join(template.replace("NUMBER", str(index)) for index in range(count))


def create_documents(scale: int) -> dict[str, str]:
    """Returns each text by its file name. A later document contributes only the views that no earlier one has."""
    calls = repeat_numbered("jal fNUMBER\n", 15 * scale)
    return {
        "program.cm": create_program(10 * scale),
        "program.grace": f"program int i, total; total = 0;\n{repeat_numbered(GRACE_LOOP, 3 * scale)}output total; end\n",
        "program.s": f"main:\n{calls}li $v0, 10\nsyscall\n{repeat_numbered(MIPS_FUNCTION, 15 * scale)}",
        "program.asm": repeat_numbered("lNUMBER LV /1\n", 50 * scale) + "end HM end\n",
        "grammar.bnf": create_grammar(scale),
        "words.regex": create_regex(12 * scale),
    }


def measure_views(bench: Bench) -> None:
    milliseconds: dict[str, dict[int, list[float]]] = {}
    with virtual_display() as on_display:
        java = Checkout(ROOT, on_display).compile_driver(bench, "FirstViews.java")
        for run in range(min(3, bench.runs)):
            for scale in SCALES:
                files = [write_file(bench.scratch / f"{scale}/{name}", text) for name, text in create_documents(scale).items()]
                command = Command([*java, "passo.app.window.FirstViews", bench.scratch / f"settings-{run}-{scale}", *files])
                for line in bench.time(command).output.splitlines():
                    label, time = line.rsplit(" ", 1)
                    milliseconds.setdefault(label, {}).setdefault(scale, []).append(float(time))
    heading("View", "Classroom input", "Ten times as large", "÷ classroom")
    for label, by_scale in milliseconds.items():
        small, large = (median(by_scale[scale]) for scale in SCALES)
        row(label, f"{small:.0f} ms", f"{large:.0f} ms", f"{large / small:.1f}")
