import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { gridwalk, gridwalkJson, root } from './command.mjs';

const grids = ['hex', 'triangle', 'square'];
const playbook = (grid) => readFileSync(join(root, `src/proofs/lower_bounds/playbooks/${grid}.txt`), 'utf8');
const cellsOf = (tour) => new Set(tour.map(String));

for (const grid of grids) {
  for (const adversary of ['simple', 'holes']) {
    test(`the polygon from a duel with ${adversary} on ${grid} gives the same tour again`, () => {
      const strategy = ['--strategy', 'nearest'];
      const duel = gridwalkJson(['duel', '--grid', grid, '--adversary', adversary, '--blocks', '40', ...strategy]);
      const again = gridwalkJson(['explore', '-', ...strategy], duel.polygon);
      assert.deepEqual(again.tour, duel.tour);
      assert.equal(duel.tour.length, duel.steps + 1);
      assert.equal(duel.optimal_tour.length, duel.optimum + 1);
      assert.deepEqual(cellsOf(duel.optimal_tour), cellsOf(duel.tour));
      const paper = { hex: 14 / 13, triangle: 7 / 6, square: 7 / 6 }[grid];
      assert.ok(duel.ratio >= (adversary === 'holes' ? 1.9 : paper - 0.001), `${duel.ratio}`);
      if (adversary === 'simple') assert.equal(again.holes, 0);
    });
  }
}

test('duel explains its decisions to people', () => {
  const { status, stdout } = gridwalk(['duel', '--grid', 'triangle', '--blocks', '2', '--explain']);
  assert.equal(status, 0);
  assert.match(stdout, /^step 0: Block 1 of 2 begins[^]*Block 2, this part of the room, is now decided[^]*grid triangle\n[^]*limit +6\/5\n$/);
});

test('bad options are refused with their cause', () => {
  for (const [command, message] of [
    ['duel --blocks 0', /takes 1 to \d+ blocks/],
    ['duel --blocks 100000 --adversary holes', /takes 1 to 200 blocks/],
    ['duel --adversary cruel', /simple, holes/],
    ['duel --strategy spiral-stc', /square grid only/],
    ['duel --grid round', /--grid/],
    ['solve --ratio 1/0 --period 8', /ratio must be above 1/],
    ['solve --ratio 9/8 --period 99', /period must be from 1 to 60/],
    ['solve --ratio 9/8 --period 8 --overhang nan', /overhang/],
    ['solve --ratio 9/8 --period 8 --turn 0 --drift 30', /within the turn/],
    ['certify no-such-playbook.txt', /No such file/],
    ['certify -', /no tree/],
  ]) {
    const { status, stdout, stderr } = gridwalk(command.split(' '));
    assert.deepEqual({ command, status, stdout }, { command, status: 2, stdout: '' });
    assert.match(stderr, message);
  }
});

test('certify accepts the built-in playbooks, and no higher claim', () => {
  assert.deepEqual(
    gridwalkJson(['certify']).playbooks.map(({ grid, fault }) => [grid, fault]),
    grids.map((grid) => [grid, null]),
  );
  const { status, stdout } = gridwalk(['certify', '-'], playbook('triangle').replace('triangle ratio 6/5', 'triangle ratio 5/4'));
  assert.equal(status, 1);
  assert.match(stdout, /5\/4 is not proven.*lets the robot pay less/);
});

for (const grid of grids) {
  test(`the command on the first line of the ${grid} playbook makes it again`, () => {
    const command = playbook(grid).split('\n')[0].replace('# gridwalk ', '');
    assert.equal(gridwalk(command.split(' ')).stdout, playbook(grid));
  });
}

test('solve fails where a robot escapes', () => {
  const { status, stdout, stderr } = gridwalk(['solve', '--ratio', '8/7', '--period', '7']);
  assert.deepEqual({ status, stdout }, { status: 1, stdout: '' });
  assert.match(stderr, /No block forces the ratio/);
});

test('the link of a duel gives its tour, its fog and its sentences', () => {
  const options = ['duel', '--strategy', 'pockets', '--blocks', '6'];
  const duel = gridwalkJson(options);
  assert.equal(gridwalk([...options, '--link']).stdout, `${duel.link}\n`);
  assert.deepEqual(gridwalkJson(['explore', duel.link]).tour, duel.tour);
  const draw = (...more) => gridwalk(['convert', duel.link, '--to', 'svg', ...more]);
  const width = (step) => Number(/width="([\d.]+)"/.exec(draw('--step', step).stdout)[1]);
  assert.ok(width('2') < width('999') / 2);
  const { stdout, stderr } = draw('--animate');
  assert.equal(stderr, '');
  assert.match(stdout, />Block 1 of 6 begins/);
  assert.match(gridwalk(['convert', duel.link.replace('simple-6', 'simple-5'), '--to', 'svg']).stderr, /cannot be replayed/);
});

test("a script's duel replays from its moves", () => {
  const script = join(root, 'src/script/starters/dfs.js');
  const { link, steps } = gridwalkJson(['duel', '--blocks', '2', '--script', script]);
  const { stdout, stderr } = gridwalk(['convert', link, '--to', 'svg', '--animate']);
  assert.equal(stderr, '');
  assert.ok(stdout.includes(`step ${steps} of ${steps}<`) && stdout.includes('>Block 1 of 2'));
});
