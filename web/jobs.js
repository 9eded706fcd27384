// The workers behind the editor's slots. Cancelling a job ends its worker.
/** @import { Exports, Location } from './types.js' */
import { isOutdated } from './new_version.js';
import { compile, give } from './program.js';

/** WebAssembly's memory never shrinks, so a worker that grew past this is not kept. */
const mostIdleBytes = 64 << 20;
const watchTick = 100;

/**
 * A refused allocation ends in abort(), but so does a failed check. Any other trap, such as "memory
 * access out of bounds", is a mistake of ours that more memory would not mend.
 * @param {string} failure What a worker threw.
 */
function causeOf(failure) {
  if (/\bOOM\b|out of memory|allocation failed|(cannot|could not) allocate/i.test(failure)) return 'it ran out of memory';
  if (/abort/i.test(failure)) return 'it gave up, perhaps for lack of memory';
  return `Gridwalk has a bug (${failure})`;
}

export class Jobs {
  /** @type {Map<number, number>} */
  #watches = new Map();
  /** @type {Map<number, {worker?: Worker, name: string}>} */
  #running = new Map();
  /** @type {Map<string, Worker>} */
  #idle = new Map();
  #compiled;
  #locate;
  #program;
  #changed;

  /**
   * @param {() => Exports} program
   * @param {WebAssembly.Module} compiled The page's own program.
   * @param {(name: string) => Location} locate
   * @param {() => void} changed
   */
  constructor(program, compiled, locate, changed) {
    this.#program = program;
    this.#compiled = new Map([['page', Promise.resolve(compiled)]]);
    this.#locate = locate;
    this.#changed = changed;
  }

  /**
   * @param {number} slot
   * @param {string} name "page", "maps" or "script".
   * @param {Uint8Array<ArrayBuffer>} request
   */
  async start(slot, name, request) {
    const job = { worker: this.#idle.get(name), name };
    this.#idle.delete(name);
    this.#running.set(slot, job);
    const isCurrent = () => this.#running.get(slot) === job;
    /** @param {string} reason */
    const failToLoad = async (reason) => {
      const cause = (await isOutdated()) ? 'the page needs a reload' : reason;
      if (isCurrent()) this.#fail(slot, cause);
    };
    try {
      const worker = (job.worker ??= new Worker(this.#locate(name).script));
      worker.onmessage = ({ data }) => isCurrent() && this.#receive(slot, { worker, name }, data);
      worker.onerror = () => failToLoad('its script could not be loaded');
      const compiled = this.#compiled.get(name) ?? compile(this.#locate(name).wasm);
      this.#compiled.set(name, compiled);
      worker.postMessage({ compiled: await compiled, request }, [request.buffer]);
    } catch (error) {
      if (name !== 'page') this.#compiled.delete(name);
      await failToLoad(String(error));
    }
  }

  /** @param {number} slot */
  cancel(slot) {
    clearInterval(this.#watches.get(slot));
    this.#running.get(slot)?.worker?.terminate();
    this.#running.delete(slot);
  }

  /**
   * Ends the job unless its worker speaks again in time. It counts ticks rather than read a clock,
   * since a page that was held up has yet to hear what was said meanwhile.
   * @param {number} slot
   * @param {{patience: number, message: string}} watch No patience ends the watch.
   */
  #watch(slot, { patience, message }) {
    clearInterval(this.#watches.get(slot));
    if (patience === 0) return;
    let waited = 0;
    this.#watches.set(slot, window.setInterval(() => (waited += watchTick) > patience && this.#end(slot, message), watchTick));
  }

  /**
   * @param {number} slot
   * @param {{worker: Worker, name: string}} job
   * @param {{reply?: Uint8Array, failure?: string, memory?: number, watch?: {patience: number, message: string}}} message
   */
  #receive(slot, { worker, name }, { reply, failure, memory = 0, watch }) {
    if (watch) return this.#watch(slot, watch);
    if (failure) return this.#fail(slot, causeOf(failure));
    if (reply) {
      give(this.#program(), reply)._job_replied(slot);
    } else {
      clearInterval(this.#watches.get(slot));
      this.#running.delete(slot);
      // The map worker holds the map that is being imported.
      const keep = name === 'maps' || (memory <= mostIdleBytes && !this.#idle.has(name));
      if (keep) this.#idle.set(name, worker);
      else worker.terminate();
      this.#program()._job_finished(slot);
    }
    this.#changed();
  }

  /**
   * @param {number} slot
   * @param {string} reason
   */
  #fail(slot, reason) {
    this.#end(slot, `The work in the background failed: ${reason}.`);
  }

  /**
   * @param {number} slot
   * @param {string} message
   */
  #end(slot, message) {
    this.cancel(slot);
    give(this.#program(), message)._job_failed(slot);
    this.#changed();
  }
}
