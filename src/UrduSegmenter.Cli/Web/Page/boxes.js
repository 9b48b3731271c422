// Draws tokens as boxes, in reading order.

import { element } from "./view.js";

const isRightToLeft = token => /(?=\p{L})[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(token.text);
const isLeftToRight = token => /\p{L}/u.test(token.text) && !isRightToLeft(token);

export function wordBox(text, token) {
  const parts = token.parts.map(part => {
    const hadSpace = token.kind === "urdu" && /\s/.test(text.slice(part.start, part.end));
    return element("bdi", { className: hadSpace ? "part mended" : "part" }, part.text);
  });
  return element("span", { className: "word" }, ...parts);
}

function splitLines(text, tokens) {
  const lines = [];
  tokens.forEach((token, at) => {
    if (at === 0 || text.slice(tokens[at - 1].end, token.start).includes("\n")) lines.push([]);
    lines.at(-1).push(token);
  });
  return lines;
}

/** Where the left-to-right phrase that starts here ends: after its last word or number before any Urdu. */
function endOfPhrase(line, start) {
  let end = start + 1;
  for (let at = end; at < line.length && !isRightToLeft(line[at]); at++) {
    if (isLeftToRight(line[at]) || line[at].kind === "number") end = at + 1;
  }
  return end;
}

/** An element for each line of the text, holding the list that draw(token, previous) returns for each token. */
export function drawLines(text, tokens, draw) {
  return splitLines(text, tokens).map(line => {
    const boxes = line.map((token, at) => draw(token, line[at - 1]));
    const drawn = element("div", { className: "boxes" });

    // A browser orders text by its direction, but not boxes. So a Latin phrase gets a row of its own direction.
    for (let start = 0, end; start < line.length; start = end) {
      end = isLeftToRight(line[start]) ? endOfPhrase(line, start) : start + 1;
      const run = boxes.slice(start, end).flat();
      drawn.append(...(end - start > 1 ? [element("div", { className: "boxes", dir: "ltr" }, ...run)] : run));
    }
    return drawn;
  });
}
