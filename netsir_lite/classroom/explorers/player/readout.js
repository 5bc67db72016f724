// The values under the pointer. With the focus on the picture, the arrow keys stand in for it.
/** @import {Panel, Series} from "./types.js" */
/** @import {Picture} from "./picture.js" */
import { element, svgElement } from "./dom.js";
import { numberText, placeOf, pointerIn, seriesOf, shareOf } from "./scales.js";

const MAX_LINES = 8;
const KEY_STOPS = 40; // presses to cross a panel

export class Readout {
  /** @param {Picture} picture */
  constructor(picture) {
    this.picture = picture;
    /** @type {{panel: number, u: number, v: number | null} | null} shares of the panel */
    this.at = null;
    this.rings = svgElement("g", { class: "netsir-rings", fill: "#fff", "stroke-width": 2 });
    this.box = element("div", { class: "netsir-readout", "aria-live": "polite" });
    const { svg } = picture;
    svg.append(this.rings);
    svg.setAttribute("tabindex", "0");
    svg.addEventListener("pointermove", (event) => this.point(event));
    svg.addEventListener("pointerdown", (event) => this.point(event));
    svg.addEventListener("keydown", (event) => this.press(event));
    svg.addEventListener("blur", () => this.go(null));
    svg.addEventListener("pointerleave", (event) => {
      if (event.pointerType !== "touch") this.go(null); // a lifted finger leaves it to be read
    });
  }

  /** @param {Readout["at"]} at */
  go(at) {
    this.at = at;
    this.update();
  }

  /** @param {PointerEvent} event */
  point(event) {
    const panels = this.picture.shown?.backdrop.panels ?? [];
    const places = panels.map((panel) => pointerIn(this.picture.svg, panel, event));
    const panel = places.findIndex((place) => place.every((share) => share >= 0 && share <= 1));
    this.go(panel < 0 ? null : { panel, u: places[panel][0], v: places[panel][1] });
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const by = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (event.key === "Escape") this.go(null);
    if (!by) return;
    event.preventDefault();
    const end = (this.picture.shown?.backdrop.panels.length ?? 1) - 1e-6;
    const along = this.at ? this.at.panel + this.at.u + by / KEY_STOPS : 0;
    const kept = Math.min(end, Math.max(0, along));
    this.go({ panel: Math.floor(kept), u: kept % 1, v: null });
  }

  update() {
    if (!this.at && !this.box.firstChild) return;
    this.box.replaceChildren();
    this.rings.replaceChildren();
    const { shown, pins } = this.picture;
    const panel = this.at && shown?.backdrop.panels[this.at.panel];
    if (!this.at || !shown || !panel) return;
    const { panel: index, u, v } = this.at;
    const pinned = pins.flatMap((pin) => pin.series.filter((each) => !each.notes));
    const found = [...seriesOf(shown.frame), ...pinned]
      .filter((series) => series.panel === index)
      .map((series) => ({ series, ...nearest(panel, series, u, v) }))
      .filter(({ i }) => i >= 0);
    // Of many runs, or of the people in a drawing, only the nearest is read out.
    const isCrowd = (/** @type {Series} */ series) => series.kind === "thin" || series.notes;
    const crowd = found.filter(({ series }) => isCrowd(series)).sort((a, b) => a.far - b.far);
    const lines = [...found.filter(({ series }) => !isCrowd(series)), ...crowd.slice(0, 1)];
    let heading = "";
    for (const { series, i } of lines.slice(0, MAX_LINES)) {
      const place = `${panel.x.label || "x"} = ${numberText(series.x[i])}`;
      if (!series.notes && place !== heading) this.box.append(element("b", {}, place));
      heading = place;
      const name =
        (series.name || panel.y.label || "y") + (pinned.includes(series) ? ", pinned" : "");
      const words = `${name}: ${series.notes?.[i] ?? numberText(series.y[i])}`;
      this.box.append(element("div", { style: `border-color: ${series.colour}` }, words));
      const [cx, cy] = placeOf(panel, series.x[i], series.y[i]);
      if (Number.isFinite(cy)) {
        this.rings.append(svgElement("circle", { cx, cy, r: 3.5, stroke: series.colour }));
      }
    }
    const across = (panel.box[0] + u * panel.box[2]) / shown.backdrop.width;
    const side = across < 0.5 ? `left: ${100 * across + 3}%` : `right: ${103 - 100 * across}%`;
    this.box.style.cssText = `top: ${(100 * panel.box[1]) / shown.backdrop.height}%; ${side}`;
  }
}

/**
 * The index of the series' point nearest to a place, or -1, and how far off it is.
 * @param {Panel} panel
 * @param {Series} series
 * @param {number} u
 * @param {number | null} v
 */
function nearest(panel, series, u, v) {
  const across = (/** @type {number} */ i) => Math.abs(shareOf(panel.x, series.x[i]) - u);
  const apart = (/** @type {number} */ i) =>
    Math.hypot(across(i), v === null ? 0 : shareOf(panel.y, series.y[i]) - v);
  const measure = series.notes ? apart : across;
  let [i, least] = [-1, 0.15];
  series.y.forEach((y, j) => {
    if (Number.isFinite(y) && measure(j) < least) [i, least] = [j, measure(j)];
  });
  return { i, far: apart(i) };
}
