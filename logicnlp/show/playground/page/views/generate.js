// Sentences that the grammar accepts.

import { byId, element, hint } from "../dom.js";
import { sentenceLink } from "./parse.js";

export function request(page) {
  const ask = (seed) => {
    page.memory.seed = seed;
    page.run();
  };
  byId("shortest").onclick = () => ask(null);
  byId("random").onclick = () => ask(Math.floor(Math.random() * 1e9));
  return { seed: page.memory.seed ?? null };
}

export function draw({ sentences, ending }, page) {
  const items = sentences.map((sentence) =>
    element("li", {}, sentenceLink(sentence || "ε", sentence, page)),
  );
  return [
    items.length > 0 && element("article.card", {}, element("ul.generated", {}, items)),
    hint(ending || "Click one to see its tree."),
  ];
}
