// The player on a page or a slide, where its frames were drawn ahead by recording.py.
/** @import {Backdrop, Frame, Request, Source, Spec} from "../../explorers/player/types.js" */
import { element } from "../../explorers/player/dom.js";
import { Player } from "../../explorers/player/player.js";

const MAX_CHUNKS = 24; // kept unpacked, for one explorer
const NOT_LOADED = "This picture could not be loaded. Check your connection, and try again.";

/**
 * `first` is the address of the chunk with the opening frame. `chunks` hold `each` settings apiece,
 * in the order in which the last control changes fastest.
 * @typedef {{spec: Spec, first: string, chunks: string[], each: number}} Recording
 * @typedef {{frames: [Request, Frame][], backdrops: Record<string, Backdrop>}} Chunk
 */

export function startExplorers() {
  for (const place of document.querySelectorAll("[data-recording]")) {
    if (!(place instanceof HTMLElement)) continue;
    /** @type {Recording} */
    const recording = JSON.parse(place.dataset.recording ?? "");
    place.replaceChildren();
    new Player(place, recording.spec, recordedSource(recording), { waiting: "Still loading…" });
  }
}

/**
 * @param {Recording} recording
 * @returns {Source}
 */
function recordedSource({ spec, first, chunks, each }) {
  /** @type {Map<string, Chunk>} */
  const unpacked = new Map();
  return async ({ setting, shape, veiled }) => {
    const place = spec.controls.reduce(
      (before, { stops = [] }, i) => before * stops.length + stops.indexOf(setting[i]),
      0,
    );
    const isOpening = !spec.question && String(setting) === String(spec.defaults);
    const address = veiled || isOpening ? first : chunks[Math.floor(place / each)];
    const chunk = unpacked.get(address) ?? (await unpack(await loadChunk(address)));
    unpacked.set(address, chunk);
    if (unpacked.size > MAX_CHUNKS) unpacked.delete([...unpacked.keys()][0]);
    const frames = chunk.frames.filter(([drawn]) => String(drawn.setting) === String(setting));
    // A deck has one shape only.
    const [, frame] = frames.find(([drawn]) => drawn.shape === shape) ?? frames[0];
    return { frame, backdrop: chunk.backdrops[frame.backdrop] };
  };
}

/**
 * A chunk is a script that leaves its text on its own element.
 * @param {string} src
 * @returns {Promise<string>}
 */
function loadChunk(src) {
  /** @type {HTMLScriptElement & {chunk?: string}} */
  const script = element("script", { src });
  document.head.append(script);
  return new Promise((resolve, reject) => {
    script.onload = script.onerror = () => {
      script.remove();
      if (script.chunk) resolve(script.chunk);
      else reject(new Error(NOT_LOADED));
    };
  });
}

/**
 * @param {string} text gzipped JSON, in base64
 * @returns {Promise<Chunk>}
 */
function unpack(text) {
  const letters = atob(text);
  const bytes = new Uint8Array(letters.length).map((_, i) => letters.charCodeAt(i));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).json();
}
