// Each sentence with a tree, or with why it has none.

import { badge, counted, element, fault, hint, link } from "../dom.js";
import { inspectedTree } from "./tree.js";

export function request({ doc, memory }) {
  memory.readings ??= new Map();
  memory.nodes ??= new Map();
  return { sentences: doc.sentences, features: doc.features, readings: [...memory.readings] };
}

export function draw({ cards, left_out, is_typed }, page) {
  const blamed = cards.map((card) => card.why[0]?.line).filter(Boolean);
  page.editor.mark("blamed", blamed);
  page.editor.reveal(blamed[0]);
  const hasTree = cards.some((card) => card.reading);
  const hasNodes = cards.some((card) => card.nodes?.length);
  return [
    !is_typed && hint(`Type a sentence above.${hasTree ? " Here is the grammar’s shortest." : ""}`),
    ...cards.map((card, place) => drawCard(card, place, page)),
    left_out > 0 && hint(`And ${counted(left_out, "more sentence")}; a suite can hold many.`),
    hasNodes && hint("Click a node for its features and its rule. The arrow keys move through a tree."),
  ];
}

/** A button that shows a sentence here, from another view. */
export function sentenceLink(text, sentence, page) {
  const button = link(text, () => {
    const others = page.doc.sentences.split("\n").filter((line) => line.trim() && line !== sentence);
    page.change({ sentences: [sentence, ...others].join("\n") });
    page.show("parse");
    document.getElementById("parse-tab").focus();
  });
  button.classList.add("sentence");
  return button;
}

function drawCard(card, place, page) {
  const words = card.tokens.map((token) => element("span.word", {}, token));
  const blame = ({ positions }) =>
    words.forEach((word, n) => word.classList.toggle("clash", positions.includes(n)));
  if (card.why.length) blame(card.why[0]);
  const toSteps = link("Steps", () => {
    page.change({ sentence: card.sentence });
    page.show("steps");
    document.getElementById("steps-tab").focus();
  });
  const sentence = element("span", {}, words.flatMap((word) => [word, " "]));
  return element(
    "article.card",
    {},
    element("h2", {}, sentence, badge(card.summary, card.reading), toSteps),
    card.why.map((why) => drawReason(why, blame, page.editor)),
    card.notes.map(hint),
    card.reading && drawPager(card, place, page),
    card.reading && inspectedTree(card, page),
  );
}

function drawReason(why, blame, editor) {
  const toRule = why.line > 0 && link(`Go to line ${why.line}`, () => editor.goTo(why.line));
  const reason = fault(why.message, " ", toRule);
  const point = () => {
    blame(why);
    editor.mark("blamed", [why.line]);
    editor.reveal(why.line);
  };
  reason.addEventListener("click", point);
  reason.addEventListener("focusin", point);
  return reason;
}

function drawPager({ sentence, number, readings, reading }, place, page) {
  if (readings === 1) return null;
  const button = (text, wanted) => {
    const isThere = wanted >= 0 && wanted < readings;
    const onclick = () => {
      if (!isThere) return;
      page.memory.readings.set(sentence, wanted);
      page.memory.nodes.delete(sentence);
      page.run();
    };
    return element("button", { name: `${text} ${place}`, ariaDisabled: !isThere, onclick }, text);
  };
  const caption = `reading ${number + 1} of ${readings}${reading.note && ": "}${reading.note}`;
  return element(
    "div.controls",
    {},
    button("Back", number - 1),
    button("Next", number + 1),
    element("span.caption", {}, caption),
  );
}
