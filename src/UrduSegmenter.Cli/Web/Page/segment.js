// The Segment view.

import { drawLines, wordBox } from "./boxes.js";
import { byId, call, copies, count, element, keepUpToDate } from "./view.js";

const MATCHERS = ["lattice", "fmm", "dmm", "dmm-bigram"];
const PREVIEW_LENGTH = 4000;
const RANKED_LENGTH = 200;
const RANKED_COUNT = 4;

// The tokens of the whole text, of which the page may draw only the first.
let whole = { text: "", tokens: [] };

/** The start of a text, cut between words where it can be. */
function preview(text, length) {
  if (text.length <= length) return text;
  const start = text.slice(0, length).replace(/[\uD800-\uDBFF]$/, "");
  return start.replace(/\s\S{0,40}$/, "");
}

/** The text with a space between all Urdu parts, as Roman Urdu writes them. */
function spacedParts(text, tokens) {
  return tokens
    .map((token, index) => {
      const previous = tokens[index - 1];
      const gap = text.slice(previous?.end ?? 0, token.start);
      return (isRestored(text, previous, token) ? " " : gap) + token.parts.map(part => part.text).join(" ");
    })
    .join("");
}

function isRestored(text, previous, token) {
  return previous?.kind === "urdu" && token.kind === "urdu" && !/\s/.test(text.slice(previous.end, token.start));
}

/** The text as `segment` writes it: a line for each line, and a space between tokens. */
function tokenLines({ text, tokens }, field) {
  const gapBefore = (token, at) =>
    text.slice(tokens[at - 1]?.end ?? 0, token.start).replace(/[^\n]/g, "") || (at > 0 ? " " : "");
  return tokens.map((token, at) => gapBefore(token, at) + token[field]).join("");
}

/** A token's standard spelling and its lemma, each where it says something new. */
function otherForms({ normalized, standard = normalized, lemma = standard }) {
  const form = (label, text) =>
    element("span", { className: `form ${label}` }, element("bdi", {}, text), element("small", { lang: "en" }, label));
  return [standard === normalized ? "" : form("standard", standard), lemma === standard ? "" : form("lemma", lemma)];
}

function showWords(text, tokens) {
  const draw = (token, previous) => {
    const box = element("span", { className: token.reason ? "token merged" : "token" }, wordBox(text, token));
    if (token.reason) box.append(element("span", { className: "reason", lang: "en" }, token.reason.replace("-", " ")));
    box.append(...otherForms(token));
    return isRestored(text, previous, token)
      ? [element("span", { className: "restored", role: "img", title: "Space restored" }), box]
      : [box];
  };
  byId("words").replaceChildren(...drawLines(text, tokens, draw));
}

/** A card for each segmentation, with the words marked that the first does not have. */
function cards(text, segmentations, titleOf) {
  const cutsOf = token => token.parts.map(part => `${part.start}-${part.end}`).join();
  const firstCuts = new Set(segmentations[0].tokens.map(cutsOf));
  const draw = token => [
    element("span", { className: firstCuts.has(cutsOf(token)) ? "" : "differs" }, wordBox(text, token)),
  ];
  return segmentations.map((segmentation, at) => {
    const boxes = element("div", { lang: "ur" }, ...drawLines(text, segmentation.tokens, draw));
    return element("div", {}, element("h3", {}, titleOf(segmentation, at)), boxes);
  });
}

async function showSegmentation(signal) {
  const text = byId("text").value;
  if (!text.trim()) return false;
  const spaces = byId("ignore-spaces").checked ? "ignore" : "use";
  const lemmas = byId("lemmas").checked;
  const shown = preview(text, PREVIEW_LENGTH);
  const line = preview(text.trim().split("\n")[0], RANKED_LENGTH);
  const segment = request => call("segment", { spaces, ...request }, signal);
  const all = await segment({ text, lemmas });
  const drawn = shown === text ? all : await segment({ text: shown, lemmas });
  const [roman, ranked, ...matchers] = await Promise.all([
    call("translit", { text: spacedParts(shown, drawn.tokens), from: "urdu", to: "roman" }, signal),
    segment({ text: line, algorithm: "lattice", top: RANKED_COUNT }),
    ...MATCHERS.map(algorithm => segment({ text: shown, algorithm })),
  ]);
  signal.throwIfAborted();

  byId("preview-note").textContent =
    shown === text
      ? ""
      : "The corrected text is whole, and so are copied words. " +
        `The other views show the first ${count(shown.length)} of ${count(text.length)} characters.`;
  whole = { text, tokens: all.tokens };
  showWords(shown, drawn.tokens);
  byId("corrected").textContent = all.text;
  byId("roman").textContent = roman.candidates[0].text;
  byId("copy-lemmas").hidden = !lemmas;
  byId("ranked-title").textContent = `The best segmentations${line === text.trim() ? "" : " of the text's start"}`;
  byId("ranked").replaceChildren(...cards(line, ranked.segmentations, ({ cost }) => `Cost ${cost.toFixed(1)}`));
  byId("matchers").replaceChildren(...cards(shown, matchers, (_, at) => MATCHERS[at]));
  return true;
}

export function startSegmenting(info) {
  byId("ignore-spaces").checked = info.spaces === "ignore";
  copies(byId("copy-words"), () => tokenLines(whole, "text"));
  copies(byId("copy-lemmas"), () => tokenLines(whole, "lemma"));
  copies(byId("copy"), () => byId("corrected").textContent);
  copies(byId("copy-roman"), () => byId("roman").textContent);
  keepUpToDate(byId("segment-view"), showSegmentation);
}
