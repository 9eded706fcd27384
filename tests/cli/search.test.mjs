import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import test from 'node:test';
import { gridwalk, gridwalkJson, root } from './command.mjs';

for (const grid of ['hex', 'triangle', 'square']) {
  test(`search gets from a ${grid} blob to 1.28 within 70 cells`, () => {
    const found = gridwalkJson(['search', '--grid', grid, '--seed', '7', '--target', '1.28']);
    assert.ok(found.ratio >= 1.28 && found.cells <= 70);
    assert.equal(found.ratio, found.steps / found.optimum);
    const again = gridwalkJson(['explore', found.link]);
    assert.deepEqual([again.grid, again.cells, again.steps, again.holes], [grid, found.cells, found.steps, 0]);
    assert.deepEqual(gridwalkJson(['explore', '-'], found.polygon), again);
  });
}

test('the seed decides the result', () => {
  const search = (seed) => gridwalkJson(['search', '--mutations', '500', '--seed', seed]);
  assert.equal(search('1').mutations, 500);
  assert.deepEqual(search('1'), search('1'));
  assert.notEqual(search('1').polygon, search('2').polygon);
});

test('search begins with the polygon given, and its link keeps the strategy', () => {
  const block = 'grid square\nS.\n..\n';
  const found = gridwalkJson(['search', '-', '--strategy', 'dfs', '--mutations', '0'], block);
  assert.deepEqual([found.polygon, found.steps, found.optimum], [block, 6, 4]);
  assert.equal(gridwalkJson(['search', found.link, '--seconds', '0']).strategy, 'dfs');
});

test('a polygon with a hole is cut open, with a warning', () => {
  const { status, stdout, stderr } = gridwalk(['search', '-', '--mutations', '0'], 'grid square\nS..\n.#.\n...');
  assert.equal(status, 0);
  assert.match(stderr, /begins with 7 of the 8 cells/);
  assert.equal(gridwalkJson(['explore', stdout.match(/link +(\S+)/)[1]]).holes, 0);
});

test('a missed target gives status 1, and bad options status 2', () => {
  assert.equal(gridwalk(['search', '--target', '1.5', '--mutations', '100']).status, 1);
  for (const options of [['--max-cells', '0'], ['--grid', 'round'], ['--strategy', 'cellexplore'], ['--cell-size', '1']]) {
    assert.equal(gridwalk(['search', ...options]).status, 2, options.join(' '));
  }
});

test('Ctrl+C ends the search with the best so far', async () => {
  const search = spawn(join(root, 'build/native/gridwalk'), ['search', '--seconds', '600', '--json']);
  const output = text(search.stdout);
  const [progress] = await once(search.stderr, 'data');
  search.kill('SIGINT');
  assert.match(`${progress}`, /^mutation/);
  assert.deepEqual(await once(search, 'close'), [0, null]);
  assert.ok(JSON.parse(await output).ratio >= 1);
});

test('a periodic search gives the period, and a chain that explore confirms', () => {
  const found = gridwalkJson(['search', '--periodic', '--grid', 'square', '--target', '1.333']);
  assert.equal(3 * found.period_steps, 4 * found.period_optimum);
  assert.ok(found.pieces > 6 && found.ratio < 4 / 3);
  assert.equal(gridwalkJson(['explore', found.link]).steps, found.steps);
  assert.equal(gridwalk(['search', '--periodic', '--target', '1.34', '--mutations', '50']).status, 1);
});

test('a periodic search that finds no chain says so', () => {
  const { status, stdout, stderr } = gridwalk(['search', '--periodic', '--grid', 'triangle', '--max-cells', '1', '--mutations', '20']);
  assert.deepEqual({ status, stdout }, { status: 1, stdout: '' });
  assert.match(stderr, /No chain was found/);
});

test('the number of threads does not change what a search prints', () => {
  for (const more of [['--mutations', '3000'], ['--periodic', '--strategy', 'nearest', '--mutations', '1500']]) {
    const [one, three] = ['1', '3'].map((threads) => gridwalk(['search', ...more, '--threads', threads]));
    assert.deepEqual([three.status, three.stdout, three.stderr], [0, one.stdout, one.stderr]);
  }
});
