// The list of what a script has printed. Each line leads to its step, and is only ever text.
import { make } from './code_parts.js';

/** In the order of `LogLine::Kind`. */
const kinds = ['plain', 'warning', 'error', 'gap'];

/** @param {(step: number) => void} seek */
export function outputList(seek) {
  const summary = make('summary');
  const list = make('div');
  list.setAttribute('role', 'log');
  // A screen reader would read all of it out after every stroke on the board.
  list.setAttribute('aria-live', 'off');
  list.setAttribute('aria-label', 'Output');
  const box = Object.assign(make('details', summary, list), { id: 'output', open: true, hidden: true });

  let shownText = '';
  /** @type {{step: number, node: HTMLElement}[]} */
  let lines = [];
  /** @type {typeof lines} */
  let marked = [];
  /** Tab stops at one line only, and the arrow keys go on from there. @type {HTMLElement | undefined} */
  let tabStop;
  /** @param {HTMLElement} node */
  const moveTabStop = (node) => {
    if (tabStop) tabStop.tabIndex = -1;
    (tabStop = node).tabIndex = 0;
  };

  list.addEventListener('keydown', (event) => {
    const at = lines.findIndex(({ node }) => node === event.target);
    const to = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: lines.length - 1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    lines[to]?.node.focus();
    lines[to]?.node.click();
  });

  /** @param {string} record As `listed_output` writes it. */
  function lineOf(record) {
    const [step, kind, text] = record.split('\t');
    const node = make('button', make('span', step), ' ', make('span', text));
    Object.assign(node, { className: kinds[Number(kind)], tabIndex: -1, title: `Go to step ${step}` });
    node.onclick = () => (moveTabStop(node), seek(Number(step)));
    return { step: Number(step), node };
  }

  return {
    box,
    /** @param {string} text */
    fill(text) {
      if (text === shownText) return;
      shownText = text;
      lines = text.split('\n').filter(Boolean).map(lineOf);
      marked = [];
      list.replaceChildren(...lines.map(({ node }) => node));
      list.style.setProperty('--digits', `${String(lines.at(-1)?.step).length}ch`);
      const isWhole = !list.querySelector('.gap');
      const count = isWhole ? `${lines.length.toLocaleString('en')} line${lines.length === 1 ? '' : 's'}` : 'the first and last 1,000 lines';
      summary.textContent = `Output by step: ${count}`;
      box.hidden = lines.length === 0;
    },
    /**
     * Marks the lines that were printed last before the robot left `step`, and keeps them in view.
     * @param {number} step
     */
    follow(step) {
      const latest = lines.filter((line) => line.step <= step).at(-1);
      if (latest === marked.at(-1) && marked.length > 0) return;
      for (const { node } of marked) node.removeAttribute('aria-current');
      marked = lines.filter((line) => line.step === latest?.step);
      for (const { node } of marked) node.setAttribute('aria-current', 'step');
      // A line that was just chosen stays where it is.
      if (marked.some(({ node }) => node === tabStop)) return;
      const node = (latest ?? lines[0])?.node;
      if (!node) return;
      moveTabStop(node);
      const top = node.offsetTop - list.offsetTop;
      box.scrollTop = Math.min(top, Math.max(box.scrollTop, node.offsetTop + node.offsetHeight - box.clientHeight));
    },
  };
}
