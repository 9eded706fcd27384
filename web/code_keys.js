// Decides whom a key is meant for while the Code panel is open. The board's shortcuts are single
// letters, so a word typed into it would wreck the room. Keys that write therefore belong to the
// code, wherever the focus is, until the board itself is clicked.
/** @import { CodeEditor, CodeView } from './code_types.js' */
import { element } from './dom.js';

/** @type {(area: number[], at: MouseEvent) => boolean} */
const contains = ([x, y, width, height], { clientX, clientY }) => clientX >= x && clientY >= y && clientX < x + width && clientY < y + height;

/**
 * Space and the arrows are not among these: outside the text, they play the tour.
 * @param {KeyboardEvent} event
 * @param {boolean} undoesRoom
 */
function writes({ key, code, ctrlKey, metaKey, altKey, target }, undoesRoom) {
  if (key === 'Enter') return ctrlKey || metaKey || !(target instanceof Element && target.matches('button, summary'));
  if (/^(Backspace|Delete|Dead|Process)$/.test(key)) return true;
  if (key === ' ' || [...key].length > 1) return false;
  // AltGr, which types brackets on many layouts, may come as Ctrl and Alt.
  if (!(ctrlKey || metaKey) || altKey) return true;
  // The board takes these two by their place too, on keyboards for other alphabets.
  const isUndoOrRedo = /^[yz]$/i.test(key) || (key > '~' && /^Key[YZ]$/.test(code));
  return isUndoOrRedo ? !undoesRoom : /^[avx]$/i.test(key) || (key > '~' && code === 'KeyV');
}

/**
 * @param {() => CodeEditor | void} editor Nothing while it loads.
 * @returns {(view: CodeView | null) => void} To be told of each change of the panel.
 */
export function guardKeys(editor) {
  const canvas = element('canvas', HTMLElement);
  /** @type {CodeView | null} */
  let panel = null;
  let isForBoard = false;
  /** The room as it was when the code was last worked on. Undo is for whichever changed last. */
  let room = 0;
  const giveToCode = () => {
    isForBoard = false;
    room = panel?.room ?? 0;
  };

  canvas.addEventListener('pointerdown', (event) => {
    if (!panel) return;
    if (!panel.cards.some((card) => contains(card, event))) isForBoard = true;
    else if (contains(panel.panel, event)) giveToCode();
  });
  // A click on Run or Score leaves the caret in the text.
  canvas.addEventListener('mousedown', (event) => panel && !isForBoard && contains(panel.panel, event) && editor()?.hasFocus() && event.preventDefault());
  for (const type of ['focusin', 'pointerdown']) {
    document.addEventListener(type, ({ target }) => target instanceof Element && target.closest('#code') && giveToCode());
  }

  /** @param {KeyboardEvent} event */
  const redirect = (event) => {
    const hasOwnText = event.target instanceof Element && event.target.closest('dialog, [contenteditable]');
    if (!panel || isForBoard || hasOwnText || !writes(event, panel.room !== room)) return;
    event.stopPropagation();
    // While the text is hidden, the key does nothing. Ctrl+V would open the code as a polygon.
    if (!editor()?.takeKey(event) && event.key !== 'Enter') event.preventDefault();
  };
  window.addEventListener('keydown', redirect, { capture: true });

  return (view) => {
    const opens = view && !panel;
    panel = view;
    if (opens) giveToCode();
  };
}
