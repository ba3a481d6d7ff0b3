// The documents: the examples, and the user's own, which the browser keeps.
// An example becomes a piece of work at its first change, so choosing another never loses anything.

const WORK = "logicnlp.work.";
const CURRENT = "logicnlp.current";
const FIRST_EXAMPLE = "agreement.pl";

const EMPTY = {
  name: "grammar.pl",
  text: "",
  sentences: "",
  suite: "",
  queries: "",
  english: "The keeper counted the boats twice.",
  sentence: "",
  start: "",
  features: "",
  strategy: "",
};

const BLANKS = [
  { name: "grammar.pl", label: "A DCG", text: "s --> np, vp.\n\nnp --> [owls].\nvp --> [hoot].\n" },
  { name: "grammar.cfg", label: "A grammar with arrows", text: "S -> NP VP\n\nNP -> 'owls'\nVP -> 'hoot'\n" },
].map((blank) => ({ ...blank, sentences: "owls hoot" }));
BLANKS.push({ name: "program.pl", label: "A Prolog program", text: "hoots(owl).\n", queries: "hoots(Who)." });

/** Only the fields that a document has, and only text: a link may hold anything. */
export function tidy(given) {
  const fields = Object.entries(EMPTY).map(([field, usual]) => [
    field,
    typeof given[field] === "string" ? given[field] : usual,
  ]);
  return Object.fromEntries(fields);
}

function fingerprint(doc) {
  let hash = 0;
  for (const char of JSON.stringify(tidy(doc))) hash = (Math.imul(hash, 31) + char.codePointAt(0)) | 0;
  return (hash >>> 0).toString(36);
}

/** A browser may refuse to keep anything, and what it has kept may be damaged. */
function attempt(action) {
  try {
    return action();
  } catch {
    return null;
  }
}

export class Shelf {
  key = "";
  doc = null;
  #given = new Map(); // by key: what the page came with
  #openingKey = "";

  constructor({ opening, exercises, examples }) {
    const groups = { New: BLANKS, Exercises: exercises, Examples: examples };
    if (opening) {
      this.#openingKey = WORK + fingerprint(opening);
      this.#given.set(this.#openingKey, { ...opening, group: "Your work" });
    }
    for (const [group, docs] of Object.entries(groups)) {
      for (const doc of docs) this.#given.set(`${group}/${doc.name}`, { ...doc, group });
    }
  }

  get isKept() {
    return this.#kept(this.key) !== null;
  }

  /** What this tab had open, unless the page now comes with another file; else the last one. */
  resume() {
    const [inTab, inBrowser] = ["sessionStorage", "localStorage"].map((storage) =>
      attempt(() => JSON.parse(window[storage].getItem(CURRENT))),
    );
    const keys = [
      inTab?.opening === this.#openingKey && inTab.key,
      this.#openingKey,
      inBrowser?.key,
      `Examples/${FIRST_EXAMPLE}`,
    ];
    this.choose(keys.find((key) => this.#find(key)));
  }

  choose(key) {
    this.key = key;
    this.reread();
    this.#rememberPlace();
  }

  reread() {
    this.doc = tidy(this.#find(this.key) ?? {});
  }

  /** A document from a link or a file. Work that was done on an earlier copy of it is kept too. */
  add(doc) {
    const key = WORK + fingerprint(doc);
    const earlier = this.#kept(key);
    this.key = earlier && fingerprint(earlier) !== fingerprint(doc) ? "" : key;
    this.doc = tidy(doc);
    return this.save();
  }

  /** False if the browser will not keep it. */
  save() {
    if (!this.key.startsWith(WORK)) this.key = WORK + Math.random().toString(36).slice(2);
    this.#rememberPlace();
    const text = JSON.stringify({ ...this.doc, saved: Date.now() });
    return attempt(() => localStorage.setItem(this.key, text)) !== null;
  }

  remove() {
    attempt(() => localStorage.removeItem(this.key));
    this.resume();
  }

  /** The `key`, `group` and `label` of each document; the user's own first, the latest on top. */
  entries() {
    const keys = new Set([...(attempt(() => Object.keys(localStorage)) ?? []), this.key]);
    const own = [...keys]
      .filter((key) => key.startsWith(WORK) && (this.#kept(key) || !this.#given.has(key)))
      .map((key) => ({ key, ...(this.#kept(key) ?? this.doc) }))
      .sort((a, b) => b.saved - a.saved)
      .map(({ key, name, saved }) => ({ key, group: "Your work", label: name + dateOf(saved) }));
    const given = [...this.#given]
      .filter(([key]) => !this.#kept(key))
      .map(([key, { group, label, name }]) => ({ key, group, label: label ?? name }));
    return [...own, ...given];
  }

  #kept(key) {
    return attempt(() => JSON.parse(localStorage.getItem(key)));
  }

  #find(key) {
    return key && (this.#kept(key) ?? this.#given.get(key));
  }

  #rememberPlace() {
    const place = JSON.stringify({ key: this.key, opening: this.#openingKey });
    attempt(() => [sessionStorage, localStorage].forEach((each) => each.setItem(CURRENT, place)));
  }
}

function dateOf(time) {
  const form = { day: "numeric", month: "short", hour: "2-digit", minute: "2-digit", hour12: false };
  return time ? ` · ${new Date(time).toLocaleString([], form)}` : "";
}
