// Running text, as the shipped model analyses it.

import { drawing, element, hint } from "../dom.js";

export const request = ({ doc }) => ({ english: doc.english });

export function draw({ cards, is_cut }) {
  const drawCard = ({ text, pictures }) =>
    element("article.card", {}, element("h2", {}, text), pictures.map((svg) => drawing(svg, text)));
  const legend = "Under each word stand its lemma, its universal tag and its Penn Treebank tag.";
  return [
    ...cards.map(drawCard),
    hint(cards.length ? legend : "Type or paste some text above."),
    is_cut && hint(`These are the first ${cards.length} sentences; \`logicnlp analyse\` takes any number.`),
  ];
}
