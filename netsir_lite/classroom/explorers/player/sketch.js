// How a sketched curve lies against the true one.
// A curve here is its heights, from 0 to 1 of the chart's, at evenly spaced places across it.

export const KNOTS = 61;
const CLOSE = 0.075; // of the chart's size, at the worst place

/**
 * Heights at every knot, on straight lines between the given points and level beyond them.
 * @param {number[][]} points each is [knot, height]; a knot need not be whole
 */
export function throughPoints(points) {
  const known = points.filter((p) => !Number.isNaN(p[0] + p[1])).sort((a, b) => a[0] - b[0]);
  const inView = (/** @type {number} */ height) => Math.min(1, Math.max(0, height));
  return Array.from({ length: known.length && KNOTS }, (_, knot) => {
    const next = known.findIndex(([at]) => at >= knot);
    if (next <= 0) return inView(known[next ? known.length - 1 : 0][1]);
    const [[a, low], [b, high]] = [known[next - 1], known[next]];
    return inView(low) + ((inView(high) - inView(low)) * (knot - a)) / (b - a);
  });
}

/**
 * The name of the likely guess that was drawn, or else one of MISSES, in exercises/predictions.py.
 * @param {number[]} guess
 * @param {number[]} truth
 * @param {[string, number[]][]} likely named curves that were on show during the question
 */
export function missOf(guess, truth, likely) {
  if (gap(guess, truth) < CLOSE) return "close";
  const copied = likely.find(([, curve]) => curve.length && gap(guess, curve) < CLOSE);
  if (copied) return copied[0];
  const errors = (/** @type {number} */ shift) =>
    guess.map((height, i) => height - truth[Math.min(KNOTS - 1, Math.max(0, i - shift))]);
  const sum = (/** @type {number[]} */ values) => values.reduce((a, b) => a + b);
  const size = (/** @type {number} */ shift) => sum(errors(shift).map(Math.abs));

  // A miss in time: sliding the truth sideways fits the sketch, and both reach the same heights.
  const shifts = Array.from({ length: KNOTS }, (_, i) => i - (KNOTS - 1) / 2);
  const best = shifts.reduce((a, b) => (size(b) < size(a) ? b : a));
  const alike = [Math.min, Math.max].every((end) => Math.abs(end(...guess) - end(...truth)) < 0.12);
  if (alike && size(best) < 0.45 * size(0)) return best < 0 ? "early" : "late";
  const lean = sum(errors(0)) / size(0);
  return lean > 0.7 ? "high" : lean < -0.7 ? "low" : "shape";
}

/**
 * How far the worst point of either curve is from the other. Measuring to the nearest point,
 * and not straight up, forgives a steep curve that is drawn a little to one side.
 * @param {number[]} one
 * @param {number[]} other
 */
function gap(one, other) {
  const fine = (/** @type {number[]} */ curve) =>
    curve
      .slice(1)
      .flatMap((next, i) =>
        [0, 0.25, 0.5, 0.75, 1].map((s) => [
          (i + s) / (KNOTS - 1),
          curve[i] + s * (next - curve[i]),
        ]),
      );
  const worst = (/** @type {number[][]} */ from, /** @type {number[][]} */ to) =>
    Math.max(...from.map(([x, y]) => Math.min(...to.map(([u, v]) => Math.hypot(x - u, y - v)))));
  return Math.max(worst(fine(one), fine(other)), worst(fine(other), fine(one)));
}
