// Starts the three views, and shows the one that the address names.

import { onDrop, takeFiles } from "./files.js";
import { startSearching } from "./search.js";
import { startSegmenting } from "./segment.js";
import { startTransliterating } from "./translit.js";
import { byId, call } from "./view.js";

const viewOf = hash => hash.slice(1).split("?")[0];

function showView() {
  const links = [...document.querySelectorAll("header nav a")];
  const named = links.find(link => viewOf(link.hash) === viewOf(location.hash));

  // A view's link keeps its address, so that a search is still there after a look at another view.
  if (named) named.href = location.hash;
  for (const link of links) {
    const isShown = link === (named ?? links[0]);
    link.ariaCurrent = isShown ? "page" : null;
    byId(`${viewOf(link.hash)}-view`).hidden = !isShown;
  }
}

function startTakingFiles({ limits }) {
  const segment = takeFiles(byId("segment-view"), limits.segment);
  const transliterate = takeFiles(byId("translit-view"), limits.translit);
  onDrop(files => {
    if (!byId("translit-view").hidden) return transliterate(files);
    location.hash = "#segment";
    return segment(files);
  });
}

addEventListener("hashchange", showView);
showView();
try {
  const info = await call("info");
  startSegmenting(info);
  startTransliterating(info);
  startSearching(info);
  startTakingFiles(info);
} catch (failure) {
  byId("start-error").textContent = failure.message;
}
