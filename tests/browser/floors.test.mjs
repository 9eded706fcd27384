import assert from 'node:assert/strict';
import test from 'node:test';
import { gridwalkJson } from '../cli/command.mjs';
import { tabWith } from './suite.mjs';

const floor = 'grid triangle\nS...............\n................\n................\n......####......\n................\n................\n................\n';
const suggestion = 'Explore with Pockets, which is made for holes';

test("a room with holes points to Pockets, which takes the command's tour and says why it moves", async () => {
  const tab = await tabWith(floor);
  await tab.click(suggestion);
  const { steps } = gridwalkJson(['explore', '-', '--strategy', 'pockets'], floor);
  await tab.until((state) => state.strategy === 'pockets' && state.steps > 0);
  assert.equal((await tab.state()).steps, steps);
  assert.ok(!(await tab.controls()).some(({ label }) => label === suggestion));
  await tab.slide('Step', 0.75);
  await tab.says(/plan|kept for the way home/);
});
