// Judge typed text by an exercise's spec, with no Python. verdicts.py is the twin of this file.

import { fitsPattern, readNumber, spellingOf, tidyAnswer } from "./reading.js";

/**
 * What `exercise.spec()` gives in Python. For a code exercise it gives None.
 * A page needs `kind`, `steps` and `headings`, and from each part `label`, `options` and `units`.
 * The rest is for `judge`, and holds the answers.
 * @typedef {(PickRules | NumberRules | PartsRules) & SpecWords} Spec
 *
 * @typedef {object} SpecWords
 * @property {string[]} steps the hints in steps, in order; `stepText` numbers them
 * @property {Record<Status, string>} headings what goes before a message, such as "✓ Right."
 * @property {Record<string, string>} words the messages, with a {name} for each blank
 * @property {import("./reading.js").Grammar} grammar
 *
 * @typedef {object} PickRules
 * @property {"pick"} kind
 * @property {string[]} options sorted, so that their order tells nothing
 * @property {Choice[]} choices how each option is recognised, and the verdict on it
 * @property {string} pattern reads a number, for options that are numbers
 *
 * @typedef {object} NumberRules
 * @property {"number"} kind
 * @property {string[]} units words that may go with the number, if any
 * @property {"plain" | "share" | "percent"} scale
 * @property {string} hint for a wrong number that is in no band
 * @property {string} pattern reads the number with its units
 * @property {number} size of the answer, to tell thousands from decimals
 * @property {Band[]} bands the answer, the slips and their roundings; the first that fits is taken
 *
 * @typedef {object} PartsRules
 * @property {"parts"} kind
 * @property {((PickRules | NumberRules) & {label: string})[]} parts in the order to be given
 * @property {string} why for a right answer
 *
 * @typedef {Verdict & {option: string, pattern: string, value: number | null}} Choice
 * @typedef {Verdict & {at: number, within: number, figures: number}} Band
 * @typedef {"right" | "wrong" | "unclear" | "untried"} Status
 * @typedef {{status: Status, message: string}} Verdict
 */

const MIDWAY_TO_THOUSANDS = 31.6; // by ratio

/**
 * The message is plain text and may quote what was typed, so never show it as HTML.
 * @param {Spec} spec
 * @param {string | string[]} typed a string, or one for each part
 * @returns {Verdict}
 */
export function judge(spec, typed) {
  const texts = typeof typed === "string" ? [typed] : typed;
  const blank = untriedVerdict(spec, texts);
  if (blank) return blank;
  if (spec.kind === "parts") return judgeParts(spec, texts);
  return judgeSingle(spec, spec, texts.join(", "));
}

/**
 * A hint as the notebook words it: "Hint 1 of 3. ...".
 * @param {Spec} spec
 * @param {number} number from 1
 */
export function stepText(spec, number) {
  const blanks = { number, count: spec.steps.length, step: spec.steps[number - 1] };
  return filledWords(spec, "step", blanks);
}

/** @type {(spec: SpecWords, texts: string[]) => Verdict | null} */
function untriedVerdict(spec, texts) {
  const tidied = texts.map((text) => tidyAnswer(spec.grammar, text));
  if (tidied.some((text) => text && text !== "...")) return null;
  return { status: "untried", message: spec.words[tidied.includes("...") ? "dots" : "empty"] };
}

/** @type {(spec: PartsRules & SpecWords, texts: string[]) => Verdict} */
function judgeParts(spec, texts) {
  const labels = spec.parts.map((part) => part.label);
  if (texts.length !== labels.length) return askAbout(spec, "order", { labels: labels.join(", ") });
  const missing = labels.filter((_, i) => untriedVerdict(spec, [texts[i]]));
  if (missing.length) return askAbout(spec, "missing", { labels: missing.join(", ") });
  for (const kind of ["number", "pick"]) {
    for (const [i, part] of spec.parts.entries()) {
      if (part.kind !== kind) continue;
      const { status, message } = judgeSingle(spec, part, texts[i]);
      if (status === "right") continue;
      return { status, message: filledWords(spec, "part", { label: part.label, message }) };
    }
  }
  return { status: "right", message: spec.why };
}

