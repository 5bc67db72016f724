// The picture: a backdrop, pinned ghosts, the marks and the learner's sketch, in that order.
/** @import {Backdrop, Frame, Panel, Series} from "./types.js" */
import { svgElement, uniqueName } from "./dom.js";
import { placeOf, seriesOf } from "./scales.js";

const PIN_DASHES = ["none", "7 4", "1 5"];
const PIN_ROW = 14; // points of height for naming a pin

export class Picture {
  /** @param {string} description */
  constructor(description) {
    /** @type {{frame: Frame, backdrop: Backdrop} | null} */
    this.shown = null;
    /** @type {{name: string, series: Series[]}[]} */
    this.pins = [];
    this.names = { backdrop: uniqueName(), marks: uniqueName() };
    const layer = (/** @type {string} */ name) => svgElement("g", { class: `netsir-${name}` });
    this.backdrop = layer("backdrop");
    this.ghosts = layer("ghosts");
    this.marks = layer("marks");
    this.sketch = layer("sketch");
    // The look is in attributes, so that a saved copy keeps it.
    const look = {
      role: "img",
      "aria-label": description,
      "font-family": "DejaVu Sans, Verdana, sans-serif",
      "stroke-linejoin": "round",
    };
    this.svg = svgElement("svg", look, this.backdrop, this.ghosts, this.sketch, this.marks);
  }

  /**
   * @param {Frame} frame
   * @param {Backdrop} backdrop
   */
  show(frame, backdrop) {
    const isNew = backdrop.name !== this.shown?.backdrop.name;
    this.shown = { frame, backdrop };
    // Both layers come from matplotlib, which escapes their words. vectors.py marks the ids.
    this.marks.innerHTML = frame.marks.replaceAll("\ue000", this.names.marks);
    if (!isNew) return;
    this.backdrop.innerHTML = backdrop.svg.replaceAll("\ue000", this.names.backdrop);
    this.drawGhosts();
  }

  /** @param {string} name */
  pin(name) {
    if (!this.shown) return;
    const others = this.pins.filter((pin) => pin.name !== name);
    this.pins = [...others, { name, series: seriesOf(this.shown.frame) }].slice(-PIN_DASHES.length);
    this.drawGhosts();
  }

  unpin() {
    this.pins = [];
    this.drawGhosts();
  }

  /** Ghosts are drawn from their numbers, so they stay true when the axes change. */
  drawGhosts() {
    if (!this.shown) return;
    const { width, height, panels } = this.shown.backdrop;
    const extra = PIN_ROW * this.pins.length;
    this.svg.setAttribute("viewBox", `0 0 ${width} ${height + extra}`);
    this.ghosts.replaceChildren();
    if (!extra) return;
    this.ghosts.append(
      svgElement("rect", { y: height - 1, width, height: extra + 1, fill: "#fff" }),
    );
    this.pins.forEach(({ name, series }, i) => {
      const look = { fill: "none", opacity: 0.4, "stroke-linecap": "round" };
      const pale = svgElement("g", { ...look, "stroke-dasharray": PIN_DASHES[i] });
      panels.forEach((panel, p) => {
        const paths = series.filter((each) => each.panel === p).map((each) => traced(panel, each));
        pale.append(clipped(panel, ...paths));
      });
      const y = height + PIN_ROW * i + 4;
      pale.append(svgElement("path", { d: `M12 ${y}h24`, stroke: "#222", "stroke-width": 2.2 }));
      const size = Math.min(9, (width - 50) / (0.58 * (name.length + 8)));
      const words = { x: 42, y: y + 3, "font-size": size, fill: "#555" };
      this.ghosts.append(pale, svgElement("text", words, `pinned: ${name}`));
    });
  }
}

/**
 * @param {Panel} panel
 * @param {...SVGElement} children
 */
export function clipped(panel, ...children) {
  const [x, y, width, height] = panel.box;
  const frame = { x, y, width, height, viewBox: panel.box.join(" "), role: "presentation" };
  return svgElement("svg", frame, ...children);
}

/**
 * A series as one path: a curve, rings for dots, or a cap for each bar.
 * @param {Panel} panel
 * @param {Pick<Series, "x" | "y" | "kind" | "colour">} series
 */
export function traced(panel, { x, y, kind, colour }) {
  const places = x.map((_, i) => placeOf(panel, x[i], y[i]));
  const isBars = kind === "area" || kind === "outline";
  const half = places.length > 1 ? Math.min(30, 0.48 * Math.abs(places[1][0] - places[0][0])) : 15;
  const steps = places.map(([u, v], i) => {
    if (!Number.isFinite(u + v)) return "";
    if (isBars) return `M${u - half} ${v}h${2 * half}`;
    if (kind === "dots" || kind === "rings") return `M${u - 5} ${v}a5 5 0 1 0 10 0a5 5 0 1 0 -10 0`;
    return `${i && Number.isFinite(places[i - 1][0] + places[i - 1][1]) ? "L" : "M"}${u} ${v}`;
  });
  const width = kind === "thin" || kind === "band" ? 0.8 : 2.2;
  return svgElement("path", { d: steps.join(""), stroke: colour, "stroke-width": width });
}
