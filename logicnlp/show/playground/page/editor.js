// A text area with coloured, numbered lines under it. Undo, selection and Tab stay the browser's.

import { element } from "./dom.js";
import { isProlog, openComments, pieces } from "./highlight.js";

const MOST_COLOURED = 200_000; // characters; past this, colours would slow the typing

export class Editor {
  #scroller;
  #area;
  #lines;
  #drawn = []; // for each line, all that its colours depend on

  constructor(scroller) {
    this.#scroller = scroller;
    this.#area = scroller.querySelector("textarea");
    this.#lines = scroller.querySelector(".lines");
    // The text area must never move against the lines: only what holds them both scrolls.
    this.#area.addEventListener("scroll", () => {
      scroller.scrollBy(this.#area.scrollLeft, this.#area.scrollTop);
      this.#area.scrollTo(0, 0);
    });
    // The list of faults takes room from the editor, and must not hide the line that is being typed.
    new ResizeObserver(() => this.#keepCaretInSight()).observe(scroller);
  }

  /** Colours the lines that have changed, in the notation of a file of this name. */
  draw(name) {
    const lines = this.#area.value.split("\n");
    const isColoured = this.#area.value.length < MOST_COLOURED;
    const inProlog = isProlog(name);
    const inComment = inProlog ? openComments(lines) : [];
    const keys = lines.map((line, n) => `${inProlog} ${inComment[n]} ${line}`);
    const [first, kept] = sharedEnds(this.#drawn, keys);
    const rows = [...this.#lines.children];
    rows.slice(first, rows.length - kept).forEach((row) => row.remove());
    const fresh = document.createDocumentFragment();
    for (let n = first; n < lines.length - kept; n++) {
      const found = isColoured ? pieces(lines[n], inProlog, inComment[n]) : [["plain", lines[n]]];
      const parts = found.map(([kind, text]) => (kind === "plain" ? text : element(`span.${kind}`, {}, text)));
      fresh.append(element("div.line", {}, parts));
    }
    this.#lines.insertBefore(fresh, rows[rows.length - kept] ?? null);
    this.#drawn = keys;
  }

  /** Gives a mark (error, warning, blamed or chosen) to these lines and no others. */
  mark(kind, numbers) {
    for (const row of this.#lines.querySelectorAll(`.line.${kind}`)) row.classList.remove(kind);
    for (const number of numbers) this.#row(number)?.classList.add(kind);
  }

  /** Scrolls to a line that is out of sight, unless the user is typing here. */
  reveal(number) {
    const top = this.#row(number)?.offsetTop;
    const { scrollTop, clientHeight } = this.#scroller;
    if (top === undefined || document.activeElement === this.#area) return;
    if (top < scrollTop || top > scrollTop + clientHeight - 30) {
      this.#scroller.scrollTo(0, top - clientHeight / 3);
    }
  }

  /** Puts the caret at a line and column, counted from 1. */
  goTo(number, column = 1) {
    const above = this.#area.value.split("\n", number - 1);
    const place = above.reduce((sum, line) => sum + line.length + 1, Math.max(0, column - 1));
    this.reveal(number);
    this.#area.setSelectionRange(place, place);
    this.#area.focus({ preventScroll: true });
    this.#scroller.scrollIntoView({ block: "nearest" });
  }

  #keepCaretInSight() {
    if (document.activeElement !== this.#area) return;
    const row = this.#row(this.#area.value.slice(0, this.#area.selectionEnd).split("\n").length);
    const { scrollTop, clientHeight } = this.#scroller;
    const hidden = row.offsetTop + 2 * row.offsetHeight - scrollTop - clientHeight;
    if (hidden > 0) this.#scroller.scrollBy(0, hidden);
  }

  #row(number) {
    return this.#lines.children[number - 1];
  }
}

/** How many items two lists share at the start, and how many more at the end. */
function sharedEnds(old, fresh) {
  const most = Math.min(old.length, fresh.length);
  let first = 0;
  let last = 0;
  while (first < most && old[first] === fresh[first]) first++;
  while (first + last < most && old.at(-1 - last) === fresh.at(-1 - last)) last++;
  return [first, last];
}