/** @type {(spec: SpecWords, rules: PickRules | NumberRules, typed: string) => Verdict} */
function judgeSingle(spec, rules, typed) {
  return rules.kind === "pick" ? judgePick(spec, rules, typed) : judgeNumber(spec, rules, typed);
}

/** @type {(spec: SpecWords, rules: PickRules, typed: string) => Verdict} */
function judgePick(spec, rules, typed) {
  const { grammar } = spec;
  const text = tidyAnswer(grammar, typed);
  const reading = readNumber(grammar, rules.pattern, text);
  const value = reading && reading.value / (reading.perCent ? 100 : 1);
  /** @type {((choice: Choice) => boolean)[]} */
  const tests = [
    ({ option }) => option === typed,
    ({ option }) => spellingOf(grammar, tidyAnswer(grammar, option)) === spellingOf(grammar, text),
    (choice) => value !== null && choice.value === value,
    ({ pattern }) => text.length <= grammar.longest && fitsPattern(pattern, text),
  ];
  for (const test of tests) {
    const named = rules.choices.filter(test);
    if (named.length === 1) return { status: named[0].status, message: named[0].message };
  }
  const options = rules.options.map((option) => `"${option}"`).join(", ");
  return askAbout(spec, "option", { options, typed: cutShort(typed) });
}

/** @type {(spec: SpecWords, rules: NumberRules, typed: string) => Verdict} */
function judgeNumber(spec, rules, typed) {
  const { grammar } = spec;
  const text = tidyAnswer(grammar, typed);
  const reading = readNumber(grammar, rules.pattern, text);
  if (!reading) {
    const hedged = fitsPattern(grammar.hedge, text) ? "hedged" : "unread";
    const problem = fitsPattern(grammar.several, text) ? "several" : hedged;
    const units = rules.units.length ? ` (${rules.units[0]})` : "";
    return askAbout(spec, problem, { typed: cutShort(typed), units });
  }
  const value = reading.value / (reading.perCent && rules.scale !== "percent" ? 100 : 1);
  const ask = (/** @type {string} */ problem) => askAbout(spec, problem, { number: reading.text });
  const bandOf = (/** @type {number} */ number) =>
    rules.bands.find(
      (band) => reading.figures >= band.figures && Math.abs(number - band.at) <= band.within,
    );

  const tooLarge = Math.abs(value) > MIDWAY_TO_THOUSANDS * rules.size;
  if (reading.mark === "," && (tooLarge || bandOf(value / 1000))) return ask("comma");
  const band = bandOf(value);
  if (band?.status === "unclear") return ask("rounded");
  if (band) return { status: band.status, message: band.message };
  // These questions follow from the form and the rough size, so they confirm no guess.
  const tooSmall = MIDWAY_TO_THOUSANDS * Math.abs(value) < rules.size;
  if (reading.mark === "." && tooSmall) return ask("point");
  const doubtful = {
    share: value > 1 && value <= 100,
    percent: value > 0 && value < 1,
    plain: false,
  };
  if (doubtful[rules.scale] && !reading.perCent) return ask(rules.scale);
  const message = filledWords(spec, "wrong", { number: reading.text, hint: rules.hint });
  return { status: "wrong", message };
}

/** @type {(spec: SpecWords, problem: string, blanks: Record<string, string>) => Verdict} */
function askAbout(spec, problem, blanks) {
  return { status: "unclear", message: filledWords(spec, problem, blanks) };
}

/** @type {(spec: SpecWords, name: string, blanks: Record<string, string | number>) => string} */
function filledWords(spec, name, blanks) {
  return spec.words[name].replace(/\{(\w+)\}/g, (_, blank) => String(blanks[blank]));
}

/** @param {string} typed */
function cutShort(typed) {
  const letters = [...typed];
  return letters.length <= 60 ? typed : `${letters.slice(0, 60).join("")}…`;
}
