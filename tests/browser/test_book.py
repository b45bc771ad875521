"""The web edition, served under a sub-path as GitHub Pages does, with every other request blocked.

HEATBOOK_SITE names a site that is already built, in place of the whole build that runs otherwise.
"""

import os
import re
import subprocess
import sys
from functools import cache, partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Thread
from urllib.parse import quote, unquote, urlsplit

import pytest
from bs4 import BeautifulSoup
from playwright.sync_api import expect

from heatbook.lessons import course

ROOT = Path(__file__).resolve().parents[2]
LESSONS = [f"{each.name}.html" for each in course()]
HOMEWORK = sorted(f"{p.stem}.html" for p in ROOT.glob("notebooks/homework/*.ipynb"))
REVIEW = [f"{stem}.html" for stem in sorted(p.stem for p in ROOT.glob("notebooks/review/*.ipynb"))]
MANUAL = sorted(f"docs/{p.stem}.html" for p in ROOT.glob("docs/*.md"))
REFERENCE = sorted(f"reference/{p.stem}.html" for p in ROOT.glob("notebooks/reference/*.ipynb"))
PAGES = ["index.html", "README.html", *LESSONS, *REVIEW, *HOMEWORK, *REFERENCE, *MANUAL]
LESSON = "04-tube-energy-balance.html"
PREFIX = "/course/"
REPOSITORY = "https://github.com/OWNER/NAME"
SCREENS = {"desktop": {"width": 1280, "height": 720}, "phone": {"width": 390, "height": 844}}
on_each_screen = pytest.mark.parametrize("screen", SCREENS)
served_or_not = pytest.mark.parametrize("scheme", ["http", "file"])

# TeX, or Markdown's bold and links, in the text outside code and typeset maths.
RAW = r"""() => {
    const article = document.querySelector("article").cloneNode(true);
    article.querySelectorAll("pre, code, script, style, .katex").forEach(e => e.remove());
    return article.textContent.match(/.{0,30}(\$|\\[a-zA-Z([]|\*\*|\]\().{0,30}/g) ?? [];
}"""
# The theme clips some overflow, which would hide the end of a line without widening the page.
TOO_WIDE = """() => {
    const width = document.documentElement.clientWidth;
    const scrolls = e => e.tagName !== "ARTICLE"
        && (getComputedStyle(e).overflowX === "auto" || scrolls(e.parentElement));
    const cut = [...document.querySelectorAll("article :is(svg, img, table, input, pre, code)")]
        .filter(e => e.getBoundingClientRect().right > width + 1 && !scrolls(e.parentElement))
        .map(e => e.outerHTML.slice(0, 100));
    return document.documentElement.scrollWidth > width ? ["the page", ...cut] : cut;
}"""

# The last sign or number of each line that a formula's own break ends.
LINE_ENDS = r"""() => [...document.querySelectorAll("article .katex-html")].flatMap(formula => {
    const parts = [...formula.querySelectorAll(":scope > .base")];
    const box = part => part.getBoundingClientRect();
    return parts.filter((part, n) => parts[n + 1] && box(parts[n + 1]).left < box(part).right - 2)
        .map(part => [...part.children].findLast(e => !e.matches(".mspace")).className);
})"""

# Printing puts in every formula and opens the folds; code is opened here too.
UNFOLD = """() => {
    dispatchEvent(new Event("beforeprint"));
    document.querySelectorAll("article details").forEach(fold => fold.open = true);
}"""


class Pages(SimpleHTTPRequestHandler):
    def do_GET(self):
        if not self.path.startswith(PREFIX):
            return self.send_error(404)
        self.path = self.path.replace(PREFIX, "/", 1)
        return super().do_GET()

    def log_message(self, *_):
        pass


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    if built := os.environ.get("HEATBOOK_SITE"):
        return Path(built).resolve()
    out = tmp_path_factory.mktemp("site")
    command = [sys.executable, "-m", "heatbook", "book", "--out", out, "--repository", REPOSITORY]
    subprocess.run(command, cwd=ROOT, check=True)
    return out


