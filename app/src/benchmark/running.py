"""Whole programs under the debugger, with history on."""
from pathlib import Path
from statistics import geometric_mean

from measuring import PASSO, PROGRAMS, Bench, Command, heading, output_of, require, row

SOURCES = ["calls.cm", "loops.cm", "sieve.cm", "sort.cm", "reals.sc", "printing.cm"]
LUA, LUAJIT, PYTHON = "lua5.4", "luajit", "/usr/bin/python3"


def beside_peers(bench: Bench) -> None:
    versions = [" ".join(output_of(asked).split()[:2]) for asked in ([LUA, "-v"], [LUAJIT, "-v"], [PYTHON, "-V"])]
    heading("Program", "Passo", *(f"÷ {version}" for version in versions), f"÷ gcc {output_of(['gcc', '-dumpversion'])} -O0")
    ratios = []
    for source in (PROGRAMS / name for name in SOURCES):
        passo, *peers = bench.race(
            Command([PASSO, "debug", source], "continue\n"),
            Command([LUA, source.with_suffix(".lua")]),
            Command([LUAJIT, for_luajit(source)]),
            Command([PYTHON, source.with_suffix(".py")]),
            Command([compiled(source, bench.scratch)]),
        )
        between_stops = passo.output.splitlines()[1:-1]
        require(all(peer.output.splitlines() == between_stops for peer in peers), f"{source.stem}: outputs differ")
        ratios.append([passo.seconds / peer.seconds for peer in peers])
        row(source.stem, f"{passo.seconds:.2f} s", *(f"{ratio:.2f}" for ratio in ratios[-1]))
    row("**Geometric mean**", "", *(f"**{geometric_mean(column):.2f}**" for column in zip(*ratios)))


def for_luajit(source: Path) -> Path:
    """LuaJIT is Lua 5.1, so a program that divides integers with // has a version of its own."""
    own = source.with_suffix(".luajit.lua")
    return own if own.exists() else source.with_suffix(".lua")


def compiled(source: Path, scratch: Path) -> Path:
    as_c = ["-include", PROGRAMS / "cminus.h", "-x", "c", source] if source.suffix == ".cm" else [source.with_suffix(".c")]
    output_of(["gcc", "-O0", *as_c, "-o", scratch / source.stem])
    return scratch / source.stem


def with_breakpoints(bench: Bench) -> None:
    """Twenty breakpoints stand in a function that is never called."""
    heading("Program", "No breakpoints", "20 that are not hit", "Ratio")
    ratios = []
    for name in (name for name in SOURCES if name.endswith(".cm")):
        source = bench.scratch / name
        source.write_text("void unused(void) {\n" + "println(0);\n" * 20 + "}\n" + (PROGRAMS / name).read_text())
        breakpoints = "".join(f"break {line}\n" for line in range(2, 22))
        bare, guarded = bench.race(*(Command([PASSO, "debug", source], typed + "continue\n") for typed in ("", breakpoints)))
        require("Breakpoint 20 at line 21" in guarded.output and "has ended" in guarded.output, f"{name} did not end")
        ratios.append(guarded.seconds / bare.seconds)
        row(source.stem, f"{bare.seconds:.2f} s", f"{guarded.seconds:.2f} s", f"{ratios[-1]:.2f}")
    row("**Geometric mean**", "", "", f"**{geometric_mean(ratios):.2f}**")
