import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { gridwalk, gridwalkJson, root } from './command.mjs';

const small = ['--cells', '4', '--room', '3', '--random', '3'];

test('audit passes, and its shards add up', () => {
  const whole = gridwalkJson(['audit', ...small]);
  assert.deepEqual([whole.strategy, whole.ratio, whole.failed, whole.counterexample], ['pockets', [10, 9], 0, null]);
  const shards = ['1/2', '2/2'].map((shard) => gridwalkJson(['audit', ...small, '--shard', shard]));
  assert.equal(shards[0].tours + shards[1].tours, whole.tours);
  assert.equal(shards[0].cases.early + shards[1].cases.early, whole.cases.early);
});

test('audit fails for a lower ratio, with a polygon that wastes a step', () => {
  const { status, stdout } = gridwalk(['audit', '--cells', '0', '--room', '2', '--surrounded', '1', '--random', '0', '--ratio', '11/10', '--json']);
  assert.equal(status, 1);
  const { fault, link } = JSON.parse(stdout).counterexample;
  assert.match(fault, /needs 10 cells, and finds 9/);
  assert.equal(gridwalkJson(['explore', link]).excess, 1);
});

test('audit refuses what it cannot check', () => {
  for (const [options, message] of [
    [['--ratio', '1/1'], /ratio must be above 1/],
    [['--ratio', '3/0'], /ratio must be above 1/],
  ]) {
    const { status, stdout, stderr } = gridwalk(['audit', ...options]);
    assert.deepEqual({ status, stdout }, { status: 2, stdout: '' });
    assert.match(stderr, message);
  }
});

test('audit passes on triangles and squares', () => {
  for (const grid of ['triangle', 'square']) {
    const { strategy, failed, cases } = gridwalkJson(['audit', '--grid', grid, ...small]);
    assert.deepEqual([strategy, failed], ['rosettes', 0]);
    assert.ok(cases.loop > 0);
  }
});

test('certify checks the tables of both grids', () => {
  assert.deepEqual(
    gridwalkJson(['certify']).upper_bounds.map(({ grid, ratio, fault }) => [grid, ratio, fault]),
    [['triangle', [5, 4], null], ['square', [26, 21], null]],
  );
});

test('certify accepts the table of debts, which its first line makes again', () => {
  const table = readFileSync(join(root, 'src/proofs/triangles/debts.txt'), 'utf8');
  const [{ ratio, fault }] = gridwalkJson(['certify', '-'], table).upper_bounds;
  assert.deepEqual([ratio, fault], [[5, 4], null]);
  assert.equal(gridwalk(table.split('\n')[0].replace('# gridwalk ', '').split(' ')).stdout, table);

  const lower = gridwalk(['certify', '-'], table.replace('triangle ratio 5/4', 'triangle ratio 6/5'));
  assert.equal(lower.status, 1);
  assert.match(lower.stdout, /6\/5 is not proven/);
  assert.equal(gridwalk(['solve', '--debts', '--ratio', '6/5']).status, 1);
  assert.equal(gridwalk(['solve', '--debts', '--ratio', '4/3', '--grid', 'hex']).status, 2);
  assert.match(gridwalk(['solve', '--ratio', '4/3']).stderr, /--period is required/);
});

test('a table of an earlier release has its ratio proven afresh, with a warning', () => {
  const { status, stdout, stderr } = gridwalk(['certify', '-'], 'debts triangle ratio 25/19\nbranch 0i0 0i0 0\n');
  assert.equal(status, 0);
  assert.match(stdout, /25\/19 is never exceeded by rosettes/);
  assert.match(stderr, /earlier release.*debts are not used/);
});
