import assert from 'node:assert/strict';
import test from 'node:test';
import { assertTidy, phone } from './harness.mjs';
import { room, site, tabWith } from './suite.mjs';

const labelsOf = async (tab) => (await tab.controls()).map(({ label }) => label);
const fragmentOf = (tab) => new URL(tab.page.url()).hash;

test('the first screen hides what the robot has not seen, and a click draws on it', async () => {
  const tab = await site.open();
  const { cells, tour, step } = await tab.state();
  const unseen = await tab.center(tour[step + 10]);
  assert.match((await tab.colours())(unseen), /^e[5-7]e[7-9]e[a-c]$/);
  assert.equal(fragmentOf(tab), '');
  await tab.page.mouse.click(unseen.x, unseen.y);
  assert.equal((await tab.state()).cells, cells - 1);
  assert.deepEqual(await tab.center(tour[step + 10]), unseen);
  await tab.says(/Home again/);

  const guest = await site.open({}, tab.page.url());
  assert.ok(!(await labelsOf(guest)).includes('Start the lesson'));
  await guest.says(/^A robot without a map must visit every cell/);
  assert.ok((await labelsOf(guest)).includes('Take the lesson'));
  const again = await site.open({ context: guest.page.context() }, tab.page.url());
  assert.ok(!(await labelsOf(again)).includes('Take the lesson'));
});

test('the first screen has few controls and no figures, and “Draw a room” an empty board', async () => {
  const tab = await site.open();
  const labels = await labelsOf(tab);
  assert.ok(labels.length <= 14, labels.join());
  assert.ok(!labels.includes('About Steps'));
  await tab.click('Draw a room');
  assert.equal((await tab.state()).cells, 0);
  await tab.drag([3, 2], [9, 6]);
  const { cells, polygon } = await tab.state();
  assert.ok(cells > 6);
  assert.equal(polygon.match(/[.S]/g).length, cells);
  assert.ok((await labelsOf(tab)).includes('About With a map'));
});

