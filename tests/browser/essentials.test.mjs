// What the page is for, from end to end. `./run test` runs this file alone of the browser's tests.
import assert from 'node:assert/strict';
import test from 'node:test';
import { gridwalkJson } from '../cli/command.mjs';
import { room, site, tabWith } from './suite.mjs';

test('a room is drawn, its tour is played, and its link opens both for somebody else', async () => {
  const drawn = 'grid square\nS...####\n........\n....####\n';
  const tab = await tabWith(room);
  await tab.drag([4, 1], [7, 1]);
  const { polygon, steps } = await tab.state();
  assert.equal(polygon, drawn);
  assert.equal(steps, gridwalkJson(['explore', '-'], drawn).steps);

  await tab.click('To the beginning', 'Play');
  await tab.until(({ step }) => step > 1);
  await tab.until(({ playing }) => !playing);
  await tab.click('To the beginning', 'Step forward', 'Step forward', 'Copy link');
  await tab.says(/Link copied/);

  const other = await site.open({}, await tab.clipboard());
  const received = await other.state();
  assert.deepEqual([received.polygon, received.step, received.steps], [drawn, 2, steps]);
  const colourAt = await other.colours();
  assert.notEqual(colourAt(await other.center([6, 1])), colourAt(await other.center([6, 0])));
});
