// Typing on a screen's keyboard, which covers the panel and lacks the signs that code is made of.
/** @import { EditorView } from '@codemirror/view' */
import { insertBracket } from '@codemirror/autocomplete';
import { redo, undo } from '@codemirror/commands';

/**
 * @param {string} className
 * @param {[label: string, act: () => unknown][]} buttons
 */
function buttonRow(className, buttons) {
  const row = Object.assign(document.createElement('div'), { className });
  for (const [textContent, onclick] of buttons) row.append(Object.assign(document.createElement('button'), { textContent, onclick }));
  // The focus stays in the text, and so the keyboard stays up.
  row.addEventListener('mousedown', (event) => event.preventDefault());
  return row;
}

/**
 * While a finger's user types, `box` takes all of the screen that the keyboard leaves.
 * @param {HTMLElement} box
 * @param {EditorView} view
 * @param {() => void} run
 */
export function suitScreenKeyboard(box, view, run) {
  const leave = () => view.contentDOM.blur();
  /** @param {string} sign */
  const type = (sign) => view.dispatch(insertBracket(view.state, sign) ?? view.state.update(
    view.state.replaceSelection(sign), { userEvent: 'input.type', scrollIntoView: true }));
  box.prepend(buttonRow('actions', [['Done', leave], ['Undo', () => undo(view)], ['Redo', () => redo(view)], ['Run', () => (leave(), run())]]));
  box.append(buttonRow('signs', [...'(){}[];=.!<>"&|+-'].map((sign) => [sign, () => type(sign)])));

  const fit = () => {
    if (!box.classList.contains('typing')) return;
    box.style.setProperty('--visible-top', `${visualViewport?.offsetTop ?? 0}px`);
    box.style.setProperty('--visible-height', `${visualViewport?.height ?? innerHeight}px`);
  };
  const reveal = () => {
    fit();
    if (box.classList.contains('typing')) view.dispatch({ scrollIntoView: true });
  };
  visualViewport?.addEventListener('scroll', fit);
  visualViewport?.addEventListener('resize', reveal);

  const viewport = document.querySelector('meta[name=viewport]');
  const usual = viewport?.getAttribute('content') ?? '';
  let isFinger = false;
  view.dom.addEventListener('pointerdown', ({ pointerType }) => (isFinger = pointerType === 'touch'));
  // A finger that only scrolls makes no click.
  view.dom.addEventListener('click', ({ clientX: x, clientY: y }) => {
    if (!isFinger || !view.hasFocus || box.classList.contains('typing')) return;
    // CodeMirror has yet to hear of the tap's caret, and would put its old one back.
    view.dispatch({ selection: { anchor: view.posAtCoords({ x, y }, false) } });
    box.classList.add('typing');
    reveal();
  });
  // iOS would zoom in on text as small as this when it gets the focus.
  view.dom.addEventListener('touchend', () => viewport?.setAttribute('content', `${usual}, maximum-scale=1`));
  view.contentDOM.addEventListener('blur', () => {
    box.classList.remove('typing');
    viewport?.setAttribute('content', usual);
  });
}
