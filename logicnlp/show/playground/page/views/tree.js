// A tree whose nodes can be chosen, with the chosen one's features and rule beside it.

import { drawing, element, hint } from "../dom.js";

export function inspectedTree({ sentence, reading, nodes }, page) {
  const tree = drawing(reading.svg, `A tree of ${sentence}`);
  const aside = element("aside", { hidden: true, ariaLive: "polite" });
  const targets = [...tree.querySelectorAll("[data-node]")]; // the root, then level by level
  const nodeOf = (target) => nodes[target.dataset.node];

  function choose(chosen) {
    for (const target of targets) {
      target.ariaPressed = target === chosen;
      target.tabIndex = target === chosen ? 0 : -1;
    }
    const { label, words, matrix, rule, place, line } = nodeOf(chosen);
    aside.hidden = false;
    aside.replaceChildren(
      element("p", {}, element("b", {}, label), ` over “${words}”`),
      matrix ? drawing(matrix, `The features of ${label}`) : hint("It has no features."),
      element("p", {}, element("code", {}, rule)),
      hint(line ? `line ${line}` : place),
    );
    page.editor.mark("chosen", [line]);
    page.memory.nodes.set(sentence, chosen.dataset.node);
  }

  function pick(target) {
    choose(target);
    target.focus();
    page.editor.reveal(nodeOf(target).line);
  }

  targets.forEach((target, place) => {
    const { label, words } = nodeOf(target);
    Object.assign(target, { role: "button", ariaLabel: `${label}: ${words}`, tabIndex: place ? -1 : 0 });
    target.onclick = () => pick(target);
    target.onkeydown = (event) => {
      const next = neighbour(target, targets, event.key);
      if (!next) return;
      event.preventDefault();
      pick(next);
    };
  });
  // The choice outlives an edit, so that a feature can be watched as the rules change.
  const earlier = targets.find((target) => target.dataset.node === page.memory.nodes.get(sentence));
  if (earlier) choose(earlier);
  return element("div.inspected", {}, tree, aside);
}

/** The nearest node in the direction of an arrow key; for Enter or space, the node itself. */
function neighbour(target, targets, key) {
  if (key === "Enter" || key === " ") return target;
  const place = ({ x, y, width }) => [x.baseVal.value + width.baseVal.value / 2, y.baseVal.value];
  const [fromX, fromY] = place(target);
  const distances = targets.map((other) => {
    const [x, y] = place(other);
    const [dx, dy] = [x - fromX, y - fromY];
    const ways = { ArrowUp: dy < 0, ArrowDown: dy > 0, ArrowLeft: !dy && dx < 0, ArrowRight: !dy && dx > 0 };
    return ways[key] ? Math.abs(dy) * 1000 + Math.abs(dx) : Infinity;
  });
  const least = Math.min(...distances);
  return least < Infinity ? targets[distances.indexOf(least)] : null;
}
