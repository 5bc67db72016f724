// A page of the web edition.
import { startExercises } from "./exercise.js";
import { startProgress } from "./progress.js";
import { startExplorers } from "./recorded.js";

const SMALLEST = 0.7; // of its size; a displayed formula that is still too wide scrolls

/** Shrink formulas to the column, and let the keyboard reach whatever scrolls sideways. */
function fitColumn() {
  const formulas = [...document.querySelectorAll("article mjx-math:not(table *)")];
  const spans = formulas.map((formula) => /** @type {HTMLElement} */ (formula.closest(".math")));
  for (const span of spans) span.style.fontSize = "";
  const shares = formulas.map((formula, i) => {
    const room = spans[i].closest("p, li, h1, h2, h3, article")?.clientWidth ?? 0;
    return (room - 12) / formula.getBoundingClientRect().width;
  });
  for (const [i, span] of spans.entries()) {
    const least = span.matches(".display") ? SMALLEST : 0;
    if (shares[i] > 0 && shares[i] < 1) span.style.fontSize = `${Math.max(least, shares[i])}em`;
  }
  for (const box of document.querySelectorAll("article :is(pre, .scrolls, .math.display)")) {
    if (box.scrollWidth > box.clientWidth) box.setAttribute("tabindex", "0");
    else box.removeAttribute("tabindex");
  }
}

Object.assign(window, {
  MathJax: {
    // In parts, which spares a reader the 400 kB of MathJax's menu.
    loader: { load: ["input/tex", "output/chtml", "a11y/assistive-mml"] },
    options: { ignoreHtmlClass: "page", processHtmlClass: "math" },
    chtml: { matchFontHeight: false, scale: 1.08 },
  },
});
const book = document.querySelector("article");
startExplorers();
startExercises();
startProgress();
if (book) new ResizeObserver(() => requestAnimationFrame(fitColumn)).observe(book);
