"""A built clone of Passo, and the way its launcher starts the window."""
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

from measuring import ENVIRONMENT, JDK, ROOT, Bench, output_of, require

EXAMPLE = ROOT / "resources/src/main/resources/passo/examples/en/cminus/selection-sort.cm"


@dataclass(frozen=True)
class Checkout:
    root: Path
    on_display: list[str]

    @property
    def launcher(self) -> Path:
        return self.root / "passo"

    def create_launch_command(self, settings_directory: Path, *files: Path, exit_when_ready: bool = True) -> list:
        exit_option = ["JDK_JAVA_OPTIONS=-Dpasso.exitWhenReady=true"] if exit_when_ready else []
        return [*self.on_display, f"PASSO_HOME={settings_directory}", *exit_option, self.launcher, *files]

    def read_window_options(self, bench: Bench) -> list[str]:
        """Opens the window, which creates any missing cache, and returns the options that its JVM was given."""
        command = self.create_launch_command(bench.scratch / "options", EXAMPLE)
        arguments: list[str] = []
        with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, env=ENVIRONMENT) as process:
            while "passo.app.Main" not in arguments:
                require(process.poll() is None, f"{self.launcher} did not open the window")
                arguments = Path(f"/proc/{process.pid}/cmdline").read_text().split("\0")
                time.sleep(0.01)
        return arguments[1:arguments.index("passo.app.Main")]

    def compile_driver(self, bench: Bench, *source_names: str) -> list:
        """Compiles these benchmark programs, and returns a java command that runs them with the window's options."""
        jar, classes = self.root / "app/target/passo.jar", bench.scratch / f"{self.root.name}-classes"
        sources = [self.root / "app/src/benchmark/programs" / name for name in source_names]
        output_of([JDK + "javac", "-cp", jar, "-d", classes, *sources])
        return [*self.on_display, JDK + "java", *self.read_window_options(bench), "-cp", f"{jar}:{classes}"]


def clone_revision(bench: Bench, revision: str, on_display: list[str]) -> Checkout:
    """Returns a clone of revision, once it is built and its launcher has finished any work in the background."""
    checkout = Checkout(bench.scratch / "baseline", on_display)
    output_of(["git", "clone", "-q", "--no-checkout", ROOT, checkout.root])
    output_of(["git", "-C", checkout.root, "checkout", "-q", "--detach", revision])
    # Background processes inherit descriptor 3, so the pipe stays open until the last of them has exited.
    command = checkout.create_launch_command(bench.scratch / "first-start", EXAMPLE)
    subprocess.run(["sh", "-c", 'exec "$@" 3>&1', "sh", *command], check=True, stdout=subprocess.PIPE, stderr=sys.stderr)
    return checkout
