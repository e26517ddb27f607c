"""Serve the site to this machine alone, and rebuild it when a file changes."""

import socket
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Sequence
from pathlib import Path

from mkdocs.livereload import LiveReloadServer

from nls_atlas.errors import InputError

HOST = "127.0.0.1"


class _Server(LiveReloadServer):
    def _build_loop(self) -> None:
        # Only now does it listen and watch, so whoever reads this line can rely on both.
        print(f"Serving at {self.url} until Ctrl-C", flush=True)
        super()._build_loop()


def serve(port: int, watched: Iterable[Path], build_options: Sequence[str]) -> int:
    """Runs until interrupted. Returns only if the first build fails, with that build's exit status."""
    port = _free_port(port)
    with tempfile.TemporaryDirectory(prefix="nls-atlas-") as scratch:
        site = Path(scratch, "site")

        def build() -> int:
            # A new process reads changed code afresh, and its failure cannot take the server down.
            command = [sys.executable, "-P", "-m", "nls_atlas", "build", f"--out={site}", *build_options]
            return subprocess.call(command)

        def rebuild() -> None:
            print("Rebuilding after a change", flush=True)
            if build() != 0:
                print("The last good site is still served", flush=True)

        if status := build():
            return status
        server = _Server(rebuild, HOST, port, str(site))
        server.error_handler = lambda code: (site / "404.html").read_bytes() if code == 404 else None
        for path in watched:
            server.watch(str(path))
        try:
            server.serve()
        finally:
            server.shutdown()
    return 0


def _free_port(port: int) -> int:
    """Try the port before the first build rather than after it. For 0 the system chooses one."""
    try:
        with socket.create_server((HOST, port)) as trial:
            return trial.getsockname()[1]
    except (OSError, OverflowError):
        raise InputError(f"port {port} is in use or not allowed; choose another with --port") from None
