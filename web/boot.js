// Starts the program, draws its frames when they are due, and offers `window.gridwalk`.
/** @import { Exports, Factory, Location } from './types.js' */
import { dropWaitingFragment, recallLateAddress } from './address.js';
import { codeHost } from './code.js';
import { Controls } from './controls.js';
import { element, splash } from './dom.js';
import { listenForFiles } from './files.js';
import { gifJobs } from './gif.js';
import { showsManual } from './held_manual.js';
import { createHost } from './host.js';
import { listenForInput } from './input.js';
import { Jobs } from './jobs.js';
import { guardWork, isWorkAtRisk } from './keeping.js';
import { arrive } from './offline.js';
import { unpacked } from './packed.js';
import { compile, give, instantiate } from './program.js';

/** As in src/editor/jobs/host.hpp. */
const documentSlot = 0;
const analysisSlot = 1;

const enoughInView = 0.3;

/** @type {Map<string, Location>} */
const locations = new Map();

/** @param {BlobPart} content */
const addressOf = (content) => URL.createObjectURL(new Blob([content], { type: 'text/javascript' }));

/**
 * The site's files are named in the page. The single-file page holds them instead.
 * @param {string} name
 */
function locateScript(name) {
  const script = element(`${name}-script`, HTMLScriptElement);
  return script.dataset.address ?? addressOf(script.text);
}

/**
 * @param {string} name
 * @returns {Location}
 */
function locate(name) {
  const wasm = element(`${name}-wasm`, HTMLScriptElement);
  const found = locations.get(name) ?? {
    script: locateScript(name),
    wasm: wasm.dataset.address ?? addressOf(Uint8Array.from(atob(wasm.text), (letter) => letter.charCodeAt(0))),
  };
  locations.set(name, found);
  return found;
}

/**
 * @param {Exports} program
 * @param {HTMLCanvasElement} canvas
 * @param {() => void} changed
 */
