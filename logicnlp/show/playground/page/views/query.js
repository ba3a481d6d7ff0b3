// Each query with its first answers.

import { badge, counted, element, fault, hint, link } from "../dom.js";

export function request({ doc, memory }) {
  memory.wanted ??= new Map();
  return { queries: doc.queries, wanted: [...memory.wanted] };
}

export function draw({ cards }, page) {
  if (!cards.length) return [hint("Type a query above. help(append). describes a predicate.")];
  page.editor.mark("blamed", cards.map((card) => card.line));
  return cards.map((card, place) => drawCard(card, place, page));
}

function summary({ answers, has_more, error }) {
  if (error || !answers.length) return error ? "error" : "false";
  if (answers.length === 1 && answers[0] === "true") return "true";
  return counted(answers.length, "answer") + (has_more ? " so far" : "");
}

function drawCard(card, place, page) {
  const { query, answers, has_more, output, error, line } = card;
  const more = () => {
    page.memory.wanted.set(query, 3 * answers.length);
    page.run();
  };
  const isListed = answers.length > 0 && summary(card) !== "true";
  return element(
    "article.card",
    {},
    element("h2.query", {}, `?- ${query}`, badge(summary(card), answers.length && !error)),
    output && element("pre.output", {}, output),
    isListed && element("ol.answers", {}, answers.map((answer) => element("li", {}, answer))),
    has_more && element("button", { name: `more ${place}`, onclick: more }, "More answers"),
    error && fault(error, " ", line > 0 && link(`Go to line ${line}`, () => page.editor.goTo(line))),
  );
}
