// Builds the page's elements. What a user wrote is only ever added as text.

export const byId = (id) => document.getElementById(id);

/** `element("p.why", {onclick}, "text", child)`. A child that is false or null is left out. */
export function element(selector, properties = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const made = Object.assign(document.createElement(tag), properties);
  made.classList.add(...classes);
  made.append(...children.flat().filter((child) => child || child === 0));
  return made;
}

/** A message, with what it has between backquotes set as code. */
export const prose = (text) =>
  text.split(/`([^`]+)`/).map((piece, place) => (place % 2 ? element("code", {}, piece) : piece));

export const hint = (text) => element("p.hint", {}, prose(text));
export const badge = (text, isGood) => element(`span.badge.${isGood ? "pass" : "fail"}`, {}, text);
export const link = (text, onclick) => element("button.plain", { onclick }, text);
export const counted = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;

/** An error of several lines has an excerpt with a caret, which needs even letters. */
export const fault = (text, ...more) =>
  text.includes("\n") ? element("p.why.excerpt", {}, text, more) : element("p.why", {}, prose(text), more);

/** A picture that logicnlp drew, with every word escaped. It shrinks a little before it scrolls. */
export function drawing(text, label) {
  const svg = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
  const width = svg.getAttribute("width") / 14; // in the size of its letters
  Object.assign(svg.style, { width: `${width}rem`, minWidth: `${0.68 * width}rem` });
  svg.setAttribute("role", "group");
  svg.setAttribute("aria-label", label);
  return element("div.drawing", {}, svg);
}

/** Replaces what an element holds. The focus goes to the new element of the same `name`. */
export function redraw(parent, children) {
  const name = parent.contains(document.activeElement) && document.activeElement.name;
  parent.replaceChildren(...children.filter(Boolean));
  if (name) document.getElementsByName(name)[0]?.focus();
}

export function download(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
