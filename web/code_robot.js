// What the code editor knows of `robot`: for completion, and as a short reference.
/** @import { Completion, CompletionContext } from '@codemirror/autocomplete' */
import { snippetCompletion } from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';

/** Each member's name, its parameters if it is a function, and its meaning. */
export const robotMembers = [
  ['here', '', 'The cell that the robot stands on. A cell has a column and a row, and is always the same object.'],
  ['start', '', 'The cell where the tour began, and where it must end.'],
  ['grid', '', '"hex", "triangle" or "square".'],
  ['neighbours', '(cell)', 'The free neighbours of a visited cell, clockwise from north.'],
  ['ring', '(cell)', 'All cells that share an edge or a corner with a cell, clockwise, whatever they hold.'],
  ['know', '(cell)', '"visited", "free", "blocked" or "unknown".'],
  ['visited', '(cell)', 'Whether the robot has stood on the cell.'],
  ['step', '(cell)', 'Moves to a free neighbour.'],
  ['walkTo', '(cell)', 'Moves to a visited or free cell, by a shortest way over visited ones.'],
  ['say', '(...values)', 'Prints a line of output, and shows it under the board for the next steps.'],
  ['mark', '(cell, text)', 'Writes a label on a cell.'],
];

/** @type {Completion[]} */
const completions = robotMembers.map(([label, detail, info], index) => {
  const completion = { label, detail, info, boost: -index };
  return detail ? snippetCompletion(`${label}(#{})`, completion) : completion;
});

/** @param {CompletionContext} context */
export function completeRobot(context) {
  const typed = context.matchBefore(/\brobot\.\w*/);
  const isProse = /Comment|^String$/.test(syntaxTree(context.state).resolveInner(context.pos, -1).name);
  return typed && !isProse ? { from: typed.from + 'robot.'.length, options: completions, validFor: /^\w*$/ } : null;
}
