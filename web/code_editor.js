// The code editor, which lies over the place that its panel leaves for it. It is loaded on demand.
/** @import { CodeView, CreateCodeEditor } from './code_types.js' */
import { EditorState, Prec } from '@codemirror/state';
import { EditorView, keymap, runScopeHandlers } from '@codemirror/view';
import style from './code_editor.css' with { type: 'text' };
import { extensions, markFault } from './code_extensions.js';
import { outputList } from './code_output.js';
import { make } from './code_parts.js';
import { suitScreenKeyboard } from './code_phone.js';
import { robotMembers } from './code_robot.js';
import { element } from './dom.js';
import { provide } from './on_demand.js';

function reference() {
  const entries = robotMembers.flatMap(([name, parameters, meaning]) => [make('dt', `robot.${name}${parameters}`), make('dd', meaning)]);
  const printing = 'Prints any values in the list of output, which shows its first and last 1,000 lines. Point at a cell to see its name.';
  entries.push(make('dt', 'console.log(...values)'), make('dd', printing));
  const task = make('p', 'Gridwalk calls explore(robot) once. It must visit every cell, and return with the robot at the start.');
  return make('details', make('summary', 'What the robot can do'), make('div', task, make('dl', ...entries)));
}

/**
 * Cuts out what the canvas draws on top of the panel, such as a menu.
 * @param {CodeView} shown
 */
function clipPath({ area: [left, top], cards, cardsBelow, tooltip }) {
  const far = 9999;
  const covers = [...cards.slice(cardsBelow), ...(tooltip ? [tooltip] : [])];
  const holes = covers.map(([x, y, width, height]) => `M${x - left} ${y - top}h${width}v${height}h${-width}z`);
  return holes.length > 0 ? `path(evenodd, "M-${far} -${far}H${far}V${far}H-${far}z${holes.join('')}")` : 'none';
}

/** @type {CreateCodeEditor} */
function createCodeEditor({ edit, run, seek, output }) {
  const message = make('p');
  message.setAttribute('role', 'alert');
  const view = new EditorView();
  const list = outputList(seek);
  const box = Object.assign(make('section', view.dom, list.box, message, reference()), { id: 'code', hidden: true });
  box.setAttribute('aria-label', 'Code');
  suitScreenKeyboard(box, view, run);
  document.head.append(make('style', style));
  element('controls', HTMLElement).after(box);
  // The window takes these for the board's shortcuts, and for polygons to open.
  for (const type of ['keydown', 'paste']) box.addEventListener(type, (event) => event.stopPropagation());
  for (const type of ['dragover', 'drop']) {
    box.addEventListener(type, (event) => {
      if (event instanceof DragEvent && !event.dataTransfer?.types.includes('Files')) event.stopPropagation();
    });
  }

  /** @type {CodeView | undefined} */
  let last;
  /** @type {(text: string, isFault: boolean) => void} */
  const say = (text, isFault) => {
    if (message.textContent !== text) message.textContent = text;
    message.classList.toggle('fault', isFault);
  };
  const leave = () => (element('canvas', HTMLElement).focus({ preventScroll: true }), true);
  const ownExtensions = [
    Prec.high(keymap.of([{ key: 'Mod-Enter', run: () => (run(), true) }])),
    Prec.low(keymap.of([{ key: 'Escape', run: leave }])),
    // A dropped file is opened, as anywhere else on the page.
    EditorView.domEventHandlers({ drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length) }),
    EditorState.transactionFilter.of((change) => {
      if (!last || !change.docChanged || new TextEncoder().encode(change.newDoc.toString()).length <= last.mostBytes) return change;
      say(`That would pass a script's limit of ${last.mostBytes.toLocaleString('en')} bytes.`, true);
      return [];
    }),
    EditorView.updateListener.of(({ docChanged, state }) => {
      if (!docChanged || !last) return;
      say(last.message, last.isFault);
      edit(state.doc.toString());
    }),
  ];

  return {
    hasFocus: () => view.hasFocus,
    takeKey(event) {
      if (box.hidden) return false;
      view.focus();
      // A key that is no command, the browser types into what has the focus now.
      if (runScopeHandlers(view, event, 'editor')) event.preventDefault();
      return true;
    },
    show(panel, source) {
      const shown = panel && panel.area[2] > 0 ? panel : null;
      if (!shown && box.contains(document.activeElement)) leave();
      box.hidden = !shown;
      if (!shown) return;
      const isNew = shown.opening !== last?.opening;
      if (isNew) {
        view.setState(EditorState.create({ doc: source, extensions: [ownExtensions, extensions] }));
        view.scrollDOM.scrollTop = 0;
      }
      ['left', 'top', 'width', 'height'].forEach((name, index) => box.style.setProperty(`--${name}`, `${shown.area[index]}px`));
      box.style.setProperty('--clip', clipPath(shown));
      box.style.setProperty('--zoom', String(shown.percent / 100));
      box.classList.toggle('dark', shown.isDark);
      say(shown.message, shown.isFault);
      if (shown.outputRevision !== last?.outputRevision && shown.outputRevision !== 0) list.fill(output());
      list.follow(shown.step);
      if (isNew || shown.line !== last?.line) {
        const line = Math.min(shown.line, view.state.doc.lines);
        const reveal = line > 0 ? [EditorView.scrollIntoView(view.state.doc.line(line).from, { yMargin: 48 })] : [];
        view.dispatch({ effects: [markFault.of(line), ...reveal] });
      }
      last = shown;
    },
  };
}

provide(createCodeEditor);