test('Back goes through the scenes, and then to the drawing', async () => {
  const tab = await tabWith(room);
  await tab.click('Learn', 'Start the lesson', 'Next scene', 'Next scene');
  await tab.page.waitForURL(/#lesson=dfs$/);
  await tab.page.goBack();
  await tab.says(/With a map/);
  await tab.page.goBack();
  await tab.says(/Be the robot/);
  await tab.page.goBack();
  await tab.until(({ polygon }) => polygon === room);
  await tab.page.goForward();
  await tab.says(/Be the robot/);
});

test("the wheel over an embedded scene scrolls the host's page", async () => {
  const tab = await site.blank();
  const host = `${site.address}host.html`;
  const body = `<iframe src="${site.address}#lesson=splits" width="1000" height="640"></iframe><div style="height: 3000px"></div>`;
  await tab.page.route(host, (route) => route.fulfill({ contentType: 'text/html', body: `<link rel="icon" href="data:,">${body}` }));
  await tab.page.goto(host);
  await tab.page.frameLocator('iframe').locator('#status').filter({ hasText: /Split cells/ }).waitFor({ state: 'attached' });
  await tab.page.mouse.move(700, 300);
  await tab.page.mouse.wheel(0, 200);
  await tab.page.waitForFunction(() => scrollY > 0);
});

test('the chain drops shapes as one moves, and counts 10 against 9', async () => {
  const tab = await site.open({}, `${site.address}#lesson=chain`);
  const shows = (name) => tab.page.getByRole('button', { name }).waitFor({ state: 'attached' });
  await shows(/Block 1 can still take 10 shapes/);
  await tab.press('d');
  await shows(/Block 1 can still take 6 shapes/);
  await tab.click('Best play');
  await shows(/Pockets 32, With a map 29/);
  await tab.until(({ panes }) => panes[0].steps === 32 && panes[1]?.steps === 29);
  await tab.click('Longer');
  await shows(/Pockets 102, With a map 92/);
});

test('the ledger tints the cells that pay, follows a stroke, and is in the exported picture', async () => {
  const tab = await site.open({}, `${site.address}#lesson=ledger`);
  const { tour } = await tab.state();
  const cells = [...new Map(tour.map((cell) => [String(cell), cell])).values()];
  const centers = await Promise.all(cells.map(tab.center));
  const size = (await tab.center([0, 1])).y - (await tab.center([0, 0])).y;
  const colourAt = await tab.colours();
  // Towards the right corner, which no path and no number covers.
  const tints = centers.map(({ x, y }) => colourAt({ x: x + 0.4 * size, y }));
  for (const tint of ['efbfe0', 'a8e3d0']) assert.ok(tints.filter((one) => one === tint).length >= 8, tints.join());
  await tab.clickCell([1, 2]);
  await tab.says(/1 wasted step, and 9 of your 31 cells pay/);
  await tab.click('Export');
  assert.equal(String(await tab.download('SVG')).match(/>\+1</g).length, 1);
});

test('a number explains itself on hover, on focus and on a tap', async () => {
  const showsTip = async (tab, label) => {
    const { middle, y, height } = await tab.control(label);
    return (await tab.colours())({ x: middle.x, y: y + height + 10 }) === '232b3b';
  };
  const untilTip = async (tab, label) => {
    for (let tries = 0; !(await showsTip(tab, label)); tries++) assert.ok(tries < 50, label);
  };
  const tab = await tabWith(room);
  assert.ok(!(await showsTip(tab, 'About Bound')));
  const { middle } = await tab.control('About Bound');
  await tab.page.mouse.move(middle.x, middle.y);
  await untilTip(tab, 'About Bound');
  await tab.page.mouse.move(0, 0);
  await tab.page.getByRole('button', { name: /^About Cells: 12\. The cells that the robot can reach/ }).focus();
  await untilTip(tab, 'About Cells');

  const small = await tabWith(room, phone);
  await small.tap('About Ratio');
  assert.ok(await showsTip(small, 'About Ratio'));
  await small.tap('To the beginning');
  assert.ok(!(await showsTip(small, 'About Ratio')));
});

test('the lesson is walked by keyboard, and gives the drawing back', async () => {
  const tab = await tabWith(room);
  await tab.click('Learn', 'Start the lesson');
  await tab.says(/Be the robot/);
  await tab.press('e', 'e', 'd', 'Backspace');
  await tab.says(/Step 2\. Free neighbours/);
  await tab.press('n', 'n', 'k', 'ArrowLeft', 'Enter');
  await tab.says(/2 × 17 − 2 = 32/);
  await tab.press('n', 'n');
  await tab.page.getByRole('button', { name: 'A', exact: true }).press('Enter');
  await tab.page.getByRole('button', { name: 'B first', exact: true }).press('Enter');
  await tab.says(/B first saves 6 steps/);
  await tab.press('c');
  await tab.says(/Link copied/);
  assert.equal(await tab.clipboard(), `${site.address}#lesson=splits`);
  await tab.press('Escape');
  assert.equal((await tab.state()).polygon, room);
});

test('a room that was drawn in the lesson is under File afterwards', async () => {
  const tab = await site.open({}, `${site.address}#lesson=dfs`);
  await tab.clickCell([6, 1]);
  await tab.press('Escape');
  await tab.says(/saved under File, as “Lesson: Depth-first search”/);
  await tab.click('File');
  assert.ok((await labelsOf(tab)).some((label) => label.includes('Lesson: Depth-first search')));
});

test('while a person steers, the top bar names no strategy', async () => {
  const tab = await site.open({}, (await tabWith(room)).page.url().replace('p=', 'challenge=1&p='));
  await tab.page.locator('#controls [aria-label="Strategy: You steer"]').waitFor({ state: 'attached' });
});

test('on a phone, every scene fits, takes a finger, and comes back after a reload', async () => {
  const viewport = { width: 375, height: 640 };
  const tab = await site.open({ ...phone, viewport });
  assertTidy(await tab.controls(), viewport, 44);
  await tab.tap('Start the lesson');
  await tab.touch([await tab.center([1, 1])]);
  assert.equal((await tab.state()).played.length, 2);
  for (; (await labelsOf(tab)).includes('Next scene'); await tab.tap('Next scene')) {
    assertTidy(await tab.controls(), viewport, 44);
  }
  for (const [name, title] of [['chain', /Nobody beats/], ['ledger', /Nine cells pay/]]) {
    await tab.page.evaluate((scene) => (location.hash = `#lesson=${scene}`), name);
    await tab.says(title);
    assertTidy(await tab.controls(), viewport, 44);
  }
  await tab.page.evaluate(() => (location.hash = '#lesson=dfs'));
  await tab.says(/Depth-first search/);
  await tab.touch([await tab.center([6, 1])], [await tab.center([6, 2])]);
  await tab.says(/2 × 18 − 2 = 34/);
  await tab.page.reload();
  await tab.says(/Depth-first search/);
  await tab.tap('Leave the lesson');
  assert.ok((await labelsOf(tab)).includes('Gallery'));
});

test("on a phone, the Draw sheet leaves Undo, the speed and a hole's notice in sight", async () => {
  const tab = await tabWith(room, { ...phone, viewport: { width: 375, height: 640 } });
  await tab.tap('Draw');
  await tab.touch([await tab.center([1, 1])]);
  const labels = await labelsOf(tab);
  for (const label of ['Undo', 'Speed', 'Fill holes']) assert.ok(labels.includes(label), label);
  await tab.tap('Undo');
  assert.equal((await tab.state()).polygon, room);
});

test("a duel's ratio waits for the end, and its long sentences leave the legend in sight", async () => {
  const tab = await site.open({ viewport: { width: 1280, height: 800 } });
  await tab.click('Game', 'Watch a duel');
  const { steps } = await tab.until(({ cells, busy }) => cells < 100 && !busy);
  await tab.page.getByRole('button', { name: /^About Ratio: 1\.\d\d\./ }).waitFor({ state: 'attached' });
  await tab.slide('Step', 4 / steps);
  await tab.says(/Block 1, this part of the room, is now decided.*Block 2/);
  await tab.page.getByRole('button', { name: /^About Ratio: –/ }).waitFor({ state: 'attached' });
  // The legend's sample of the path is 4 pixels high, and the only such blue over the bar.
  const colourAt = await tab.colours();
  const { y } = await tab.control('Play');
  const rows = Array.from({ length: 60 }, (_, row) => y - 50 - row);
  const isBlue = (row) => Array.from({ length: 700 }, (_, x) => colourAt({ x: 100 + x, y: row })).includes('1665c8');
  assert.equal(rows.filter(isBlue).length, 4);
});
