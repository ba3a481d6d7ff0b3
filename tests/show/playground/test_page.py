"""Both forms of the page, in Chromium. LOGICNLP_PYODIDE names a copy of Pyodide for the static one."""

import os
import shutil
import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest

from logicnlp.show.playground.server import Playground
from logicnlp.show.playground.site import export

playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect
expect.set_options(timeout=90_000)

OWLS = """s --> np{num:N}, vp{num:N}.
np{num:pl} --> [owls].
vp{num:sg} --> [hoot].
"""
NASTY = "<script>window.ran=1</script><img/src=x/onerror=window.ran=1>"


class QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, *_arguments):
        pass


@pytest.fixture(scope="module")
def browser():
    program = next(
        filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None
    )
    if program is None:
        pytest.skip("there is no Chromium on the PATH")
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=program)


@pytest.fixture(scope="module")
def served():
    with Playground(port=0, time_limit=600) as playground:
        yield playground.address


@pytest.fixture(scope="module")
def static(tmp_path_factory):
    if not os.environ.get("LOGICNLP_PYODIDE"):
        pytest.skip("LOGICNLP_PYODIDE does not name a copy of Pyodide")
    folder = tmp_path_factory.mktemp("web")
    export(folder / "lab", pyodide=os.environ["LOGICNLP_PYODIDE"], time_limit=600)
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(QuietHandler, directory=folder)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/lab/"
        server.shutdown()


@contextmanager
def visitor(browser):
    """Gives a function that opens an address. No script may fail, and nothing leave the site."""
    context, faults = browser.new_context(), []
    context.set_default_timeout(90_000)
    context.on("weberror", lambda error: faults.append(error.error))
    context.on("console", lambda line: "Content Security" in line.text and faults.append(line.text))
    context.on("request", lambda sent: "127.0.0.1" in sent.url or faults.append(sent.url))

    def open_page(address):
        page = context.new_page()
        page.goto(address)
        expect(page.locator(".results .card").first).to_be_visible()
        return page

    yield open_page
    context.close()
    assert faults == []


@pytest.fixture
def visit(browser):
    with visitor(browser) as open_page:
        yield open_page


@pytest.fixture(scope="module", params=["served", "static"])
def shared_page(request, browser):
    """Python takes seconds to start in the browser, so the tests of both forms share a page."""
    with visitor(browser) as open_page:
        yield open_page(request.getfixturevalue(request.param))


@pytest.fixture
def page(shared_page):
    shared_page.select_option("#shelf", "Examples/agreement.pl")
    return shared_page


def test_a_rule_is_edited_explained_and_mended_and_a_loop_is_stopped(page):
    page.fill("#sentences", "Owls hoot.")
    page.fill("#text", OWLS + "vp --> (.")
    expect(page.locator(".line.error")).to_have_text("vp --> (.")
    page.fill("#text", OWLS)
    expect(page.locator(".why")).to_contain_text('"owls" has pl, but "hoot" has sg')
    expect(page.locator(".line.blamed")).to_have_text(OWLS.splitlines()[0])
    expect(page.locator(".clash")).to_have_text(["owls", "hoot"])

    page.fill("#text", OWLS.replace("sg", "pl"))
    page.get_by_role("button", name="vp: hoot").click()
    expect(page.locator("aside svg text")).to_have_text(["vp", "num", "pl"])
    expect(page.locator(".line.chosen")).to_have_text("vp{num:pl} --> [hoot].")
    expect(page.locator(".line.blamed")).to_have_count(0)

    page.click("#query-tab")
    page.fill("#queries", "repeat, fail.")
    expect(page.locator("#status")).to_have_text("Running…")
    page.click("#stop")
    expect(page.locator("#status")).to_have_text("Stopped")
    page.fill("#queries", "phrase(s, Words).")
    expect(page.locator(".answers")).to_have_text("Words = [owls,hoot]")


def test_markup_in_a_word_or_a_shared_link_stays_text(page):
    page.fill("#name", "<b>.pl")
    page.fill("#text", f"'{NASTY}' --> ['{NASTY}'].\n:- write('{NASTY}'), '{NASTY}!' = 1.")
    page.fill("#sentences", f"{NASTY}\n{NASTY}x")
    page.click("#share")
    expect(page.locator("#sharing")).to_be_visible()
    link = page.input_value("#link")
    assert "token" not in link
    page.click("#close")
    page.click("#suite-tab")
    page.fill("#cases", f"*{NASTY}")
    expect(page.locator(".cases .fail button")).to_have_text([f"*{NASTY}"])
    other = page.context.new_page()
    other.goto(link)
    expect(other.locator("#name")).to_have_value("<b>.pl")
    for each in page, other:
        each.click("#parse-tab")
        expect(each.locator(".drawing text")).to_have_text([NASTY, NASTY])
        expect(each.locator("#parse .output")).to_have_text(NASTY)
        each.click("#steps-tab")
        expect(each.locator(".chart b")).to_have_text(NASTY)
        assert each.evaluate(
            "[window.ran, document.querySelectorAll('main script, main img').length]"
        ) == [None, 0]
    other.goto(other.url + "#work=AAAA")
    expect(other.locator("#banner")).to_contain_text("damaged")
    other.close()


