// What the program may ask of the browser. src/app/browser.cpp is the other side.
/** @import { Exports, Host } from './types.js' */
/** @import { Controls } from './controls.js' */
/** @import { gifJobs } from './gif.js' */
/** @import { Jobs } from './jobs.js' */
import { addAddress, baseAddress, canChangeAddress, changeAddress, keptNote } from './address.js';
import { element } from './dom.js';
import { copy, saveFile } from './files.js';
import { addressInManual } from './held_manual.js';
import { askAboutStorage } from './keeping.js';
import { measureLine, rasterizeLine } from './lettering.js';
import { saveOneFilePage } from './offline.js';
import { give, text } from './program.js';
import { askNumber, askText } from './question.js';

/**
 * Even naming `localStorage` throws where it is blocked.
 * @template T
 * @param {(storage: Storage) => T} use
 */
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/**
 * @param {{program: () => Exports, jobs: Jobs, gifs: ReturnType<typeof gifJobs>, controls: Controls,
 *          changed: () => void, answer: (value: string) => void}} page
 * @returns {Host}
 */
export function createHost({ program, jobs, gifs, controls, changed, answer }) {
  let announcing = 0;
  /** @param {string | null | undefined} value */
  const hand = (value) => typeof value === 'string' && Boolean(give(program(), value));
  /** @param {string} message */
  const complain = (message) => (give(program(), message)._complain(), changed());
  return {
    startJob: (request, name, slot) => void jobs.start(slot, text(name), request.slice()),
    saveGif: (name, svg, slot) => void gifs.start(slot, text(name), text(svg)),
    cancelJob: (_first, _second, slot) => [jobs, gifs].forEach((kind) => kind.cancel(slot)),

    load: (key) => hand(withStorage((storage) => storage.getItem(text(key)))),
    store: (key, value) => withStorage((storage) => (storage.setItem(text(key), text(value)), true)) ?? false,
    erase: (key) => withStorage((storage) => storage.removeItem(text(key))),
    keys: () => hand(withStorage((storage) => Object.keys(storage).join('\n')) ?? ''),
    askToKeepStorage: () => void askAboutStorage(program(), 'persist').then(changed),

    baseAddress: () => hand(baseAddress()),
    showFragment: (fragment) => changeAddress({ fragment: text(fragment) }),
    pushFragment: (fragment) => addAddress(text(fragment)),
    canChangeAddress,
    keepNote: (note) => changeAddress({ note: text(note) }),
    note: () => hand(keptNote()),
    openTab: (address) => void open(text(address), '_blank', 'noopener'),
    openManual: (page) => void open(addressInManual(text(page)), '_blank', 'noopener'),
    saveOneFilePage: () =>
      void saveOneFilePage().catch((error) => complain(`The one-file page could not be fetched (${error.message}).`)),
    copy: (content) => void copy(text(content)).then((copied) => copied && program()._copied()).then(changed),
    saveFile: (name, content) =>
      void saveFile(text(name), content.slice()).catch(() => complain('The browser could not render the picture. SVG may still work.')),
    chooseFile: () => element('file-input', HTMLInputElement).click(),
    askNumber: (question, suggestion) =>
      askNumber(text(question), text(suggestion), (number) => {
        program()._answered(number);
        changed();
      }),
    askText: (question, suggestion) =>
      askText(text(question), text(suggestion), (name) => {
        give(program(), name)._named();
        changed();
      }),
    now: () => Date.now(),
    randomSeed: () => crypto.getRandomValues(new Uint32Array(1))[0],

    measureLine: (line, font) => measureLine(text(line), text(font)),
    rasterizeLine: (line, font, height) => void give(program(), rasterizeLine(text(line), text(font), height)),
    showControls: (lines) => controls.show(text(lines)),
    announce(status) {
      const sentence = text(status);
      // A screen reader would queue up every step of a drag.
      clearTimeout(announcing);
      announcing = window.setTimeout(() => (element('status', HTMLElement).textContent = sentence), 60);
    },
    restyle(cursor, _second, embedded) {
      element('canvas', HTMLElement).style.cursor = text(cursor);
      document.documentElement.classList.toggle('embedded', embedded === 1);
    },
    answer: (value) => answer(text(value)),
  };
}
