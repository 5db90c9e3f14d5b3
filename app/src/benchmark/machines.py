"""Passo's MIPS with history on, beside SPIM on the same file."""
import re

from measuring import PASSO, PROGRAMS, Bench, Command, heading, require, row

PROGRAM = PROGRAMS / "mixed.s"
LEAST_INSTRUCTIONS = 30_000_000


def beside_spim(bench: Bench) -> None:
    debugging = Command([PASSO, "debug", PROGRAM], typed="continue\n")
    passo, spim = bench.race(debugging, Command(["spim", "-file", PROGRAM]))
    checksum = spim.output.split()[-1]
    require(checksum in passo.output.split(), "SPIM prints something else")
    instructions = int(re.search(r"at step (\d+)", passo.output)[1])
    require(instructions >= LEAST_INSTRUCTIONS, f"the program has only {instructions} instructions")
    heading("Instructions", "Passo", "SPIM", "Passo / SPIM")
    row(f"{instructions:,}", f"{passo.seconds:.2f} s", f"{spim.seconds:.1f} s", f"{passo.seconds / spim.seconds:.3f}")
