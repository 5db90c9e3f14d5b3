"""Times a start as a user sees it: until the screen stops changing."""
import mmap
import os
import signal
import subprocess
import time
from pathlib import Path

from measuring import ENVIRONMENT, require

POLL_INTERVAL_SECONDS = 0.01
QUIET_SECONDS = 1.5
TIMEOUT_SECONDS = 30

# A blinking caret changes fewer bytes of the frame buffer than this, and a word of text more.
MIN_CHANGED_BYTES = 200
BLOCK_BYTES = 4096


def has_changed(before: bytes, after: bytes) -> bool:
    changed_bytes = 0
    for start in range(0, len(before), BLOCK_BYTES):
        old, new = before[start:start + BLOCK_BYTES], after[start:start + BLOCK_BYTES]
        if old != new:
            changed_bytes += sum(first != second for first, second in zip(old, new))
            if changed_bytes >= MIN_CHANGED_BYTES:
                return True
    return False


def time_until_still(command: list, frame_buffer: Path) -> float:
    """Returns the seconds from starting command to the last change of Xvfb's frame_buffer, and then ends command."""
    with frame_buffer.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as screen:
        frame, last_change = screen[:], None
        start = time.perf_counter()
        with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, env=ENVIRONMENT,
                              start_new_session=True) as process:
            try:
                while last_change is None or time.perf_counter() - last_change < QUIET_SECONDS:
                    time.sleep(POLL_INTERVAL_SECONDS)
                    now, current = time.perf_counter(), screen[:]
                    require(now - start < TIMEOUT_SECONDS and process.poll() is None,
                            f"{' '.join(map(str, command))} showed no still window")
                    if current != frame and has_changed(frame, current):
                        last_change = now
                    frame = current
            finally:
                os.killpg(process.pid, signal.SIGKILL)
    # The X server erases the window once it sees the connection close.
    time.sleep(0.2)
    return last_change - start
