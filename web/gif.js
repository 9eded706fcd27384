// The job that saves a GIF. It runs in the page, between frames, since it needs a canvas and fonts.
/** @import { EncodeGif, Exports } from './types.js' */
import { saveFile } from './files.js';
import { isOutdated } from './new_version.js';
import { loadScript } from './on_demand.js';
import { give } from './program.js';

/**
 * @param {() => Exports} program
 * @param {() => string} address Of the encoder's script.
 * @param {() => void} changed
 */
export function gifJobs(program, address, changed) {
  /** @type {EncodeGif | undefined} */
  let encode;
  /** @type {Map<number, object>} */
  const running = new Map();
  return {
    /** @type {(slot: number, name: string, svg: string) => Promise<void>} */
    async start(slot, name, svg) {
      const job = {};
      running.set(slot, job);
      const isCurrent = () => running.get(slot) === job;
      /** @param {number} share */
      const goOn = (share) => {
        if (isCurrent()) program()._job_progressed(slot, share);
        changed();
        return isCurrent();
      };
      try {
        // The program is in the middle of a call.
        await Promise.resolve();
        encode ??= /** @type {EncodeGif} */ (await loadScript(address()));
        const gif = await encode(svg, goOn);
        if (!gif || !isCurrent()) return;
        program()._job_finished(slot);
        await saveFile(name, gif);
      } catch (error) {
        const cause = (await isOutdated()) ? 'the page needs a reload' : /** @type {Error} */ (error).message;
        if (isCurrent()) give(program(), `The GIF could not be made: ${cause}. Animated SVG may still work.`)._job_failed(slot);
      }
      changed();
    },
    /** @param {number} slot */
    cancel: (slot) => void running.delete(slot),
  };
}
