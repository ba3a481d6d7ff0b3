// The page: keeps the document, the editor and the chosen view in step.

import { byId, element, fault, hint, link, prose, redraw } from "./dom.js";
import { Editor } from "./editor.js";
import { isProlog } from "./highlight.js";
import { Runner } from "./runner.js";
import { Shelf } from "./shelf.js";
import { tabs } from "./tabs.js";
import { VIEWS } from "./views/all.js";

const PAUSE = 250; // milliseconds without a key, after which the text is run
const VIEW = "logicnlp.view";

// The element in which each field of a document is typed.
const INPUTS = {
  name: "name", text: "text", sentences: "sentences", suite: "cases", queries: "queries",
  english: "prose", sentence: "sentence", start: "start", features: "features", strategy: "strategy",
};
const CHOICES = ["sentence", "features", "strategy"]; // these make no copy of an example
const STATUS = { ready: "Ready", slow: "Running…", starting: "Loading Python…", stopped: "Stopped" };

export class Page {
  view = "parse";
  editor = new Editor(byId("editor"));
  memory = {}; // what the views remember about this document
  #shelf;
  #runner;
  #chooseTab;
  #timer = 0;

  constructor(settings, backend) {
    this.settings = settings;
    this.#shelf = new Shelf(settings);
    this.#runner = new Runner(backend, (state) => this.#showState(state));
    this.#chooseTab = tabs(document.querySelector("[role=tablist]"), (view) => {
      this.view = view;
      history.replaceState({ [VIEW]: view }, "");
      this.run();
    });
    byId("strategy").append(...settings.strategies.map((name) => element("option", {}, name)));
    this.#listen();
    this.#shelf.resume();
    this.#open(history.state?.[VIEW]);
  }

  get doc() {
    return this.#shelf.doc;
  }

  show(view) {
    this.#chooseTab(view);
  }

  /** Opens a document from outside. */
  add(doc, view) {
    const isKept = this.#shelf.add(doc);
    this.#open(view);
    this.#tellIfLost(isKept);
  }

  /** Changes fields of the document, and runs it after a pause. */
  change(fields) {
    Object.assign(this.doc, fields);
    const isWork = Object.keys(fields).some((field) => !CHOICES.includes(field));
    if (isWork || this.#shelf.isKept) this.#tellIfLost(this.#shelf.save());
    this.#fill();
    this.#runSoon();
  }

  run() {
    clearTimeout(this.#timer);
    const { view, doc } = this;
    const { name, text, start } = doc;
    const request = { view, name, text, start, ...VIEWS[view].request(this) };
    this.#runner.ask(request, (reply) => this.#showReply(request, reply));
  }

  /** A line across the top of the page; with no text, it goes. */
  say(text = "") {
    Object.assign(byId("banner"), { textContent: text, hidden: !text });
  }

  #runSoon() {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.run(), PAUSE);
  }

  #listen() {
    for (const [field, id] of Object.entries(INPUTS)) {
      byId(id).addEventListener("input", () => this.change({ [field]: byId(id).value }));
    }
    byId("shelf").onchange = () => {
      this.#shelf.choose(byId("shelf").value);
      this.#open();
    };
    byId("delete").onclick = () => {
      if (!confirm(`Delete your copy of ${this.doc.name}?`)) return;
      this.#shelf.remove();
      this.#open();
    };
    // Else a change here would put back the text from before another tab's changes.
    addEventListener("storage", ({ key, newValue }) => {
      if (key === this.#shelf.key && newValue) {
        this.#shelf.reread();
        this.#runSoon();
      }
      this.#fill();
    });
    byId("run").onclick = () => this.run();
    byId("stop").onclick = () => this.#runner.stop();
    addEventListener("keydown", (event) => {
      if (event.key === "Escape") this.#runner.stop();
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) this.run();
    });
  }

  #open(view) {
    this.memory = {};
    this.say();
    this.#fill();
    byId("editor").scrollTo(0, 0);
    for (const results of document.querySelectorAll(".results")) results.replaceChildren();
    this.show(Object.hasOwn(VIEWS, view) ? view : this.#usualView());
  }

  /** An exercise opens at its suite, which says what is left to do. */
  #usualView() {
    const { name, sentences, suite, queries } = this.doc;
    if (queries && !sentences) return "query";
    const isExample = this.settings.examples.some((example) => example.name === name);
    return suite && !isExample ? "suite" : "parse";
  }

  #fill() {
    const { doc, key, isKept } = this.#shelf;
    for (const [field, id] of Object.entries(INPUTS)) {
      if (byId(id).value !== doc[field]) byId(id).value = doc[field];
    }
    this.editor.draw(doc.name);
    byId("notation").textContent = isProlog(doc.name) ? "Prolog" : "Arrow notation";
    byId("delete").hidden = !isKept;
    const groups = new Map();
    for (const entry of this.#shelf.entries()) {
      if (!groups.has(entry.group)) groups.set(entry.group, element("optgroup", { label: entry.group }));
      groups.get(entry.group).append(element("option", { value: entry.key }, entry.label));
    }
    byId("shelf").replaceChildren(...groups.values());
    byId("shelf").value = key;
  }

  #tellIfLost(isKept) {
    this.say(isKept ? "" : "This browser will not keep your work. Download it before you leave.");
  }

  #showState(state) {
    document.body.dataset.state = state;
    if (state === "running") return; // most runs are over before anyone could read of them
    byId("status").textContent = STATUS[state];
    byId("stop").ariaDisabled = state === "ready" || state === "stopped";
  }

  #showReply({ view, name, text }, reply) {
    if (text !== this.doc.text) return; // another run is on its way
    if (reply.name && reply.name !== name && name === this.doc.name && document.activeElement.id !== "name") {
      this.change({ name: reply.name }); // text in the other notation was pasted in
    }
    if (reply.problems) this.#showProblems(reply.problems);
    this.editor.mark("blamed", []);
    this.editor.mark("chosen", []);
    redraw(byId(view).querySelector(".results"), [
      reply.error && fault(reply.error),
      reply.notice && element("p.notice", {}, reply.notice),
      reply.output && element("pre.output", { ariaLabel: "What the program printed" }, reply.output),
      ...(reply.result ? VIEWS[view].draw(reply.result, this) : []),
      ...(reply.remarks ?? []).map(hint),
    ]);
  }

  #showProblems(problems) {
    for (const severity of ["error", "warning"]) {
      const lines = problems.filter((each) => each.severity === severity).map((each) => each.line);
      this.editor.mark(severity, lines);
    }
    const items = problems.map(({ severity, line, column, message }) => {
      const place = line > 0 && link(`Line ${line}`, () => this.editor.goTo(line, column));
      const text = message.includes(severity) ? message : `${severity}: ${message}`;
      return element(`li.${severity}`, {}, place, prose(text));
    });
    byId("problems").replaceChildren(...items);
  }
}
