// The frames that the browser holds, and the order in which it fetches more.
/** @import {Answer, Backdrop, Request, Source} from "./types.js" */

const MAX_FRAMES = 600;
const MAX_LETTERS = 24e6;
const RETRY = 300; // milliseconds to leave a busy kernel alone
const LOST = 3000; // milliseconds after which a real move stops waiting for an earlier answer

/** @param {Request} request */
const keyOf = (request) => JSON.stringify([request.setting, request.shape, request.veiled]);

/** Draws ahead one frame at a time, so that a real move or a cell waits for one at most. */
export class Held {
  /**
   * @param {Source} source
   * @param {(answer: Answer) => void} show
   * @param {(reason: string) => void} refuse
   */
  constructor(source, show, refuse) {
    this.source = source;
    this.show = show;
    this.refuse = refuse;
    /** @type {Map<string, {answer: Answer, letters: number}>} the least lately used first */
    this.frames = new Map();
    /** @type {Request | null} the frame that should be on show, until it is */
    this.wanted = null;
    /** @type {Request[]} */
    this.ahead = [];
    this.room = 0; // letters that drawing ahead may still fetch
    /** @type {{since: number, key: string, ahead: boolean} | null} */
    this.flight = null;
    this.era = 0;
  }

  /** @param {[Request, Answer][]} frames all that is held from now on */
  replace(frames) {
    this.era += 1;
    this.frames.clear();
    for (const [request, answer] of frames) this.keep(request, answer);
  }

  /**
   * Show this frame: now if it is held, which is what is returned, or else when it comes.
   * @param {Request} request
   */
  want(request) {
    const held = this.frames.get(keyOf(request));
    this.wanted = held ? null : request;
    if (held) {
      this.keep(request, held.answer);
      this.show(held.answer);
    } else if (this.flight && this.flight.key !== keyOf(request)) {
      // A real move queues in the kernel behind a frame drawn ahead, which saves a round trip.
      if (this.flight.ahead || performance.now() - this.flight.since > LOST) this.flight = null;
    }
    this.next();
    return Boolean(held);
  }

  /** @param {Request[]} requests to fetch while idle, most likely first */
  drawAhead(requests) {
    // Half the room at most, or far frames would push out the near ones.
    this.ahead = requests.slice(0, MAX_FRAMES / 2);
    this.room = MAX_LETTERS / 2;
    this.next();
  }

  async next() {
    if (this.flight) return;
    while (this.ahead.length && this.frames.has(keyOf(this.ahead[0]))) {
      this.room -= this.frames.get(keyOf(this.ahead[0]))?.letters ?? 0;
      this.ahead.shift();
    }
    const request = this.wanted ?? (this.room > 0 && !document.hidden && this.ahead[0]);
    if (!request) return;
    const [era, key] = [this.era, keyOf(request)];
    const ahead = request !== this.wanted;
    const flight = { since: performance.now(), key, ahead };
    this.flight = flight;
    /** @type {Map<string, Backdrop>} */
    const backdrops = new Map();
    for (const { answer } of this.frames.values()) {
      if (answer.backdrop) backdrops.set(answer.backdrop.name, answer.backdrop);
    }
    let pause = 0;
    try {
      const answer = await this.source({ ...request, ahead, known: [...backdrops.keys()] });
      if (!answer) pause = RETRY;
      else if (era === this.era) {
        const backdrop = backdrops.get(answer.frame?.backdrop ?? "") ?? answer.backdrop;
        this.arrived(request, { ...answer, backdrop }, ahead);
      }
    } catch (error) {
      this.ahead = [];
      if (this.wanted && keyOf(this.wanted) === key) {
        this.wanted = null;
        this.refuse(error instanceof Error ? error.message : String(error));
      }
    }
    if (this.flight !== flight) return;
    this.flight = null;
    if (pause && !this.wanted) setTimeout(() => this.next(), pause);
    else this.next();
  }

  /**
   * @param {Request} request
   * @param {Answer} answer
   * @param {boolean} ahead
   */
  arrived(request, answer, ahead) {
    this.keep(request, answer);
    if (!this.wanted) return;
    const isWanted = keyOf(this.wanted) === keyOf(request);
    // During a drag the control has moved on by now, but the picture should follow it.
    const isOnTheWay = !ahead && request.veiled === this.wanted.veiled;
    if (isWanted) this.wanted = null;
    if (isWanted || isOnTheWay) this.show(answer);
  }

  /**
   * @param {Request} request
   * @param {Answer} answer
   */
  keep(request, answer) {
    const key = keyOf(request);
    const letters = this.frames.get(key)?.letters ?? JSON.stringify(answer).length;
    this.frames.delete(key);
    this.frames.set(key, { answer, letters });
    let total = 0;
    for (const each of this.frames.values()) total += each.letters;
    for (const [oldest, each] of this.frames) {
      if (oldest === key || (total <= MAX_LETTERS && this.frames.size <= MAX_FRAMES)) break;
      total -= each.letters;
      this.frames.delete(oldest);
    }
  }
}
