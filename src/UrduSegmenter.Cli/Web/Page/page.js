// Users' text reaches the page only as text nodes, through element() and textContent.

const MATCHERS = ["lattice", "fmm", "dmm", "dmm-bigram"];
const PREVIEW_LENGTH = 4000;
const TYPING_PAUSE_MS = 200;
const CANDIDATES = 5;
const HITS = 20;
const SCRIPTS = {
  urdu: { name: "Urdu", lang: "ur", example: "مجھے یہ کتاب بہت پسند ہے" },
  roman: { name: "Roman", example: "mujhe ye kitab bohat pasand hai" },
  turf: { name: "TURF", example: "mujHE yih kitAb bahut pasand hai" },
  persian: { name: "Persian", lang: "fa", example: "نبرد" },
  dabire: { name: "Dabire", example: "namâyešgar" },
  hindi: { name: "Hindi", lang: "hi", example: "मुझे यह किताब बहुत पसंद है" },
  dhvani: { name: "Dhvani" },
};

const byId = id => document.getElementById(id);
const count = number => number.toLocaleString("en");

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

async function call(path, request, signal) {
  const post = request && {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(request),
  };
  const response = await fetch(`api/${path}`, { ...post, signal }).catch(() => {
    throw new Error("The server does not answer. Is 'urduseg serve' still running?");
  });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

/** Calls show(signal) whenever a view's form changes. It returns whether there is anything to see. */
function keepUpToDate(view, show) {
  const [form, results, error] = ["form", ".results", ".error"].map(selector => view.querySelector(selector));
  let current, timer;

  async function update(signal) {
    const outcome = await show(signal).catch(failure => failure);
    if (signal.aborted) return;
    error.textContent = outcome instanceof Error ? outcome.message : "";
    results.hidden = outcome !== true;
    view.ariaBusy = "false";
  }

  function schedule(delay) {
    current?.abort();
    current = new AbortController();
    view.ariaBusy = "true";
    clearTimeout(timer);
    timer = setTimeout(update, delay, current.signal);
  }

  form.addEventListener("input", () => schedule(TYPING_PAUSE_MS));
  form.addEventListener("submit", event => {
    event.preventDefault();
    schedule(0);
  });
  schedule(0);
}

// Segmenting

/** As much of a text as the page draws, cut between words where it can be. */
function preview(text) {
  if (text.length <= PREVIEW_LENGTH) return text;
  const start = text.slice(0, PREVIEW_LENGTH).replace(/[\uD800-\uDBFF]$/, "");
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

function wordBox(text, token) {
  return element(
    "span",
    { className: "word" },
    ...token.parts.map(part => {
      const hadSpace = token.kind === "urdu" && /\s/.test(text.slice(part.start, part.end));
      return element("bdi", { className: hadSpace ? "part mended" : "part" }, part.text);
    }),
  );
}

/** One element for each line of the text, holding what draw(token, previous) returns for its tokens. */
function lines(text, tokens, draw) {
  const drawn = [];
  tokens.forEach((token, index) => {
    const previous = tokens[index - 1];
    if (!previous || text.slice(previous.end, token.start).includes("\n")) drawn.push(element("div"));
    drawn.at(-1).append(...draw(token, previous));
  });
  return drawn;
}

function showWords(text, tokens) {
  byId("words").replaceChildren(
    ...lines(text, tokens, (token, previous) => {
      const box = element("span", { className: token.reason ? "token merged" : "token" }, wordBox(text, token));
      if (token.reason)
        box.append(element("span", { className: "reason", lang: "en" }, token.reason.replace("-", " ")));
      return isRestored(text, previous, token)
        ? [element("span", { className: "restored", role: "img", title: "Space restored" }), box]
        : [box];
    }),
  );
}

function showMatchers(text, answers) {
  const cutsOf = token => token.parts.map(part => `${part.start}-${part.end}`).join();
  const latticeCuts = new Set(answers[0].tokens.map(cutsOf));
  const draw = token => [
    element("span", { className: latticeCuts.has(cutsOf(token)) ? "" : "differs" }, wordBox(text, token)),
  ];
  byId("matchers").replaceChildren(
    ...MATCHERS.map((name, index) =>
      element(
        "div",
        {},
        element("h3", {}, name),
        element("div", { lang: "ur" }, ...lines(text, answers[index].tokens, draw)),
      ),
    ),
  );
}

async function showSegmentation(signal) {
  const text = byId("text").value;
  if (!text.trim()) return false;
  const spaces = byId("ignore-spaces").checked ? "ignore" : "use";
  const shown = preview(text);
  const segment = request => call("segment", { spaces, ...request }, signal);
  const whole = await segment({ text });
  const drawn = shown === text ? whole : await segment({ text: shown });
  const [roman, ...matchers] = await Promise.all([
    call("translit", { text: spacedParts(shown, drawn.tokens), from: "urdu", to: "roman" }, signal),
    ...MATCHERS.map(algorithm => segment({ text: shown, algorithm })),
  ]);
  signal.throwIfAborted();

  byId("preview-note").textContent =
    shown === text
      ? ""
      : "The corrected text is whole. " +
        `The other views show the first ${count(shown.length)} of ${count(text.length)} characters.`;
  showWords(shown, drawn.tokens);
  byId("corrected").textContent = whole.text;
  byId("copy").textContent = "Copy";
  byId("roman").textContent = roman.candidates[0].text;
  showMatchers(shown, matchers);
  return true;
}

function startSegmenting(info) {
  byId("ignore-spaces").checked = info.spaces === "ignore";
  byId("copy").addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(byId("corrected").textContent);
      byId("copy").textContent = "Copied";
    } catch {
      // The clipboard is closed to a page that another machine serves.
      getSelection().selectAllChildren(byId("corrected"));
      byId("copy").textContent = "Press Ctrl-C";
    }
  });
  keepUpToDate(byId("segment-view"), showSegmentation);
}

