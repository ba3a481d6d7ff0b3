"""Takes docs/images/playground.png. It needs the `browser` extra, and Chromium on the PATH."""

import shutil
from pathlib import Path

from playwright.sync_api import sync_playwright

from logicnlp.show.playground.server import Playground

PICTURE = Path(__file__).parents[1] / "docs" / "images" / "playground.png"
GRAMMAR = """% A subject agrees with its verb.

s{num:N}  --> np{num:N}, vp{num:N}.
np{num:N} --> art{num:N}, n{num:N}.
vp{num:N} --> v{num:N}, np{}.

art{num:sg} --> [a].
art{}       --> [the].

n{num:sg} --> [owl] | [mouse].
n{num:pl} --> [owls] | [mice].

v{num:sg} --> [sees] | [hunts].
v{num:pl} --> [see] | [hunt].
v{}       --> [saw].
"""


def main() -> None:
    with Playground(port=0) as served, sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1280, "height": 780})
        page.goto(served.address)
        page.fill("#name", "owls.pl")
        page.fill("#text", GRAMMAR)
        page.fill("#sentences", "The owls hunts a mouse.\nThe owl saw the mice.")
        page.get_by_role("button", name="np: the mice").click()
        page.wait_for_selector("body[data-state=ready]")
        page.screenshot(path=PICTURE)


if __name__ == "__main__":
    main()
