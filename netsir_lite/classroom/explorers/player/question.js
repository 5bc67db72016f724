// A prediction: the question, the learner's commitment, and the reply that fits it.
/** @import {Question} from "./types.js" */
/** @import {Picture} from "./picture.js" */
import { button, element } from "./dom.js";
import { Pad } from "./pad.js";

export class Prediction {
  /**
   * @param {Question} question
   * @param {Picture} picture
   * @param {(asking: boolean) => void} turn to the question, or to the truth
   */
  constructor(question, picture, turn) {
    this.question = question;
    this.turn = turn;
    this.pad = question.options ? null : new Pad(question, picture);
    /** @type {(() => (Node | string)[]) | null} the reply, which waits for the truth to show */
    this.due = null;
    this.reply = element("p", { class: "netsir-reply", role: "status", tabindex: -1 });
    this.again = button("Ask again", () => this.restart());

    const answers = (question.options ?? []).map(([option, reply]) =>
      button(option, () => {
        const isRight = option === question.answer;
        const verdict = isRight
          ? `✓ ${option}.`
          : `You said: ${option}. It is: ${question.answer}.`;
        this.commit(() => [element("b", {}, verdict), ` ${reply} `]);
      }),
    );
    for (const option of answers) option.className = "netsir-option";
    const { pad } = this;
    if (pad) {
      const done = button("Check my sketch", () => this.checkSketch(pad), {
        class: "netsir-option",
      });
      answers.push(
        done,
        button("Clear", () => pad.clear()),
      );
    }
    const answer = question.answer ? [element("b", {}, `It is: ${question.answer}.`), " "] : [];
    const skip = button("Show me", () => {
      pad?.clear();
      this.commit(() => answer);
    });
    const group = { class: "netsir-buttons", role: "group", "aria-label": "Your prediction" };
    this.form = element("div", group, ...answers, skip, ...(pad ? [pad.keyboard] : []));
    this.how = element("i", {}, pad ? " Draw on the chart." : "");
    const words = element("p", {}, element("b", {}, "Predict. "), question.text, this.how);
    this.box = element("div", { class: "netsir-question" }, words, this.form, this.reply);
  }

  /** @param {boolean} asking */
  set(asking) {
    this.form.hidden = this.how.hidden = !asking;
    this.again.hidden = asking;
    if (this.pad) this.pad.isOpen = asking;
  }

  /**
   * The wanted frame is on show.
   * @param {boolean} asking
   * @param {number[]} setting
   */
  shown(asking, setting) {
    const isTruth = !asking && String(setting) === String(this.question.at);
    if (asking) this.pad?.look();
    this.pad?.draw(asking || isTruth);
    if (!isTruth || !this.due) return;
    this.reply.replaceChildren(...this.due(), this.question.why);
    this.due = null;
    this.reply.focus({ preventScroll: true }); // the button that had the focus is gone
  }

  /** @param {Pad} pad */
  checkSketch(pad) {
    if (pad.isEnough()) {
      const said = () => `${this.question.replies?.[pad.miss()].trim()} `;
      this.commit(() => [element("mark", {}, "Yours is yellow."), " ", said()]);
    } else {
      this.reply.textContent = "Draw your curve right across the chart first, or choose Show me.";
    }
  }

  /** @param {() => (Node | string)[]} reply */
  commit(reply) {
    this.due = reply;
    this.turn(false);
  }

  restart() {
    this.reply.replaceChildren();
    this.pad?.clear();
    this.turn(true);
    this.form.querySelector("button")?.focus({ preventScroll: true });
  }
}
