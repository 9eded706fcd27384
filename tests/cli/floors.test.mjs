// Pockets on floors with obstacles.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import test from 'node:test';
import { gridwalk, gridwalkJson, root } from './command.mjs';

const floor = (kind, grid) => join(root, `tests/fixtures/floors/${kind}-${grid}.txt`);

test('on twelve floors, pockets takes few steps more than their proven optima', () => {
  for (const [grid, optima, most] of [['hex', 4015, 95], ['triangle', 3876, 237], ['square', 4140, 150]]) {
    const steps = ['furniture', 'offices', 'shelves', 'orchard']
      .map((kind) => gridwalkJson(['explore', floor(kind, grid), '--strategy', 'pockets']).steps)
      .reduce((sum, one) => sum + one);
    assert.ok(steps >= optima && steps - optima <= most, `${steps - optima} above on ${grid}`);
  }
});

test('explore points to pockets where there are holes, and only there', () => {
  const hint = /^hint +With holes, --strategy pockets /m;
  assert.match(gridwalk(['explore', floor('shelves', 'hex')]).stdout, hint);
  assert.doesNotMatch(gridwalk(['explore', floor('shelves', 'hex'), '--strategy', 'pockets']).stdout, hint);
  assert.doesNotMatch(gridwalk(['explore', '-'], 'grid hex\nS..\n').stdout, hint);
});
