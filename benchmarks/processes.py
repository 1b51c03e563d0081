"""Starting the servers under test, and measuring processes. Memory is read from Linux's /proc."""

import os
import re
import socket
import subprocess
import sys
import time
import urllib.request
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

GEARSELECT = str(Path(sys.executable).with_name("gearselect"))
_DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))
# A child's peak starts from its parent's size, so a small process stands in between.
_PEAK_OF = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, capture_output=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


@dataclass(frozen=True)
class Server:
    process: subprocess.Popen[bytes]
    port: int

    def post(self, path: str, body: bytes) -> bytes:
        url, headers = f"http://127.0.0.1:{self.port}{path}", {"Content-Type": "application/json"}
        with _DIRECT.open(urllib.request.Request(url, body, headers), timeout=120) as reply:
            return bytes(reply.read())

    def memory_mb(self, kind: str = "VmRSS") -> float:
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(re.findall(rf"{kind}:\s*(\d+)", status)[0]) * 1024 / 1e6


def clean_environment(**settings: str) -> dict[str, str]:
    return {k: v for k, v in os.environ.items() if not k.startswith("GEARSELECT_")} | settings


@contextmanager
def running(command: Sequence[str], log: Path, **settings: str) -> Iterator[Server]:
    """Run a server whose command ends with its port's flag. Its log goes to a real file."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with log.open("wb") as out:
        process = subprocess.Popen(
            [*command, str(port)], stdout=out, stderr=out, env=clean_environment(**settings)
        )
    try:
        for _ in range(600):
            with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
                break
            if process.poll() is not None:
                raise RuntimeError(f"{command[0]} stopped: {log.read_text()}")
            time.sleep(0.1)
        yield Server(process, port)
    finally:
        process.kill()
        process.wait()


def measured(command: Sequence[str], **settings: str) -> tuple[float, float]:
    """A command's seconds, and its peak memory in MB."""
    started = time.perf_counter()
    peak_kb = subprocess.check_output(
        [sys.executable, "-c", _PEAK_OF, *command], env=clean_environment(**settings)
    )
    return time.perf_counter() - started, int(peak_kb) * 1024 / 1e6