def test_english_parses_and_analyses_or_says_that_it_needs_numpy(page):
    page.select_option("#shelf", "Examples/english.pl")
    page.fill("#sentences", "The geese barks\nThe café slept")
    expect(page.locator(".why").first).to_contain_text('try "the geese bark"')
    expect(page.locator("#parse .card")).to_have_count(2)
    copy = Path(os.environ.get("LOGICNLP_PYODIDE", ""))
    has_numpy = "token=" in page.url or any(copy.glob("numpy-*.whl"))
    expect(page.locator("#parse .notice")).to_have_count(0 if has_numpy else 1)
    page.click("#english-tab")
    expect(page.locator("#english .results")).to_contain_text(
        "nsubj" if has_numpy else "needs NumPy"
    )


def test_work_survives_a_reload_and_other_examples_and_can_be_downloaded(visit, served, tmp_path):
    page = visit(served)
    page.fill("#text", OWLS)
    page.reload()
    expect(page.locator("#text")).to_have_value(OWLS)
    page.select_option("#shelf", "Examples/agreement.pl")
    expect(page.locator("#text")).not_to_have_value(OWLS)
    page.select_option("#shelf", index=0)
    with page.expect_download() as download:
        page.click("#download")
    assert (download.value.suggested_filename, download.value.path().read_text()) == (
        "agreement.pl",
        OWLS,
    )
    (tmp_path / "mine.cfg").write_text("S -> 'café'\r\n", encoding="utf-16", newline="")
    page.set_input_files("#file", tmp_path / "mine.cfg")
    expect(page.locator("#text")).to_have_value("S -> 'café'\n")
    expect(page.locator("optgroup[label='Your work'] option")).to_have_count(2)


def test_two_tabs_on_one_piece_of_work_keep_each_others_changes(visit, served):
    first = visit(served)
    first.fill("#text", OWLS)
    second = visit(served)
    second.fill("#text", OWLS.replace("sg", "pl"))
    expect(first.locator("#text")).to_have_value(OWLS.replace("sg", "pl"))
    first.fill("#sentences", "owls hoot")
    expect(second.locator("#parse .badge")).to_have_text(["1 parse"])


def test_typing_past_a_loop_ends_it(visit, served):
    page = visit(served)
    page.fill("#text", OWLS + ":- repeat, fail.")
    expect(page.locator("#status")).to_have_text("Running…")
    page.fill("#text", "S -> 'a' 'men' 'cry'")
    expect(page.locator("#parse .badge")).to_have_text(["no parse", "1 parse"])
    expect(page.locator("#name")).to_have_value("agreement.cfg")


def test_it_works_by_keyboard(visit, served):
    page = visit(served)
    page.select_option("#shelf", "Examples/cake.pcfg")
    expect(page.locator("#parse .caption")).to_contain_text("reading 1 of 2")
    page.focus("#sentences")
    for key in "Tab", "Tab", "Tab", "Enter":  # past Steps and Back, to Next
        page.keyboard.press(key)
    expect(page.locator("#parse .caption")).to_contain_text("reading 2 of 2")
    for key in "Tab", "ArrowDown", "ArrowRight":
        page.keyboard.press(key)
    expect(page.locator("aside")).to_contain_text("VP → V NP")
    page.focus("#parse-tab")
    page.keyboard.press("ArrowRight")
    page.select_option("#strategy", "cky")
    expect(page.locator(".cky")).to_be_visible()
    for control, key in (".choice input", "Space"), (".controls [type=range]", "End"):
        page.press(f"#steps {control}", key)
    expect(page.locator(".cky .now")).to_have_text("S 8.1648e-05")
    expect(page.locator(".cky div", has_text="S ")).to_have_count(1)


def test_every_view_fits_a_phone(visit, served):
    page = visit(served)
    page.set_viewport_size({"width": 340, "height": 700})
    page.click("#query-tab")
    page.fill("#queries", "numlist(1, 99, L).")
    for view in "parse", "steps", "suite", "generate", "query", "english":
        page.click(f"#{view}-tab")
        expect(page.locator(f"#{view} .card").first).to_be_visible()
        assert page.evaluate("document.documentElement.scrollWidth") == 340, view
