// Between a chart's numbers and places in its picture.
/** @import {Axis, Frame, Panel, Series} from "./types.js" */

/**
 * How far along an axis a value lies, from 0 to 1.
 * @param {Axis} axis
 * @param {number} value
 */
export function shareOf(axis, value) {
  const [low, high, at] = [...axis.ends, value].map((v) => (axis.log ? Math.log(v) : v));
  return (at - low) / (high - low);
}

/**
 * @param {Axis} axis
 * @param {number} share
 */
export function valueAlong(axis, share) {
  const [low, high] = axis.ends;
  return axis.log ? low * (high / low) ** share : low + share * (high - low);
}

/**
 * @param {Panel} panel
 * @param {number} x
 * @param {number} y
 */
export function placeOf(panel, x, y) {
  const [left, top, width, height] = panel.box;
  return [left + width * shareOf(panel.x, x), top + height * (1 - shareOf(panel.y, y))];
}

/**
 * The pointer's place, as shares of a panel's width and height.
 * @param {SVGSVGElement} svg
 * @param {Panel} panel
 * @param {PointerEvent} event
 */
export function pointerIn(svg, panel, event) {
  const [left, top, width, height] = panel.box;
  const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(
    svg.getScreenCTM()?.inverse(),
  );
  return [(at.x - left) / width, 1 - (at.y - top) / height];
}

/** @type {WeakMap<Frame, Series[]>} */
const unpacked = new WeakMap();

/** @param {Frame} frame */
export function seriesOf(frame) {
  const numbers = (/** @type {string} */ text) => (text ? text.split(",").map(Number) : []);
  let x = numbers("");
  const series =
    unpacked.get(frame) ??
    frame.series.map((each) => {
      x = each.x === undefined ? x : numbers(each.x);
      return { ...each, x, y: numbers(each.y) };
    });
  unpacked.set(frame, series);
  return series;
}

/** @param {number} value */
export function numberText(value) {
  const rounded = Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(3));
  const isTiny = rounded !== 0 && Math.abs(rounded) < 1e-4;
  return (isTiny ? rounded.toExponential() : String(rounded)).replace("-", "−");
}