function followBrowser(program, canvas, changed) {
  const queries = ['prefers-color-scheme: dark', 'prefers-reduced-motion: reduce', 'any-pointer: coarse'].map(
    (query) => matchMedia(`(${query})`),
  );
  const tellPreferences = () => {
    program._set_preferences(queries[0].matches, queries[1].matches, queries[2].matches, window.self !== window.top);
    changed();
  };
  for (const query of queries) query.addEventListener('change', tellPreferences);
  tellPreferences();

  // Moving to a screen of another density is no resize, which is all that SDL listens for.
  const watchDensity = () => {
    const resize = () => {
      window.dispatchEvent(new Event('resize'));
      watchDensity();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', resize, { once: true });
  };
  watchDensity();
  window.addEventListener('resize', changed);

  canvas.addEventListener('webglcontextlost', (event) => {
    event.preventDefault();
    program._set_context_lost(true);
    const advice = isWorkAtRisk() ? 'Wait for them: a reload would lose work.' : 'Your work is safe; reload the page if they do not come back.';
    splash(`The graphics were interrupted. ${advice}`);
  });
  canvas.addEventListener('webglcontextrestored', () => {
    program._set_context_lost(false);
    splash();
    changed();
  });
  window.addEventListener('hashchange', ({ newURL }) => {
    dropWaitingFragment();
    give(program, new URL(newURL).hash)._open_address();
    changed();
  });
  window.addEventListener('storage', () => {
    program._storage_changed();
    changed();
  });

  // A sliver at the window's edge does not start an embedded tour, but neither does it stop one.
  const watchScreen = (/** @type {IntersectionObserverEntry[]} */ entries) => {
    for (const { intersectionRatio, isIntersecting } of entries) {
      if (intersectionRatio >= enoughInView || !isIntersecting) program._set_on_screen(isIntersecting);
    }
    changed();
  };
  new IntersectionObserver(watchScreen, { threshold: [0, enoughInView] }).observe(canvas);
  for (const type of ['pointerdown', 'keydown']) window.addEventListener(type, () => program._set_on_screen(true));
}

/** @param {Factory} factory */
async function start(factory) {
  if (typeof WebAssembly !== 'object') {
    throw new Error('Gridwalk needs WebAssembly, which this browser lacks or has turned off.');
  }
  const canvas = element('canvas', HTMLCanvasElement);
  const compiled = await compile(locate('page').wasm, unpacked).catch((error) => {
    throw new Error(`Gridwalk could not be loaded (${error.message}). Try reloading the page.`);
  });

  let frameRequest = 0;
  let alarm = 0;
  /** @type {(() => void)[]} */
  let afterFrame = [];
  const changed = () => {
    frameRequest ||= requestAnimationFrame((time) => {
      frameRequest = 0;
      clearTimeout(alarm);
      const delay = program._frame(time);
      if (delay === 0) changed();
      if (delay > 0) alarm = window.setTimeout(changed, delay);
      for (const resolve of afterFrame) resolve();
      afterFrame = [];
    });
  };
  /** @type {(() => void)[]} */
  const afterReply = [];
  const replied = () => {
    changed();
    for (const resolve of afterReply.splice(0)) resolve();
  };
  /** @param {number} slot */
  const finished = async (slot) => {
    while (program._is_running(slot)) {
      // A cancelled job sends no reply, but the frame that follows the click comes.
      await new Promise((resolve) => [afterReply, afterFrame].forEach((list) => list.push(() => resolve(null))));
    }
  };

  let answered = '';
  const controls = new Controls(() => program, changed);
  const jobs = new Jobs(() => program, compiled, locate, replied);
  const gifs = gifJobs(() => program, () => locateScript('gif'), changed);
  const host = createHost({ program: () => program, jobs, gifs, controls, changed, answer: (value) => (answered = value) });
  Object.assign(host, codeHost(() => program, () => locateScript('code'), changed));
  const onAbort = () => splash('Gridwalk has stopped, most likely for lack of memory. Reload the page to go on.');
  /** @type {Exports} */
  const program = await instantiate(factory, compiled, { host, canvas, onAbort });
  if (!program._create()) throw new Error('Gridwalk needs WebGL2, which this browser lacks or has turned off.');
  program._tell_shader_fault();
  if (answered) throw new Error(`The graphics driver refused Gridwalk's shaders. Another browser may do. ${answered}`);

  followBrowser(program, canvas, changed);
  listenForInput(program, canvas, changed);
  listenForFiles(program, changed);
  recallLateAddress();
  give(program, location.hash)._begin();
  guardWork(program);
  await finished(documentSlot);
  changed();
  await new Promise((resolve) => afterFrame.push(() => resolve(null)));
  splash();

  return {
    /** @param {string} polygon */
    async load(polygon) {
      give(program, String(polygon))._open_polygon();
      changed();
      await finished(documentSlot);
      program._tell_refusal();
      if (answered) throw new Error(answered);
      await finished(analysisSlot);
    },
    state() {
      program._tell_state();
      return JSON.parse(answered);
    },
    /** @type {(column: number, row: number) => {x: number, y: number}} */
    cellCenter(column, row) {
      program._lay_out();
      return { x: program._cell_center(column, row, false), y: program._cell_center(column, row, true) };
    },
    controls() {
      program._lay_out();
      return controls.visible();
    },
  };
}

/** @param {Factory} factory */
export function boot(factory) {
  if (showsManual() || !arrive()) return;
  /** @type {Awaited<ReturnType<typeof start>> | undefined} */
  let page;
  const started = () => {
    if (!page) throw new Error('Wait for gridwalk.ready first.');
    return page;
  };
  const ready = start(factory).then((running) => void (page = running));
  ready.catch((error) => splash(error.message));
  Object.assign(window, {
    gridwalk: {
      ready,
      /** @param {string} polygon */
      load: (polygon) => ready.then(() => started().load(polygon)),
      state: () => started().state(),
      /** @type {(column: number, row: number) => {x: number, y: number}} */
      cellCenter: (column, row) => started().cellCenter(column, row),
      controls: () => started().controls(),
    },
  });
}
