// The Transliterate view.

import { byId, call, copies, element, keepUpToDate } from "./view.js";

const CANDIDATES = 5;
const SCRIPTS = {
  urdu: { name: "Urdu", lang: "ur", example: "مجھے یہ کتاب بہت پسند ہے" },
  roman: { name: "Roman", example: "mujhe ye kitab bohat pasand hai" },
  turf: { name: "TURF", example: "mujHE yih kitAb bahut pasand hai" },
  persian: { name: "Persian", lang: "fa", example: "نبرد" },
  dabire: { name: "Dabire", example: "namâyešgar" },
  hindi: { name: "Hindi", lang: "hi", example: "मुझे यह किताब बहुत पसंद है" },
  dhvani: { name: "Dhvani" },
};

const styleOf = script => ({ lang: SCRIPTS[script].lang ?? "", className: SCRIPTS[script].lang ? "" : "latin" });

function candidateItem(text, script) {
  const dir = script === "urdu" || script === "persian" ? "rtl" : "ltr";
  const button = copies(element("button", { type: "button" }, "Copy"), () => text);
  return element("li", { dir }, element("p", styleOf(script), text), button);
}

export function startTransliterating({ directions }) {
  const source = byId("source");
  const chosen = () => directions[byId("direction").selectedIndex];

  const knowsEnglish = () => byId("direction").value === "roman-urdu" && byId("method").selectedIndex === 0;
  const offerEnglish = () => (byId("keep-english").parentElement.hidden = !knowsEnglish());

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
  source.form.addEventListener("input", offerEnglish);

  keepUpToDate(byId("translit-view"), async signal => {
    if (!source.value.trim()) return false;
    const { from, to } = chosen();
    const method = byId("method").value;
    const keepEnglish = knowsEnglish() && byId("keep-english").checked;
    const { candidates } = await call(
      "translit",
      { text: source.value, from, to, method, keepEnglish, top: CANDIDATES },
      signal,
    );
    byId("candidates").replaceChildren(...candidates.map(({ text }) => candidateItem(text, to)));
    return true;
  });
}