@pytest.fixture(scope="module")
def address(site):
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Pages, directory=site)) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}{PREFIX}"
        server.shutdown()


@pytest.fixture
def visit(page, site, address):
    """Opens a page. The test fails at its end if any request or script did."""
    faults, bases = [], {"http": address, "file": f"{site.as_uri()}/"}

    def block(route):
        faults.append(f"outside the site: {route.request.url}")
        route.abort()

    def failed(request):
        if "ERR_ABORTED" not in request.failure:  # as when the reader leaves the page
            faults.append(f"{request.failure}: {request.url}")

    page.route(lambda url: not url.startswith(tuple(bases.values())), block)
    page.on("requestfailed", failed)
    page.on("response", lambda r: r.status >= 400 and faults.append(f"{r.status}: {r.url}"))
    page.on("pageerror", lambda error: faults.append(str(error)))

    def visit(name, screen="desktop", scheme="http"):
        page.set_viewport_size(SCREENS[screen])
        page.goto(bases[scheme] + name)

    yield visit
    assert faults == []


@cache
def parsed(path):
    """Without the markup of its formulas, which is nine tenths of a page."""
    formulas = r"<math.*?</math>|<span(?![^>]* id=)[^>]*>|</span>"
    return BeautifulSoup(re.sub(formulas, "", path.read_text(encoding="utf-8")), "html.parser")


@pytest.mark.parametrize("name", PAGES)
def test_a_page_is_typeset_and_fits_each_screen(name, page, visit):
    visit(name)
    page.evaluate(UNFOLD)
    assert page.evaluate(RAW) == []
    assert page.locator("[data-formula]").count() == 0
    if name in LESSONS:
        assert page.locator(".katex").count() > 0
    for screen, size in SCREENS.items():
        page.set_viewport_size(size)
        assert page.evaluate(TOO_WIDE) == [], screen


@pytest.mark.parametrize("name", PAGES)
def test_links_lead_somewhere_and_pictures_are_described(name, site):
    path, broken = site / name, []
    for element in parsed(path).select("a[href], link[href], [src]"):
        link = element.get("href", element.get("src"))
        url = urlsplit(link)
        if url.scheme or url.netloc:
            continue
        target = (path.parent / unquote(url.path)).resolve() if url.path else path
        inside = target.is_relative_to(site) and target.is_file()
        if not inside or (url.fragment and not parsed(target).find(id=unquote(url.fragment))):
            broken.append(link)
    assert broken == []
    for picture in parsed(path).select("article img"):
        assert " " in picture.get("alt", ""), picture


def test_the_contents_follow_the_course(site):
    listed = [a["href"] for a in parsed(site / "index.html").select(".bd-docs-nav a")]
    assert listed[: len(LESSONS)] == LESSONS
    assert sorted(listed) == sorted(PAGES[1:])


def test_each_lesson_links_to_itself_on_binder(site):
    links = {name: parsed(site / name).select_one(".hb-notice a")["href"] for name in LESSONS}
    if "HEATBOOK_SITE" in os.environ and "/OWNER/NAME/" not in links[LESSON]:
        pytest.skip(f"the site was not built with --repository {REPOSITORY}")
    start = "https://mybinder.org/v2/gh/OWNER/NAME/HEAD?urlpath=lab%2Ftree%2Fnotebooks%2F"
    assert links == {name: start + name.replace(".html", ".ipynb") for name in LESSONS}


@served_or_not
@on_each_screen
def test_search_finds_a_term(screen, scheme, page, visit):
    visit("index.html", screen, scheme)
    page.locator(".search-button__button:visible").first.click()
    page.locator("input[name=q]:visible").fill("Graetz")
    page.keyboard.press("Enter")
    page.wait_for_url("**/search.html?*")
    page.locator("#search-results a[href^='07-laminar']").first.click()
    expect(page.locator("article h1")).to_contain_text("entrance region")


