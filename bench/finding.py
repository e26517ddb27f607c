"""The finder, on the command line and in the browser."""

import shutil
import threading
from collections.abc import Iterator
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from playwright.sync_api import sync_playwright

from bench.measure import ATLAS, Row, at_most, empty_the_cache, medians, run_python, under

AT_ONCE = 0.2  # seconds
QUERIES = [("3", "4"), ("3", "2"), ("4/3", "-4"), ("1.333", "-4"), ("1", "-4"), ("7", ""), ("", "2")]
_TIMED_QUERY = """([n, p]) => {
  document.querySelector("#query-n").value = n;
  document.querySelector("#query-power").value = p;
  const start = performance.now();
  document.querySelector("#query").requestSubmit();
  document.body.offsetHeight; // forces the layout
  return [(performance.now() - start) / 1000, document.querySelectorAll("#results a").length];
}"""


def find_command(scratch: Path) -> Iterator[Row]:
    find = partial(run_python, *ATLAS, "find", "--n", "3", "--p", "4", "--json")
    empty_the_cache()
    first = find().seconds
    baseline, later = medians(9, partial(run_python, "-c", "import sympy"), find)
    yield at_most(1.5, "`nls-atlas find`", later, baseline, "`import sympy`")
    yield at_most(None, "`nls-atlas find`, once, with an empty cache", first, baseline, "`import sympy`")


def finder_in_browser(site: Path) -> Iterator[Row]:
    figure = "The site's finder on these: slowest query"
    if (chromium := shutil.which("chromium")) is None:
        yield Row(figure, "not measured: no Chromium", met=False)
        return
    handler = partial(_QuietHandler, directory=site)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server, sync_playwright() as playwright:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        offline = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
        page = playwright.chromium.launch(executable_path=chromium, args=[offline]).new_page()
        page.goto(f"http://127.0.0.1:{server.server_port}/find/?n=4&p=2")
        page.wait_for_selector("#results a")
        answers = [page.evaluate(_TIMED_QUERY, list(query)) for query in QUERIES]
        server.shutdown()
    if not all(links for _, links in answers):
        raise RuntimeError("the finder left a query without an answer")
    yield under(AT_ONCE, figure, max(seconds for seconds, _ in answers))


class _QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, format: str, *args: object) -> None:
        pass
