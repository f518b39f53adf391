"""terminal.py [--until PATTERN] COMMAND: runs a shell command on a pseudo-terminal.

Writes every byte that it printed to `bytes`, and what is left on the screen to `screen`, and exits
with its status. With --until, the file `seen` is made once the pattern has been printed, and the
command can wait for that.
"""
import os
import pty
import re
import select
import subprocess
import sys
from pathlib import Path

PATIENCE_SECONDS = 120


def on_screen(printed: str) -> str:
    lines = []
    for row in printed.split("\n"):
        line = ""
        for part in row.split("\r"):
            line = part + line[len(part):]
        lines.append(line.rstrip())
    return "\n".join(lines)


def read_some(terminal: int) -> bytes:
    if not select.select([terminal], [], [], PATIENCE_SECONDS)[0]:
        raise TimeoutError("the command printed nothing more")
    try:
        return os.read(terminal, 65536)
    except OSError:  # how Linux says that the other end has closed
        return b""


def main() -> int:
    until = sys.argv[2].encode() if sys.argv[1] == "--until" else None
    terminal, inner = pty.openpty()
    child = subprocess.Popen(["bash", "-c", sys.argv[-1]], stdin=subprocess.DEVNULL, stdout=inner,
                             stderr=inner)
    os.close(inner)
    printed = b""
    try:
        while piece := read_some(terminal):
            printed += piece
            if until is not None and re.search(until, printed):
                Path("seen").touch()
    finally:
        Path("seen").touch()
    Path("bytes").write_bytes(printed)
    Path("screen").write_text(on_screen(printed.decode()), encoding="utf-8")
    return child.wait()


if __name__ == "__main__":
    sys.exit(main())
