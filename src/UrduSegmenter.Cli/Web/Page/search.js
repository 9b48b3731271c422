// The Search view. Its query, page and open document are kept in the address, as #search?q=...&page=2&doc=...

import { byId, call, copies, count, element, keepUpToDate } from "./view.js";

const HITS_A_PAGE = 20;

let shownHits = [];

const addressOf = state => `#search?${new URLSearchParams(Object.entries(state).filter(([, value]) => value))}`;
const pageAddress = (q, page, doc) => addressOf({ q, page: page > 1 && page, doc });

function readAddress() {
  const parameters = new URLSearchParams(byId("search-link").hash.replace(/^[^?]*/, ""));
  const page = Math.max(1, parseInt(parameters.get("page"), 10) || 1);
  return { query: parameters.get("q") ?? "", page, id: parameters.get("doc") };
}

function highlighted(text, ranges) {
  const pieces = new DocumentFragment();
  let done = 0;
  for (const [start, end] of ranges) {
    pieces.append(text.slice(done, start), element("mark", {}, text.slice(start, end)));
    done = end;
  }
  pieces.append(text.slice(done));
  return pieces;
}

const urdu = (tag, ...children) => element(tag, { lang: "ur", dir: "auto" }, ...children);
const queryLink = query => Object.assign(urdu("a", query), { href: addressOf({ q: query }) });

function hitItem(hit, query, page) {
  const link = child => element("a", { href: pageAddress(query, page, hit._id) }, child);
  return element(
    "li",
    {},
    hit.title ? urdu("h3", link(highlighted(hit.title, hit.titleHighlights))) : "",
    urdu("p", hit.cutBefore ? "… " : "", highlighted(hit.snippet, hit.highlights), hit.cutAfter ? " …" : ""),
    element("p", { className: "note" }, "Open ", link(element("bdi", {}, hit._id)), ` · score ${hit.score.toFixed(2)}`),
  );
}

function describe(total, hits) {
  if (total === 0) return "Nothing was found";
  if (total === hits.length) return `Found: ${count(total)}`;
  const shown = hits.length ? `These are ${count(hits[0].rank)} to ${count(hits.at(-1).rank)}` : "None is on this page";
  return `Found: ${count(total)}. ${shown}.`;
}

async function showHits({ query, page }, limits, signal) {
  const offset = (page - 1) * HITS_A_PAGE;
  const { total, hits, didYouMean } = await call("search", { query, top: HITS_A_PAGE, offset }, signal);
  const lastPage = Math.ceil(Math.min(total, limits.offset + 1) / HITS_A_PAGE);
  shownHits = hits;
  byId("total").textContent = describe(total, hits);
  byId("copy-hits").hidden = hits.length === 0;
  byId("did-you-mean").replaceChildren(...(didYouMean ? ["Did you mean ", queryLink(didYouMean)] : []));
  byId("hits").replaceChildren(...hits.map(hit => hitItem(hit, query, page)));
  Object.assign(byId("previous"), { hidden: page === 1, href: pageAddress(query, Math.min(page - 1, lastPage)) });
  Object.assign(byId("next"), { hidden: page >= lastPage, href: pageAddress(query, page + 1) });
}

async function showSuggestions(text, signal) {
  const { suggestions } = await call("suggest", { text }, signal);
  byId("suggestions").replaceChildren(...suggestions.filter(other => other !== text.trim()).map(queryLink));
}

async function showDocument({ query, page, id }, signal) {
  const opened = await call("document", { id, query }, signal);
  byId("back").href = pageAddress(query, page);
  byId("document-id").textContent = opened._id;
  byId("document-title").replaceChildren(highlighted(opened.title, opened.titleHighlights));
  byId("document-text").replaceChildren(highlighted(opened.text, opened.highlights));
  byId("document-note").textContent = opened.cutAfter
    ? `Only the first ${count(opened.text.length)} characters are shown.`
    : "";
}

export function startSearching({ documents, limits }) {
  const hasIndex = documents !== null;
  byId("no-index").hidden = hasIndex;
  byId("query").disabled = !hasIndex;
  byId("documents").textContent = hasIndex ? `Documents in the index: ${count(documents)}` : "";

  // A row for each hit with tabs between its cells, as a spreadsheet takes it. No cell may start a formula there.
  const cell = text => text.replace(/\s+/g, " ").replace(/^ ?[=+\-@"]/, "'$&");
  const row = hit => [hit._id, hit.title, hit.snippet].map(cell).join("\t");
  copies(byId("copy-hits"), () => shownHits.map(row).join("\n"));
  copies(byId("copy-document"), () => byId("document-text").textContent);

  // Typing replaces the address, so that Back does not step through every letter.
  byId("query").addEventListener("input", () => {
    byId("search-link").href = addressOf({ q: byId("query").value });
    if (!byId("search-view").hidden) history.replaceState(null, "", byId("search-link").hash);
  });

  byId("query").value = readAddress().query;
  const update = keepUpToDate(byId("search-view"), async signal => {
    const state = readAddress();
    const isOpen = state.id !== null;
    if (!hasIndex || !(isOpen || state.query.trim())) return false;
    await Promise.all(
      isOpen ? [showDocument(state, signal)] : [showHits(state, limits, signal), showSuggestions(state.query, signal)],
    );
    byId("found").hidden = isOpen;
    byId("document").hidden = !isOpen;
    return true;
  });

  addEventListener("hashchange", () => {
    if (byId("search-view").hidden) return;
    byId("query").value = readAddress().query;
    scrollTo(0, 0);
    update();
  });
}
