// One control as a row of native, labelled inputs.
/** @import {Control} from "./types.js" */
import { button, element, uniqueName } from "./dom.js";

const PLAY_TIME = 9000; // milliseconds for a whole run, within the two bounds below
const [QUICKEST, SLOWEST] = [33, 500];

export class Input {
  /**
   * @param {Control} control
   * @param {boolean} onRelease whether a drag counts only when it ends
   * @param {(position: number) => void} move
   * @param {() => boolean} isWaiting whether the picture lags behind, so that Play must too
   */
  constructor(control, onRelease, move, isWaiting) {
    this.control = control;
    this.move = move;
    this.isWaiting = isWaiting;
    const { stops, labels = [], min = 0, max = 1, step = 1 } = control;
    this.last = stops ? stops.length - 1 : Math.floor((max - min) / step + 1e-9);
    this.index = 0;
    this.timer = 0;

    const id = uniqueName();
    const range = stops ? { min: 0, max: this.last, step: 1 } : { min, max, step };
    this.input =
      control.kind === "menu"
        ? element(
            "select",
            { id },
            ...labels.map((text, value) => element("option", { value }, text)),
          )
        : element("input", { id, type: "range", ...range });
    this.readout = element("span", { class: "netsir-value", "aria-hidden": "true" });
    const typed = () => (stops ? stops[Number(this.input.value)] : Number(this.input.value));
    this.input.addEventListener("input", () => {
      this.pause();
      this.set(typed());
    });
    this.input.addEventListener(onRelease ? "change" : "input", () => move(typed()));

    this.playButton = button("Play", () => (this.timer ? this.pause() : this.play()));
    const stepBy = (/** @type {number} */ by) => () => {
      this.pause();
      this.go(this.index + by);
    };
    const parts = element("span", { class: "netsir-inputs" }, this.input);
    if (control.kind !== "menu") parts.append(this.readout);
    if (control.kind === "play") {
      const buttons = [button("Back", stepBy(-1)), button("Next", stepBy(1)), this.playButton];
      parts.append(element("span", { role: "group", "aria-label": control.label }, ...buttons));
    }
    const label = element("label", { for: id }, control.label);
    this.row = element("div", { class: "netsir-control" }, label, parts);
  }

  /** @param {number} position */
  set(position) {
    const { stops, min = 0, step = 1 } = this.control;
    this.index = stops ? stops.indexOf(position) : Math.round((position - min) / step);
    this.input.value = String(stops ? this.index : position);
    this.readout.textContent = this.text(position);
    if (this.control.kind !== "menu")
      this.input.setAttribute("aria-valuetext", this.text(position));
  }

  /** @param {number} position */
  text(position) {
    const { stops, labels = [], decimals = 0 } = this.control;
    if (stops) return labels[stops.indexOf(position)];
    const fixed = position.toFixed(decimals);
    // A program can set a value between two steps.
    return Math.abs(Number(fixed) - position) < 1e-12 ? fixed : String(+position.toPrecision(6));
  }

  /** @param {number} index */
  position(index) {
    const { stops, min = 0, step = 1 } = this.control;
    return stops ? stops[index] : Number((min + index * step).toFixed(12));
  }

  /**
   * This stop and the others, nearest first.
   * @param {number} reach
   */
  neighbours(reach) {
    const steps = Array.from({ length: reach }, (_, i) => i + 1);
    const offsets = this.timer ? steps : steps.flatMap((i) => [i, -i]);
    const indices = [0, ...offsets].map((offset) => this.index + offset);
    return indices.filter((i) => i >= 0 && i <= this.last).map((i) => this.position(i));
  }

  /** @param {number} index */
  go(index) {
    if (index >= 0 && index <= this.last) this.move(this.position(index));
  }

  play() {
    const interval = Math.min(SLOWEST, Math.max(QUICKEST, PLAY_TIME / (this.last + 1)));
    this.playButton.textContent = "Pause";
    this.timer = window.setInterval(() => {
      if (this.index >= this.last || !this.row.isConnected) this.pause();
      else if (!this.isWaiting()) this.go(this.index + 1);
    }, interval);
    if (this.index >= this.last) this.go(0);
  }

  pause() {
    if (!this.timer) return;
    clearInterval(this.timer);
    this.timer = 0;
    this.playButton.textContent = "Play";
  }
}
