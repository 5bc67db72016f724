// A slide deck: reveal.js, live explorers, and every slide scaled to fit.
import { startExplorers } from "./recorded.js";

const [WIDTH, HEIGHT] = [1280, 720];
const { Reveal, RevealNotes } = /** @type {any} */ (window);

/**
 * Shrink a sheet that holds too much. Its lines get longer as it shrinks, so that it stays as wide.
 * @param {HTMLElement} sheet
 */
function fit(sheet) {
  const room = sheet.parentElement;
  if (!room || !sheet.offsetHeight) return;
  const { paddingTop, paddingBottom } = getComputedStyle(room);
  const height = room.clientHeight - parseFloat(paddingTop) - parseFloat(paddingBottom);
  for (let scale = 1; scale > 0.1; scale *= 0.97) {
    sheet.style.setProperty("--scale", String(scale));
    if (sheet.offsetHeight * scale <= height && sheet.scrollWidth <= sheet.clientWidth + 1) break;
  }
}

function fitCurrent() {
  const sheet = Reveal.getCurrentSlide()?.querySelector(".sheet");
  if (sheet) fit(sheet);
}

Object.assign(window, {
  MathJax: {
    options: { ignoreHtmlClass: "reveal", processHtmlClass: "math", enableMenu: false },
    svg: { fontCache: "local" }, // so that a formula can be copied to the speaker's window
  },
});
startExplorers();
Reveal.initialize({
  width: WIDTH,
  height: HEIGHT,
  margin: 0,
  maxScale: 4,
  center: false,
  display: "flex",
  navigationMode: "linear", // the right arrow visits subslides too
  scrollActivationWidth: null,
  controls: false,
  slideNumber: "c/t",
  hash: true,
  transition: "none",
  plugins: [RevealNotes],
});
Reveal.on("slidechanged", () => {
  // A control on the last slide must not go on taking the keys.
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  fitCurrent();
});
// A formula is set, a picture arrives or a reply appears.
const sizes = new ResizeObserver(() => requestAnimationFrame(fitCurrent));
for (const sheet of document.querySelectorAll(".sheet")) sizes.observe(sheet);
for (const explorer of document.querySelectorAll(".explorer")) {
  explorer.setAttribute("data-prevent-swipe", ""); // a finger on a slider must not turn the slide
}
// A clicked control keeps the arrow keys. A presenter's remote sends these two, which go on working.
document.addEventListener(
  "keydown",
  (event) => {
    if (event.key !== "PageDown" && event.key !== "PageUp") return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === "PageDown") Reveal.next();
    else Reveal.prev();
  },
  { capture: true },
);
