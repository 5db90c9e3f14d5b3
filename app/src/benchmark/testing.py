"""Passo's own share of the time that testing a compiler takes, beside the shell loop that students write."""
import grading
from measuring import PASSO, Bench, Command, heading, require, row

CASES = 500
LOOP = 'for source in "$0"/*.in; do cat < "$source" | diff - "${source%.in}.out" || exit; done'


def beside_a_shell_loop(bench: Bench) -> None:
    folder = bench.scratch / "cases"
    folder.mkdir()
    for case in range(CASES):
        for extension in ("in", "out"):
            (folder / f"{case}.{extension}").write_text(grading.SOLUTION.replace("NUMBER", str(case)))
    verb = [PASSO, "test-compiler", "--locale", "en"]
    loop, streams, files, generated = bench.race(
        Command(["sh", "-c", LOOP, folder]),
        Command([*verb, "--tests", folder, "--", "cat"]),
        Command([*verb, "--tests", folder, "--", "cp", "{in}", "{out}"]),
        Command([*verb, "--generate", str(CASES), "--lang", "cminus", "--", "cat"], status=1))
    require(all(run.output.endswith(f"{CASES} of {CASES}\n") for run in (streams, files)), "a copy did not pass")
    heading(f"{CASES} cases, and a compiler that only copies", "Time", "÷ shell loop")
    for name, run in [("A shell loop with `cat` and `diff`, which has no limits", loop),
                      ("`--tests`, with `cat`", streams),
                      ("`--tests`, with `cp {in} {out}`", files),
                      ("`--generate`, where every case fails and is shrunk", generated)]:
        row(name, f"{run.seconds:.1f} s", f"{run.seconds / loop.seconds:.1f}")
