// Splits a line of Prolog, or of arrow notation, into pieces to colour.

const LONGEST_LINE = 2000;

function anyOf(kinds) {
  const groups = Object.entries(kinds).map(([kind, pattern]) => `(?<${kind}>${pattern.source})`);
  return new RegExp(groups.join("|"), "gu");
}

const PROLOG = anyOf({
  comment: /%.*|\/\*.*?(?:\*\/|$)/u,
  number: /0'.|\d+(?:\.\d+)?/u,
  word: /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\[[\p{Ll}\p{Lo}][\p{L}\p{M}\d_, ]*\]/u,
  operator: /-->|:-|\?-|::|->|\\\+|[|;!]/u,
  variable: /[\p{Lu}_][\p{L}\p{M}\d_]*/u,
  feature: /\p{Ll}[\p{L}\d_]*(?=:(?!-))/u,
  symbol: /^\p{Ll}[\p{L}\d_]*|\p{Ll}[\p{L}\d_]*(?=[({])/u,
  plain: /\p{L}[\p{L}\p{M}\d_]*/u,
});

const ARROWS = anyOf({
  comment: /#.*|\/\/.*/u,
  word: /'[^']*'|"[^"]*"/u,
  operator: /-+>|→|\||^\s*%\s*\w+/u,
  variable: /\?[\p{L}\d_]+/u,
  number: /\[[\d.e-]+\]/u,
  feature: /[\p{L}_][\p{L}\d_]*(?=\s*=)/u,
  symbol: /\p{Lu}[\p{L}\p{M}\d_$]*'*/u,
  plain: /[\p{L}\d][\p{L}\p{M}\d_']*/u,
});

export const isProlog = (name) => /\.(pl|pro|prolog|dcg)$/i.test(name);

/** For each line, whether a comment that began on an earlier one is still open. */
export function openComments(lines) {
  let isOpen = false;
  return lines.map((line) => {
    const wasOpen = isOpen;
    if (line.includes("/*") || line.includes("*/")) {
      const [kind, text] = pieces(line, true, wasOpen).at(-1);
      isOpen = kind === "comment" && !text.startsWith("%") && !text.endsWith("*/");
    }
    return wasOpen;
  });
}

/** Pairs of a kind and a text, which together spell the line. */
export function pieces(line, inProlog, inComment) {
  if (line.length > LONGEST_LINE) return [["plain", line]];
  const found = [];
  let end = 0;
  if (inComment) {
    end = line.includes("*/") ? line.indexOf("*/") + 2 : line.length;
    found.push(["comment", line.slice(0, end)]);
  }
  const pattern = inProlog ? PROLOG : ARROWS;
  pattern.lastIndex = end;
  for (const match of line.matchAll(pattern)) {
    const kind = Object.keys(match.groups).find((name) => match.groups[name] !== undefined);
    if (match.index > end) found.push(["plain", line.slice(end, match.index)]);
    found.push([kind, match[0]]);
    end = match.index + match[0].length;
  }
  if (end < line.length) found.push(["plain", line.slice(end)]);
  return found;
}
