// Puts the text of a dropped or chosen file in a view's box. The browser reads the file; it is not uploaded.

import { count } from "./view.js";

const MOST_BYTES_A_CHARACTER = 4;
const ARABIC_BLOCK = 0x06;

// Binary files hold control characters that text never does. These other formats start as text.
const NOT_TEXT = /[\0-\x08]|^%PDF-|^\{\\rtf/;

/** UTF-16 is known by its byte-order mark, or by the high bytes of ASCII and Urdu at every second place. */
function utf16Of(bytes) {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const highBytesAt = parity => bytes.filter((byte, at) => at % 2 === parity && (byte === 0 || byte === ARABIC_BLOCK));
  if (highBytesAt(1).length > bytes.length / 4) return "utf-16le";
  return highBytesAt(0).length > bytes.length / 4 ? "utf-16be" : null;
}

function decode(bytes, encoding) {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

async function read(file, limit) {
  const tooLong = `${file.name} is past the limit of ${count(limit)} characters. The command line reads any size.`;
  if (file.size > limit * MOST_BYTES_A_CHARACTER) throw new Error(tooLong);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const unicode = decode(bytes, utf16Of(bytes) ?? "utf-8");
  const text = unicode ?? decode(bytes, "windows-1256");
  if (NOT_TEXT.test(text)) throw new Error(`${file.name} is not plain text. Save it as text, or use the command line.`);
  if (text.length > limit) throw new Error(tooLong);
  return { text, note: `Read ${file.name}${unicode === null ? " as Windows-1256, since it is not UTF-8" : ""}.` };
}

/** Lets a view take a file of up to so many characters. Gives the function that loads a list of files. */
export function takeFiles(view, limit) {
  const selectors = ["textarea", "[type=file]", ".open", ".file-note", ".error"];
  const [box, chooser, button, note, error] = selectors.map(selector => view.querySelector(selector));

  async function load(files) {
    try {
      if (files.length > 1) throw new Error("Drop one file at a time.");
      const loaded = await read(files[0], limit);
      box.value = loaded.text;
      box.dispatchEvent(new Event("input", { bubbles: true }));
      note.textContent = loaded.note;
    } catch (failure) {
      error.textContent = failure.message;
    }
  }

  box.addEventListener("input", () => (note.textContent = ""));
  button.addEventListener("click", () => chooser.click());

  // Choosing a file is no change to the form until the file has been read.
  chooser.addEventListener("input", event => event.stopPropagation());
  chooser.addEventListener("change", async () => {
    if (chooser.files.length > 0) await load(chooser.files);
    chooser.value = "";
  });
  return load;
}

/** Calls load(files) for files dropped anywhere on the page, which the browser would otherwise leave to show them. */
export function onDrop(load) {
  const hasFiles = event => event.dataTransfer.types.includes("Files");
  const mark = isOver => document.body.classList.toggle("dropping", isOver);
  addEventListener("dragleave", () => mark(false));
  addEventListener("dragover", event => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    mark(true);
  });
  addEventListener("drop", event => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    mark(false);
    load(event.dataTransfer.files);
  });
}
