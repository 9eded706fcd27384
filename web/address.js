// Keeps the address up to date. Browsers refuse a page that does so too often.

const burst = 10;
const millisecondsEach = 400;

let allowance = burst;
let lastTime = 0;
/** @typedef {{fragment?: string, note?: string, isNewEntry?: boolean}} Change */
/** @type {Change | undefined} */
let waiting;
let wasRefused = false;
/** An address that the user puts in begins without one, so the last is written again. @type {string | undefined} */
let lastNote;

function flush() {
  const now = performance.now();
  allowance = Math.min(burst, allowance + (now - lastTime) / millisecondsEach);
  lastTime = now;
  if (waiting === undefined) return;
  if (allowance < 1) {
    setTimeout(flush, millisecondsEach);
    return;
  }
  allowance -= 1;
  showWaitingFragment();
}

/** At once, whatever the allowance. */
export function showWaitingFragment() {
  if (waiting === undefined) return;
  const { fragment = location.hash, note = lastNote ?? keptNote() } = waiting;
  lastNote = note;
  try {
    history[waiting.isNewEntry ? 'pushState' : 'replaceState']({ note }, '', baseAddress() + fragment);
    wasRefused = location.hash !== fragment;
  } catch {
    // A sandboxed frame has no address to change. "Copy link" still works.
    wasRefused = true;
  }
  waiting = undefined;
}

export const baseAddress = () => location.href.split('#')[0];
export const canChangeAddress = () => !wasRefused;

/** A note is part of the tab's history, so a reload finds it, and a copied address does not. */
export const keptNote = () => String(history.state?.note ?? '');

/** @param {Change} change */
export function changeAddress(change) {
  const isScheduled = waiting !== undefined;
  waiting = { ...waiting, ...change };
  if (!isScheduled) flush();
}

/**
 * Goes on to an address from which Back returns. An iframe shares its host's history, and leaves that alone.
 * @param {string} fragment
 */
export function addAddress(fragment) {
  // The entry that is left behind must be up to date.
  if (!waiting?.isNewEntry) showWaitingFragment();
  changeAddress({ fragment, isNewEntry: window.self === window.top });
}

/** The user has put in another address, which one that waits must not replace. */
export function dropWaitingFragment() {
  waiting = undefined;
}

const lateKey = 'gridwalk late address';

/**
 * Chromium reloads the address from before `beforeunload`, and without its note. So a change that
 * `leave` makes is put aside for `recallLateAddress`.
 * @template T
 * @param {() => T} leave
 */
export function withLateAddress(leave) {
  const before = location.hash;
  const result = leave();
  try {
    if (location.hash !== before) sessionStorage.setItem(lateKey, JSON.stringify([before, location.hash, keptNote()]));
  } catch {
    // The storage is blocked or full, and the reload is a moment behind.
  }
  return result;
}

export function recallLateAddress() {
  try {
    const [before, fragment, note] = JSON.parse(sessionStorage.getItem(lateKey) ?? '[]');
    sessionStorage.removeItem(lateKey);
    const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType('navigation'));
    if (before === location.hash && arrival.type === 'reload') history.replaceState({ note }, '', baseAddress() + fragment);
  } catch {
    // As above.
  }
}