@pytest.mark.parametrize(
    ("term", "lessons"),
    [
        ("natural convection", ["12", "13"]),
        ("48/11", ["05"]),
        ("log mean temperature difference", ["10"]),
        ("LMTD", ["10"]),
        ("Prandtl numbers", ["01"]),
        ("equivalent diameter", ["06"]),
        ("fin efficiency", ["15"]),
    ],
)
def test_a_standard_term_leads_to_its_section_with_an_excerpt(term, lessons, page, visit):
    visit(f"search.html?q={quote(term)}")
    results = page.locator("#search-results li")
    links = [each.locator("a").get_attribute("href") for each in results.all()[: len(lessons)]]
    assert [link.partition("-")[0] for link in links] == lessons
    assert len(results.first.locator("p").inner_text().split()) > 10
    results.first.locator("a").click()
    expect(page.locator(":target > :is(h1, h2, h3)")).to_be_in_viewport()


def test_a_search_stays_text_and_says_when_nothing_matches(page, visit):
    visit("search.html?q=" + quote("<img src=x> zzz"))
    expect(page.locator("#search-results")).to_contain_text("No section")
    assert page.locator("#search-results :is(li, img)").count() == 0


@pytest.mark.parametrize("name", ["index.html", *LESSONS])
def test_no_page_gives_directions_for_a_notebook(name, site):
    text = parsed(site / name).article.text
    assert re.findall(r"Shift \+ Enter|Run All Cells|make lab|Replace each \.\.\.", text) == []


def test_a_worked_example_shows_its_mathematics_and_folds_its_code(page, visit):
    visit(LESSON)
    cell = page.locator(".tag_folded", has_text="Nu = 48 / 11").first
    cell.scroll_into_view_if_needed()
    expect(cell.locator(".mfrac").first).to_be_visible()
    expect(cell.locator("pre")).to_be_hidden()


@served_or_not
def test_far_formulas_are_readable_text_until_the_reader_comes_near(scheme, page, visit):
    visit(LESSON, scheme=scheme)
    summary = page.locator("#summary table").first
    assert "dT_m" in summary.text_content()
    assert summary.locator(".katex").count() == 0
    summary.scroll_into_view_if_needed()
    expect(summary.locator("[data-formula]")).to_have_count(0)
    formulas = summary.locator(".math").count()
    assert summary.locator("math").count() == summary.locator(".katex-html").count() == formulas > 5


def test_the_fonts_of_far_formulas_are_loaded_before_printing_needs_them(page, visit):
    visit(LESSON)
    page.emulate_media(media="print")
    started_by_printing = """async () => {
        await document.fonts.ready;
        dispatchEvent(new Event("beforeprint"));
        document.body.getBoundingClientRect();
        return [...document.fonts].filter(f => f.status === "loading").map(f => f.family);
    }"""
    assert page.evaluate(started_by_printing) == []


def test_a_page_that_is_printed_at_once_has_its_far_pictures_and_tall_brackets(page, visit):
    visit(LESSON)
    page.evaluate("document.fonts.ready")
    printed = page.pdf()
    assert b"KaTeX_Size3" in printed
    pictures = page.locator("article img[height]").evaluate_all(
        "all => all.map(each => each.getAttribute('src'))"
    )
    assert printed.count(b"/Subtype /Image") >= len(set(pictures)) > 3


def test_a_page_opens_without_the_font_of_icons_or_its_far_pictures(page, visit):
    visit(LESSON)
    loaded = page.evaluate("performance.getEntriesByType('resource').map(each => each.name)")
    assert {Path(name).stem for name in loaded if name.endswith(".woff2")} == {
        "KaTeX_Main-Regular",
        "KaTeX_Math-Italic",
    }
    last = page.locator("article img[loading=lazy][height]").last
    assert last.evaluate("img => img.src") not in loaded
    last.scroll_into_view_if_needed()
    page.wait_for_function("img => img.naturalWidth > 0", arg=last.element_handle())


def test_a_page_loads_one_style_sheet_and_three_scripts_and_can_be_answered(page, visit):
    visit(LESSON)
    loaded = page.evaluate("performance.getEntriesByType('resource').map(each => each.name)")
    kinds = [Path(name).suffix for name in loaded if "/_static/" in name]
    assert (kinds.count(".css"), kinds.count(".js")) == (1, 3)
    expect(page.locator(".hb-exercise:not(:has(form))")).to_have_count(0)


