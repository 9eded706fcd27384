import assert from 'node:assert/strict';
import test from 'node:test';
import { room, tabWith } from './suite.mjs';

test('the Lab finds a long chain that costs SmartDFS 4/3 a piece, and Undo brings the room back', async () => {
  const tab = await tabWith(room);
  await tab.click('Lab', 'A long chain', 'Search');
  await tab.until(({ steps, cells }) => cells > 40 && steps > 1.27 * cells);
  await tab.click('Stop');
  assert.ok((await tab.controls()).some(({ label }) => label === 'About Each piece adds'));
  await tab.click('Undo');
  assert.equal((await tab.state()).polygon, room);
});
