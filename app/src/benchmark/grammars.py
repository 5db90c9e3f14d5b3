"""A grammar's LALR table following an edit in Passo's window, beside Bison on the same file."""
import json
import re
import statistics

from checkout import Checkout
from measuring import PASSO, PROGRAMS, ROOT, Bench, Command, heading, require, row, virtual_display

GRAMMAR = PROGRAMS / "language.y"


def beside_bison(bench: Bench) -> None:
    result = json.loads(bench.time(Command([PASSO, "grammar", GRAMMAR, "--method", "lalr", "--format", "json"])).output)
    states = result["methods"]["lalr"]["states"]
    bison = ["bison", "-o", bench.scratch / "parser.c", GRAMMAR]
    bench.time(Command([*bison, "--verbose"]))
    report = (bench.scratch / "parser.output").read_text()
    require(len(re.findall(r"(?m)^State \d+$", report)) == states + 1, "Bison has other states")

    peer, first, later = [], [], []
    with virtual_display() as on_display:
        java = Checkout(ROOT, on_display).compile_driver(bench, "Typing.java", "GrammarTyping.java")
        for _ in range(bench.runs):
            peer += [bench.time(Command(bison)).seconds * 1000 for _ in range(5)]
            times = bench.time(Command([*java, "GrammarTyping", GRAMMAR, str(states), bench.scratch])).output.split()
            first.append(float(times[0]))
            later.append(float(times[1]))
    whole = statistics.median(peer)
    cells = [cell for time in map(statistics.median, (first, later)) for cell in (f"{time:.0f} ms", f"{time / whole:.2f}")]
    heading("Productions", "States", "Bison", "First edit", "÷ Bison", "Any edit", "÷ Bison")
    row(str(len(result["productions"])), str(states), f"{whole:.0f} ms", *cells)
