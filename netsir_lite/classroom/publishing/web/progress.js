// Which exercises are done. The browser keeps {"version": 1, "done": [name, ...]} under KEY.
import { element } from "../../explorers/player/dom.js";

const KEY = "netsir-lite-progress";
const VERSION = 1;

/** @type {Set<string> | null} what is done, once it has proved impossible to store it */
let unstored = null;

/** @returns {{version?: unknown, done?: unknown}} */
function storedProgress() {
  try {
    return JSON.parse(localStorage.getItem(KEY) ?? "{}") ?? {};
  } catch {
    return {}; // damaged, so the next exercise that is done starts it afresh
  }
}

/** @returns {Set<string>} */
export function doneExercises() {
  const { version, done } = storedProgress();
  return unstored ?? new Set(version === VERSION && Array.isArray(done) ? done : []);
}

/**
 * @param {string} name
 * @param {boolean} isDone
 */
export function markExercise(name, isDone) {
  const done = doneExercises();
  if (isDone) done.add(name);
  else done.delete(name);
  const text = JSON.stringify({ version: VERSION, done: [...done] });
  try {
    // A later edition on the same host may have a record that this one cannot read.
    if (!(Number(storedProgress().version) > VERSION)) localStorage.setItem(KEY, text);
  } catch {} // storage is full
  unstored = localStorage.getItem(KEY) === text ? null : done;
  showProgress();
}

export function startProgress() {
  document.querySelector(".progress button")?.addEventListener("click", () => {
    if (!confirm("Forget which exercises you have done?")) return;
    unstored = null;
    localStorage.removeItem(KEY);
    showProgress();
  });
  // Another tab has changed it, or the Back button has brought this page out of memory.
  for (const event of ["storage", "pageshow"]) window.addEventListener(event, showProgress);
  showProgress();
}

/** Mark the exercises, and count them beside each lesson in the contents and the side bar. */
function showProgress() {
  /** @type {Record<string, string[]>} by page */
  const exercises = /** @type {any} */ (window).netsirExercises;
  const done = doneExercises();
  for (const old of document.querySelectorAll(".tally")) old.remove();
  for (const link of document.querySelectorAll(".lessons a, .sidebar-tree a")) {
    const path = new URL(link.getAttribute("href") ?? "", location.href).pathname;
    const names = exercises[decodeURIComponent(path.replace(/.*\/|\.html$/g, ""))];
    if (!Array.isArray(names)) continue;
    const count = names.filter((name) => done.has(name)).length;
    const words = `${count === names.length ? "✓ " : ""}${count} of ${names.length}`;
    if (count) link.append(element("span", { class: "tally" }, ` ${words} done`));
  }
  for (const form of document.querySelectorAll("form[data-exercise]")) {
    const isDone = done.has(form.getAttribute("data-exercise") ?? "");
    form.classList.toggle("done", isDone);
    const box = form.querySelector("input[type=checkbox]");
    if (box instanceof HTMLInputElement) box.checked = isDone;
  }
  const all = Object.values(exercises).flat();
  const count = all.filter((name) => done.has(name)).length;
  const sum = `You have done ${count} of ${all.length} exercises.`;
  document.querySelector(".progress span")?.replaceChildren(sum);
  document.querySelector(".progress button")?.toggleAttribute("hidden", !done.size);
}
