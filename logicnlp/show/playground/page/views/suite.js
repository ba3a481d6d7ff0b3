// A suite, in red and green.

import { badge, counted, element, hint, prose } from "../dom.js";
import { sentenceLink } from "./parse.js";

const SIGNS = { fail: ["✗", "fails"], untested: ["?", "tests no rule"], pass: ["✓", "passes"] };
const LONG = 20; // rows; in a longer suite the failures come first

export const request = ({ doc }) => ({ suite: doc.suite });

export function draw({ rows, left_out }, page) {
  if (!rows.length) return [hint("Type some sentences above, and put a * before the bad ones.")];
  const having = (state) => rows.filter((row) => row.state === state);
  const failures = having("fail").length;
  const heading = element(
    "h2",
    {},
    `${rows.length - failures} of ${counted(rows.length, "sentence")} pass`,
    badge(failures ? `${failures} to mend` : "all pass", !failures),
  );
  const shares = ["pass", "untested", "fail"].map((state) => {
    const share = element(`div.${state}`, { hidden: !having(state).length });
    share.style.flexGrow = having(state).length;
    return share;
  });
  const ordered = rows.length > LONG ? Object.keys(SIGNS).flatMap(having) : rows;
  const list = element("ul.cases", {}, ordered.map((row) => drawRow(row, page)));
  return [
    element("article.card", {}, heading, element("div.meter", {}, shares), list),
    left_out > 0 && hint(`And ${counted(left_out, "more sentence")}, which \`logicnlp check\` can run.`),
  ];
}

function drawRow({ text, sentence, state, why }, page) {
  const [sign, ariaLabel] = SIGNS[state];
  return element(
    `li.${state}`,
    {},
    element("b", { role: "img", ariaLabel }, sign),
    sentenceLink(text, sentence, page),
    why && element("p", {}, prose(why)),
  );
}
