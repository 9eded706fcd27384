import assert from 'node:assert/strict';
import { test } from 'node:test';
import { graphOf, highsOptimum } from '../support/highs.mjs';
import { gridwalk, gridwalkJson } from './command.mjs';

/** A full picture with the start at its top left, less the cells that `blocked` names. */
function picture(grid, columns, rows, blocked = () => false) {
  const line = (row) =>
    Array.from({ length: columns }, (_, column) => (blocked(column, row) ? '#' : '.')).join('');
  const lines = Array.from({ length: rows }, (_, row) => line(row));
  return `grid ${grid}\nS${lines.join('\n').slice(1)}\n`;
}

function assertCovers(text, { tour, upper }) {
  const { cells, edges } = graphOf(text);
  const darts = edges.flatMap(([from, to]) => [[from, to], [to, from]]);
  const steps = new Set(darts.map(([from, to]) => `${cells[from]} ${cells[to]}`));
  assert.equal(tour.length, upper + 1);
  assert.deepEqual([tour[0], tour.at(-1)], [[0, 0], [0, 0]]);
  for (let step = 0; step < upper; ++step) assert(steps.has(`${tour[step]} ${tour[step + 1]}`));
  assert.equal(new Set(tour.map(String)).size, cells.length);
}

/** Blocks an irregular pattern of about one cell in `period`. */
const scatter = (period, skew) => (x, y) => (x * x + skew * y * y + x * y + 3 * y) % period === 2;

const larger = [
  picture('hex', 8, 5, scatter(4, 1)),
  picture('hex', 8, 5, scatter(5, 2)),
  picture('triangle', 13, 6, scatter(13, 2)),
  picture('triangle', 11, 6, scatter(11, 1)),
  picture('square', 9, 7, scatter(7, 2)),
  picture('square', 8, 6, scatter(6, 2)),
];

test('the optimum equals that of HiGHS on polygons too large for brute force', () => {
  for (const text of larger) {
    // Without a time limit, the solver ends by its own count of work.
    const result = gridwalkJson(['optimum', '-', '--seconds', 'inf'], text);
    const { optimum } = highsOptimum(text, 1e9);
    assert.deepEqual([result.lower, result.upper, result.proven], [optimum, optimum, true], text);
    assert(optimum > result.cells + 1, 'counting cells must not be enough');
    assertCovers(text, result);
  }
});

test('without time there is still an interval, and a tour no longer than the strategy takes', () => {
  const text = picture('triangle', 40, 30);
  const result = gridwalkJson(['optimum', '-', '--seconds', '0'], text);
  assert(result.cells <= result.lower && result.lower < result.upper);
  assert(result.upper <= result.steps);
  assert.equal(result.proven, false);
  assertCovers(text, result);
  const { stdout } = gridwalk(['optimum', '-', '--seconds', '0'], text);
  assert.match(stdout, /optimum +\d+ to \d+ \(not proven/);
});

test('people are shown the optimum and the ratio of the chosen strategy', () => {
  const text = picture('square', 3, 3);
  const { status, stdout } = gridwalk(['optimum', '-', '--strategy', 'dfs'], text);
  assert.equal(status, 0);
  assert.equal(stdout, 'cells     9\noptimum   10\nstrategy  dfs\nsteps     16\nratio     1.600\n');
});

test('a start that reaches nothing has the empty tour, and a warning', () => {
  const { stdout, stderr } = gridwalk(['optimum', '-', '--json'], 'grid square\nS#..');
  const { lower, upper, tour } = JSON.parse(stdout);
  assert.deepEqual([lower, upper, tour], [0, 0, [[0, 0]]]);
  assert.match(stderr, /cannot reach 2 free cells/);
});

test('a time that is not one is refused', () => {
  for (const seconds of ['-1', 'nan', 'soon']) {
    const { status, stderr } = gridwalk(['optimum', '-', `--seconds=${seconds}`], 'grid hex\nS.');
    assert.equal(status, 2);
    assert.match(stderr, /--seconds/);
  }
});