@on_each_screen
def test_colours_are_chosen_by_pointer_or_keyboard_and_kept(screen, page, visit):
    visit(LESSON, screen)
    opener, dark = (page.get_by_role("button", name=name) for name in ("Color mode", "Dark"))
    opener.click()
    expect(dark).to_be_in_viewport(ratio=1)
    dark.click()
    page.mouse.move(0, 0)  # the theme also shows the menu under the pointer
    expect(dark).to_be_hidden()
    page.reload()
    expect(page.locator("body")).to_have_css("background-color", "rgb(18, 18, 18)")
    opener.focus()
    for key in ("Enter", "Escape", "ArrowDown", "ArrowDown", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("body")).to_have_css("background-color", "rgb(255, 255, 255)")
    expect(opener).to_be_focused()


def test_on_a_phone_a_formula_breaks_only_after_a_sign(page, visit):
    visit(LESSON, "phone")
    page.evaluate(UNFOLD)
    ends = page.evaluate(LINE_ENDS)
    assert len(ends) > 10
    assert set(ends) <= {"mbin", "mrel"}


def test_on_a_phone_the_drawer_closes_and_a_picture_enlarges(page, visit):
    visit(LESSON, "phone")
    page.locator(".secondary-toggle:visible").click()
    page.locator("dialog[open]").get_by_role("link", name="Summary").click()
    expect(page.locator("dialog[open]")).to_have_count(0)
    expect(page.locator("#summary > h2")).to_be_in_viewport()
    page.locator("article img").first.click()
    assert page.locator("dialog[open] img").bounding_box()["width"] > 600
    page.get_by_role("button", name="Close").click()
    expect(page.locator("dialog[open]")).to_have_count(0)


def test_a_lesson_prints_with_its_folds_open_and_no_code_cut_off(page, visit):
    visit(LESSON)
    page.set_viewport_size({"width": 680, "height": 1000})  # A4, less its margins
    page.emulate_media(media="print")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    expect(page.locator("h1:visible")).to_contain_text("energy balance")
    assert page.locator("article details:not([open]):visible").count() == 0
    assert page.locator("[data-formula]").count() == 0
    cut = "all => all.filter(e => e.scrollWidth > e.clientWidth + 1).map(e => e.textContent)"
    assert page.locator("article :is(pre, div.math):visible").evaluate_all(cut) == []
    page.evaluate("dispatchEvent(new Event('afterprint'))")
    assert page.locator("article details[open]").count() == 0


@on_each_screen
def test_a_prediction_and_the_drawing_code_open(screen, page, visit):
    visit(LESSON, screen)
    option = page.locator("details:has(> summary > b:text-is('a.'))").first
    code = page.locator(".tag_picture details:has(.cell_input)").first
    for fold, inside in [(option, "p > strong"), (code, "pre")]:
        expect(fold.locator(inside).first).to_be_hidden()
        fold.locator("summary").click()
        expect(fold.locator(inside).first).to_be_visible()


@served_or_not
@on_each_screen
def test_a_slider_changes_its_picture(screen, scheme, page, visit):
    visit(LESSON, screen, scheme)
    explorer = page.locator(".hb-explorer:has(input[type=range])").first
    slider, picture = (
        explorer.locator("input[type=range]").first,
        explorer.locator(".hb-screen img"),
    )
    explorer.scroll_into_view_if_needed()
    # The explorer replaces its still picture as it wakes, and only then has this button.
    expect(explorer.get_by_role("button", name="Reset")).to_be_visible()
    expect(picture).not_to_have_js_property("naturalWidth", 0)
    before, pixels = picture.get_attribute("src"), picture.screenshot()
    slider.press("Home" if slider.input_value() == slider.get_attribute("max") else "End")
    expect(picture).not_to_have_attribute("src", before)
    picture.evaluate("picture => picture.decode()")
    assert picture.screenshot() != pixels
