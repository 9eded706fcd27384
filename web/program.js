// A running WebAssembly program, and the passing of text and bytes to it.
/** @import { Exports, Factory, Host } from './types.js' */

const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** @param {Uint8Array} bytes */
export const text = (bytes) => decoder.decode(bytes);

/**
 * @param {Factory} factory
 * @param {WebAssembly.Module} compiled
 * @param {{host: Host, canvas?: HTMLCanvasElement, onAbort?: () => void}} settings
 * @returns {Promise<Exports>}
 */
export function instantiate(factory, compiled, settings) {
  return new Promise((resolve, reject) => {
    /** @type {(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void) => {}} */
    const instantiateWasm = (imports, done) => {
      WebAssembly.instantiate(compiled, imports).then(done).catch(reject);
      return {};
    };
    factory({ ...settings, instantiateWasm }).then(resolve, reject);
  });
}

/**
 * @param {string} address
 * @param {(response: Response) => Response} [unpack]
 */
export async function compile(address, unpack = (response) => response) {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  // Not the streaming call: some static hosts give .wasm files the wrong type.
  return WebAssembly.compile(await unpack(response).arrayBuffer());
}

/**
 * Leaves values in the program's inboxes, for its next call to take.
 * @param {Exports} program
 * @param {...(string | Uint8Array)} values
 */
export function give(program, ...values) {
  values.forEach((value, slot) => {
    const bytes = typeof value === 'string' ? encoder.encode(value) : value;
    // Asked first: making room can replace the heap.
    const address = program._inbox(slot, bytes.length);
    program.HEAPU8.set(bytes, address);
  });
  return program;
}
