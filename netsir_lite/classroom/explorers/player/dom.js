// Making elements. Words always go in as text nodes, so a label is never read as markup.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string)} children
 */
export function element(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string)} children
 */
export function svgElement(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * @param {string} words
 * @param {() => void} act
 * @param {Record<string, string>} attributes
 */
export function button(words, act, attributes = {}) {
  const made = element("button", { type: "button", ...attributes }, words);
  made.addEventListener("click", act);
  return made;
}

/**
 * Keep the keys that work a control from Jupyter and slide decks, but leave them Shift+Enter.
 * @param {HTMLElement} root
 */
export function keepKeys(root) {
  const isOurs = (/** @type {KeyboardEvent} */ { key, shiftKey, ctrlKey, metaKey }) =>
    /^(Arrow|Page|Home|End|Enter| $)/.test(key) && !shiftKey && !ctrlKey && !metaKey;
  root.addEventListener("keydown", (event) => isOurs(event) && event.stopPropagation());
  // Notebook 7 takes a key on its way down to the control, unless the control has this attribute.
  const claim = (/** @type {KeyboardEvent} */ event) =>
    root.querySelector(":focus")?.toggleAttribute("data-lm-suppress-shortcuts", isOurs(event));
  root.addEventListener("focusin", () => window.addEventListener("keydown", claim, true));
  root.addEventListener("focusout", () => window.removeEventListener("keydown", claim, true));
}

/** A name that nothing else on the page has, whichever copy of this script made the rest. */
export function uniqueName() {
  return `netsir-${Math.random().toString(36).slice(2)}-`;
}

/**
 * @template {Element} Made
 * @param {Made} made
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
function filled(made, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}
