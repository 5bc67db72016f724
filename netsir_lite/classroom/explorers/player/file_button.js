// A button that sends a file to the kernel in pieces. file_button.py is the other end.
/** @import {Model} from "./notebook.js" */
import { element, keepKeys } from "./dom.js";

const PIECE = 2 ** 21; // bytes; a Jupyter server drops a message of over 10 MB without a word
const PATIENCE = 5000; // milliseconds

/** @param {{model: Model, el: HTMLElement}} widget */
function renderFileButton({ model, el }) {
  const input = element("input", { type: "file" });
  const status = element("span", { role: "status" });
  el.append(element("label", { class: "netsir-file" }, "Upload a file ", input), status);
  keepKeys(el);
  /** @type {File | undefined} */
  let file;
  let timer = 0;

  /** @param {number} start */
  async function sendFrom(start) {
    if (!file) return;
    const { name, size } = file;
    status.textContent = `Sending ${name}: ${Math.round((100 * start) / (size || 1))}%`;
    timer = window.setTimeout(() => {
      status.textContent = `Waiting for the kernel to take ${name}. If it has stopped, run the notebook's cells again.`;
    }, PATIENCE);
    try {
      const piece = await file.slice(start, start + PIECE).arrayBuffer();
      model.send({ name, size, start }, undefined, [piece]);
    } catch {
      clearTimeout(timer);
      status.textContent = `${name} could not be sent. Run the notebook's cells again, and retry.`;
    }
  }

  input.addEventListener("change", () => {
    clearTimeout(timer);
    file = input.files?.[0];
    sendFrom(0);
  });
  model.on("msg:custom", ({ next }) => {
    clearTimeout(timer);
    if (next) return sendFrom(next);
    status.textContent = input.value = ""; // so that the same file can be sent again
    file = undefined;
  });
}

export default { render: renderFileButton };
