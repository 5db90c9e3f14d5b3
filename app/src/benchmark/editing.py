"""Typing in Passo's window, beside a bare text area of the same library."""
from checkout import Checkout
from measuring import ROOT, Bench, Command, heading, row, virtual_display


def keystrokes(bench: Bench) -> None:
    heading("Lines", "First keystrokes", "÷ bare", "Later keystrokes", "÷ bare", "Analysis", "Analysis and marks")
    with virtual_display() as on_display:
        java = Checkout(ROOT, on_display).compile_driver(bench, "Typing.java")
        for lines in (2_000, 20_000):
            bare, passo = (
                [float(figure) for figure in bench.time(Command([*java, "Typing", editor, str(lines), bench.scratch])).output.split()]
                for editor in ("bare", "passo")
            )
            keys = [cell for ours, theirs in zip(passo, bare) for cell in (f"{ours:.1f} ms", f"{ours / theirs:.2f}")]
            row(f"{lines:,}", *keys, *(f"{time:.0f} ms" for time in passo[2:]))
