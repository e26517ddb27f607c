"""Every page of the built site, in a real browser at the width of a phone."""

import gzip

import pytest
from axe_playwright_python.sync_playwright import Axe

PHONE, DESKTOP = {"width": 360, "height": 740}, {"width": 1280, "height": 800}
WEIGHT_LIMIT = 700_000

# One of each layout; among the families an erratum, a complex formula and special functions.
SAMPLE_PAGES = [
    "", "families/", "tags/monopole/", "conventions/", "find/?n=3&p=4", "theory/blow-up/",
    "guides/test-your-solver/", "solutions/S028/", "solutions/S072/?convention=general&c2=-1",
]  # fmt: skip

WHAT_IS_WRONG = """() => {
  const all = (selector) => [...document.querySelectorAll(`.md-content ${selector}`)];
  const prose = document.querySelector(".md-content").cloneNode(true);
  prose.querySelectorAll("code, script, mjx-container, noscript").forEach((each) => each.remove());
  const hasPoints = (trace) => [...(trace.z?.flat() ?? trace.y ?? [])].filter(Number.isFinite).length >= 20;
  const overflow = document.documentElement.scrollWidth - document.documentElement.clientWidth;
  return [
    ...all(".arithmatex:not(:has(mjx-math))").map((each) => `untypeset: ${each.textContent}`),
    ...all("mjx-merror").map((each) => `bad TeX: ${each.dataset.mjxError}`),
    ...(prose.textContent.match(/\\\\[a-z(\\[].{0,30}/gi) ?? []).map((text) => `raw TeX: ${text}`),
    ...all(".graph").filter((each) => !each.data?.some(hasPoints)).map(() => "empty graph"),
    ...(overflow > 0 ? [`scrolls sideways by ${overflow}px`] : []),
  ];
}"""


def draw_graphs(page):
    for graph in page.locator(".graph").all():
        graph.evaluate("graph => graph.scrollIntoView()")
        page.wait_for_function("graph => 'drawn' in graph.dataset", arg=graph.element_handle())


def test_every_page_is_whole(visit, page, page_faults, built_site):
    page.set_viewport_size(PHONE)
    paths = sorted(each.parent.relative_to(built_site).as_posix() for each in built_site.rglob("index.html"))
    assert sum(path.startswith("solutions/") for path in paths) >= 36
    wrong = {}
    for path in paths:
        draw_graphs(visit(f"{path}/"))
        graphs = page.locator(".graph").count()
        faults = page.evaluate(WHAT_IS_WRONG) + page_faults
        if path.startswith("solutions/") and graphs < 3:
            faults.append("a graph is missing")
        if faults:
            wrong[path] = faults
        page_faults.clear()
    assert wrong == {}


def test_each_fault_would_be_seen(visit, page_faults):
    page = visit("conventions/")
    page.evaluate(
        r"""async () => {
          const content = document.querySelector(".md-content article");
          content.insertAdjacentHTML("beforeend", '<span class="arithmatex">\\(\\nonsense\\)</span>');
          await MathJax.typesetPromise([content]);
          content.insertAdjacentHTML("beforeend", '<p class="arithmatex">\\(x\\)</p><p class="graph"></p>');
          content.insertAdjacentHTML("beforeend", '<div style="width: 3000px">wide</div>');
          console.error("a complaint");
        }"""
    )
    kinds = [fault.split()[0] for fault in page.evaluate(WHAT_IS_WRONG)]
    assert kinds == ["untypeset:", "bad", "raw", "empty", "scrolls"]
    assert "a complaint" in page_faults.pop()


def serious_findings(page):
    violations = Axe().run(page).response["violations"]
    return {
        each["id"]: [node["html"][:150] for node in each["nodes"][:3]]
        for each in violations
        if each["impact"] in ("serious", "critical")
    }


@pytest.mark.parametrize("path", SAMPLE_PAGES)
@pytest.mark.parametrize(("scheme", "size"), [("light", DESKTOP), ("dark", PHONE)], ids=["light", "dark"])
def test_axe_finds_nothing_serious(visit, page, path, scheme, size):
    page.emulate_media(color_scheme=scheme)
    page.set_viewport_size(size)
    draw_graphs(visit(path))
    assert (page.get_attribute("body", "data-md-color-scheme") == "slate") == (scheme == "dark")
    assert serious_findings(page) == {}


def test_axe_would_find_an_unnamed_button(visit):
    page = visit("guides/citing/")
    page.evaluate("document.querySelector('article').append(document.createElement('button'))")
    assert "button-name" in serious_findings(page)


@pytest.mark.parametrize("path", ["", "solutions/S036/", "errata/"])
def test_formulas_are_readable_on_a_light_load_without_plotly(browser, site_url, built_site, path):
    page = browser.new_page()  # with nothing in its cache
    loaded = set()
    page.context.on("request", lambda request: loaded.add(request.url.removeprefix(site_url)))
    page.route("**/plotly.min.js", lambda route: route.abort())
    page.goto(site_url + path, wait_until="networkidle")
    page.evaluate("window.formulasTypeset")
    assert page.locator("mjx-math").first.is_visible()
    page.close()
    files = [built_site / name for name in loaded if "plotly" not in name]
    contents = [(each / "index.html" if each.is_dir() else each).read_bytes() for each in files]
    assert any("tex-chtml" in each.name for each in files)
    assert sum(len(gzip.compress(content, 6)) for content in contents) <= WEIGHT_LIMIT


@pytest.mark.parametrize("path", ["solutions/S999/", "mistyped/", "theory/no/such/page"])
def test_the_404_page_leads_home(page, page_faults, site_url, path):
    assert page.goto(site_url + path).status == 404
    assert "404" in page_faults.pop()
    page.get_by_role("link", name="The home page").click()
    assert page.url == site_url


def test_the_table_narrows_to_the_paper(visit):
    page = visit("families/")
    everything = page.locator("tr[data-source]:visible").count()
    page.get_by_label("From the paper").check()
    ids = page.locator("tr[data-source]:visible th").all_inner_texts()
    assert ids == [f"S{number:03}" for number in range(1, 37)]
    assert everything > len(ids)
    page.reload()
    assert page.locator("tr[data-source]:visible").count() == 36


def test_the_home_page_asks_the_finder(visit):
    page = visit("")
    page.get_by_label("Dimension n").fill("3")
    page.get_by_label("Power p").fill("4")
    page.keyboard.press("Enter")
    page.wait_for_selector("#results a[href*='solutions/S002/']")
    assert "find/?n=3&p=4" in page.url
