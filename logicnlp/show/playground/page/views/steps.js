// One sentence, a step of the parser at a time.

import { badge, byId, element, hint } from "../dom.js";
import { stepper } from "../stepper.js";

export function request({ doc }) {
  const first = doc.sentences.trim().split("\n")[0];
  byId("sentence").placeholder = first;
  return { sentence: doc.sentence || first, strategy: doc.strategy };
}

export function draw({ trace, summary, parses, strategy, is_judged }, { memory }) {
  if (!trace) return [hint("Type a sentence above.")];
  const subject = `${strategy} ${trace.tokens}`;
  if (memory.steps?.subject !== subject) {
    memory.steps = { subject, number: 1, isNarrowed: memory.steps?.isNarrowed };
  }
  const heading = element("h2", {}, trace.tokens.join(" "), badge(summary, parses));
  const card = element("article.card", {}, heading, hint(`The strategy is ${strategy}.`));
  if (is_judged) card.append(hint("These steps use the bare rules alone. Parse shows what the theory makes of the sentence."));
  if (trace.steps.length) stepper(card, trace, memory.steps);
  else card.append(hint("The parser can take no step."));
  return [card];
}
