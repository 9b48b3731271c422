// What the three views share. Users' text reaches the page only as text nodes, through element() and textContent.

const TYPING_PAUSE_MS = 200;
const COPIED_MS = 1500;
const TRIES_WHILE_BUSY = 5;

export const byId = id => document.getElementById(id);
export const count = number => number.toLocaleString("en");

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Asks the API. A request is posted as JSON, and is sent again while the server says that it is busy. */
export async function call(path, request, signal) {
  const post = request && {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(request),
  };
  for (let tries = 1; ; tries++) {
    const response = await fetch(`api/${path}`, { ...post, signal }).catch(() => {
      throw new Error("The server does not answer. Is 'urduseg serve' still running?");
    });
    const answer = await response.json();
    if (response.ok) return answer;
    if (response.status !== 503 || tries === TRIES_WHILE_BUSY) throw new Error(answer.error);
    await new Promise(resolve => setTimeout(resolve, 1000 * response.headers.get("Retry-After")));
  }
}

/**
 * Calls show(signal) whenever a view's form changes. That returns whether there is anything to see.
 * Gives a function that updates the view at once.
 */
export function keepUpToDate(view, show) {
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
  return () => schedule(0);
}

async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // The clipboard API is closed to a page that another machine serves. The older command is not.
    const fill = event => {
      event.clipboardData.setData("text/plain", text);
      event.preventDefault();
    };
    addEventListener("copy", fill);
    const copied = document.execCommand("copy");
    removeEventListener("copy", fill);
    return copied;
  }
}

/** Makes a button copy what getText() returns, and say so. */
export function copies(button, getText) {
  const label = button.textContent;
  button.addEventListener("click", async () => {
    button.textContent = (await copy(getText())) ? "Copied" : "The browser refused";
    setTimeout(() => (button.textContent = label), COPIED_MS);
  });
  return button;
}
