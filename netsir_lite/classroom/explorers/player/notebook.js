// The player in a notebook, where the kernel draws the frames. widget.py is the other end.
/** @import {Answer, Source} from "./types.js" */
import { uniqueName } from "./dom.js";
import { Player } from "./player.js";

const HELD_WORK = "Settings that you have already seen still work.";
const STOPPED = `The kernel has stopped, so this setting cannot be drawn. Run the notebook's cells again. ${HELD_WORK}`;
const WAITING = `Waiting for the kernel. It may be busy; if it has stopped or restarted, run the notebook's cells again. ${HELD_WORK}`;
const SETTLED = 120; // milliseconds of rest before Python is told where the controls are

/**
 * The part of anywidget's model that is used here.
 * @typedef {object} Model
 * @property {(name: string) => any} get
 * @property {(name: string, value: unknown) => void} set
 * @property {() => void} save_changes
 * @property {(message: unknown, callbacks?: undefined, buffers?: ArrayBuffer[]) => void} send
 * @property {(event: string, listener: (message: any) => void) => void} on
 */

/** @param {{model: Model, el: HTMLElement}} widget */
function renderPlayer({ model, el }) {
  /** @type {Map<string, (answer: Answer | null) => void>} */
  const pending = new Map();
  model.on("msg:custom", ({ id, answer }) => {
    pending.get(id)?.(answer);
    pending.delete(id);
  });
  /** @type {Source} */
  const source = (request) =>
    new Promise((resolve, reject) => {
      const id = uniqueName();
      try {
        if (el.closest(".jupyter-widgets-disconnected")) throw new Error();
        model.send({ ...request, id });
        pending.set(id, resolve);
      } catch {
        reject(new Error(STOPPED));
      }
    });

  let timer = 0;
  /** @param {object} state */
  const moved = (state) => {
    clearTimeout(timer);
    const { n } = model.get("shown");
    timer = window.setTimeout(() => {
      if (el.closest(".jupyter-widgets-disconnected")) return;
      model.set("moved", { ...state, n });
      model.save_changes();
    }, SETTLED);
  };

  const start = () => {
    const { spec, state, frames, n } = model.get("shown");
    // A second view of the widget starts where the learner left the first.
    const left = model.get("moved");
    const now = left.n === n ? { setting: left.setting, asking: left.asking } : state;
    return new Player(el, spec, source, { frames, state: now, waiting: WAITING, moved });
  };
  let player = start();
  model.on("change:shown", () => {
    const { spec, state, frames } = model.get("shown");
    if (JSON.stringify(spec) === JSON.stringify(player.spec)) return player.load(frames, state);
    player.destroy();
    player = start();
  });
  return () => player.destroy();
}

export default { render: renderPlayer };