// Transliterating

const styleOf = script => ({ lang: SCRIPTS[script].lang ?? "", className: SCRIPTS[script].lang ? "" : "latin" });

function startTransliterating({ directions }) {
  const source = byId("source");
  const chosen = () => directions[byId("direction").selectedIndex];

  function changeDirection() {
    const { from, methods } = chosen();
    byId("method").replaceChildren(...methods.map(method => new Option(method)));
    byId("method").disabled = methods.length === 1;
    Object.assign(source, styleOf(from));
    const isUsersOwn = source.value && !Object.values(SCRIPTS).some(script => script.example === source.value);
    if (!isUsersOwn) source.value = SCRIPTS[from].example;
  }

  byId("direction").replaceChildren(
    ...directions.map(({ from, to }) => new Option(`${SCRIPTS[from].name} → ${SCRIPTS[to].name}`, `${from}-${to}`)),
  );
  byId("direction").value = "roman-urdu";
  byId("direction").addEventListener("input", changeDirection);
  changeDirection();

  keepUpToDate(byId("translit-view"), async signal => {
    if (!source.value.trim()) return false;
    const { from, to } = chosen();
    const { candidates } = await call(
      "translit",
      { text: source.value, from, to, method: byId("method").value, top: CANDIDATES },
      signal,
    );
    const dir = to === "urdu" || to === "persian" ? "rtl" : "ltr";
    byId("candidates").replaceChildren(...candidates.map(({ text }) => element("li", { ...styleOf(to), dir }, text)));
    return true;
  });
}

// Searching

function highlighted(text, ranges) {
  const pieces = [];
  let done = 0;
  for (const [start, end] of ranges) {
    pieces.push(text.slice(done, start), element("mark", {}, text.slice(start, end)));
    done = end;
  }
  return [...pieces, text.slice(done)];
}

function hitItem(hit) {
  return element(
    "li",
    {},
    hit.title ? element("h3", { lang: "ur", dir: "auto" }, ...highlighted(hit.title, hit.titleHighlights)) : "",
    element(
      "p",
      { lang: "ur", dir: "auto" },
      hit.cutBefore ? "… " : "",
      ...highlighted(hit.snippet, hit.highlights),
      hit.cutAfter ? " …" : "",
    ),
    element("p", { className: "note" }, element("bdi", {}, hit._id), ` · score ${hit.score.toFixed(2)}`),
  );
}

function startSearching({ documents }) {
  const hasIndex = documents !== null;
  byId("no-index").hidden = hasIndex;
  byId("query").disabled = !hasIndex;
  byId("documents").textContent = hasIndex ? `Documents in the index: ${count(documents)}` : "";
  keepUpToDate(byId("search-view"), async signal => {
    const query = byId("query").value;
    if (!query.trim()) return false;
    const { total, hits } = await call("search", { query, top: HITS }, signal);
    byId("total").textContent =
      total === 0
        ? "Nothing was found"
        : `Found: ${count(total)}${total > hits.length ? `. These are the best ${hits.length}.` : ""}`;
    byId("hits").replaceChildren(...hits.map(hitItem));
    return true;
  });
}

function showView() {
  const links = [...document.querySelectorAll("nav a")];
  const current = links.find(link => link.hash === location.hash) ?? links[0];
  for (const link of links) {
    link.ariaCurrent = link === current ? "page" : null;
    byId(`${link.hash.slice(1)}-view`).hidden = link !== current;
  }
}

addEventListener("hashchange", showView);
showView();
try {
  const info = await call("info");
  startSegmenting(info);
  startTransliterating(info);
  startSearching(info);
} catch (failure) {
  byId("start-error").textContent = failure.message;
}
