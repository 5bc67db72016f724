// An exercise on a page: its fields, its verdict and its hints. forms.py is the other end.
/** @import {NumberRules, PickRules, Spec} from "../../exercises/verdicts.js" */
import { judge } from "../../exercises/verdicts.js";
import { button, element, uniqueName } from "../../explorers/player/dom.js";
import { markExercise } from "./progress.js";

export function startExercises() {
  for (const form of document.querySelectorAll("form")) {
    const { exercise: name, about } = form.dataset;
    if (!name || !about) continue;
    /** @type {{spec: Spec | null, labels: string[], steps: string[]}} */
    const { spec, labels, steps } = JSON.parse(about);
    const buttons = element("p", { class: "buttons" });
    const hints = element("div", { class: "hints", "aria-live": "polite" });
    form.append(buttons, hints);
    if (spec) addCheck(form, name, spec, labels, buttons);
    else addTick(name, buttons);
    if (steps.length) buttons.append(hintButton(steps, hints));
    buttons.append(element("span", { class: "mark" }, "✓ Done"));
  }
}

/**
 * @param {HTMLFormElement} form
 * @param {string} name
 * @param {Spec} spec
 * @param {string[]} labels from the comments in the notebook's cell
 * @param {HTMLElement} buttons
 */
function addCheck(form, name, spec, labels, buttons) {
  const parts = spec.kind === "parts" ? spec.parts : [{ ...spec, label: "your answer" }];
  const fields = parts.map((part, i) =>
    answerField(part, (labels.length === parts.length && labels[i]) || part.label),
  );
  const verdict = element("p", { class: "verdict", role: "status" });
  form.prepend(...fields.map(({ row }) => row));
  buttons.append(element("button", { class: "check" }, "Check"));
  buttons.after(verdict);
  form.addEventListener("input", () => verdict.replaceChildren());
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const typed = fields.map(({ input }) => input.value);
    const { status, message } = judge(spec, typed);
    verdict.dataset.status = status;
    verdict.replaceChildren(element("b", {}, spec.headings[status]), ` ${message}`);
    if (status === "right") markExercise(name, true);
  });
}

/**
 * @param {PickRules | NumberRules} part
 * @param {string} words
 */
function answerField(part, words) {
  const id = uniqueName();
  const choices = part.kind === "pick" ? part.options : [];
  const options = choices.map((option) => element("option", { value: option }, option));
  const input = options.length
    ? element("select", { id }, element("option", { value: "" }, "choose…"), ...options)
    : element("input", { id, type: "text", autocomplete: "off", spellcheck: "false" });
  const label = element("label", { for: id }, words);
  return { input, row: element("p", { class: "field" }, label, input) };
}

/**
 * The page cannot run code, so the reader says when a code exercise is done.
 * @param {string} name
 * @param {HTMLElement} buttons
 */
function addTick(name, buttons) {
  const box = element("input", { type: "checkbox" });
  box.addEventListener("change", () => markExercise(name, box.checked));
  buttons.append(element("label", {}, box, " I have done it in the notebook"));
}

/**
 * @param {string[]} steps
 * @param {HTMLElement} hints
 */
function hintButton(steps, hints) {
  const next = button("Show a hint", () => {
    const given = hints.children.length + 1;
    if (given > steps.length) return;
    hints.append(element("p", {}, `Hint ${given} of ${steps.length}. ${steps[given - 1]}`));
    next.textContent = given < steps.length ? "Next hint" : "No more hints";
    next.setAttribute("aria-disabled", String(given === steps.length));
  });
  return next;
}
