import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import test from 'node:test';
import { gridwalkJson } from '../cli/command.mjs';
import { phone } from './harness.mjs';
import { room, site, tabWith, twoRooms } from './suite.mjs';

const linkTo = (polygon) => site.address + gridwalkJson(['convert', '-', '--to', 'link'], polygon).link;

async function reload(tab) {
  await tab.page.reload();
  await tab.page.evaluate(() => window.gridwalk.ready);
}

async function download(tab, label) {
  const [file] = await Promise.all([tab.page.waitForEvent('download'), tab.click(label)]);
  return { name: file.suggestedFilename(), content: readFileSync(await file.path()) };
}

test('a reload loses neither the drawing before a change of grid, nor a duel, nor a search', async () => {
  const tab = await tabWith(twoRooms);
  tab.page.on('dialog', () => assert.fail('Nothing is at risk.'));
  await tab.click('Hexagons');
  await reload(tab);
  await tab.click('Squares');
  assert.equal((await tab.state()).polygon, twoRooms);

  await tab.click('Game', 'Take it on yourself');
  // More steps than the address takes in a burst.
  await tab.press(...'ddsswwaa'.repeat(3));
  const { played } = await tab.state();
  assert.ok(played.length > 3);
  await reload(tab);
  assert.deepEqual((await tab.state()).played, played);

  await tab.load(room);
  await tab.click('Lab', 'Search', 'Compare');
  const best = await tab.until(({ steps, optimum }) => optimum && steps > optimum.upper);
  await tab.page.getByRole('button', { name: /^DFS: \d+ steps/ }).waitFor({ state: 'attached' });
  await reload(tab);
  await tab.click('Stop the search');
  const after = await tab.until(({ optimum }) => optimum);
  assert.ok(after.steps / after.optimum.upper >= best.steps / best.optimum.upper);
});

test("on a phone, a link's first swipe looks round, and one tap begins drawing", async () => {
  const tab = await site.open(phone, linkTo(twoRooms));
  const swipe = async () => tab.touch(...(await Promise.all([[4, 1], [5, 1], [6, 1]].map(tab.center))).map((at) => [at]));
  const before = await tab.center([0, 0]);
  await swipe();
  assert.equal((await tab.state()).polygon, twoRooms);
  assert.ok((await tab.center([0, 0])).x > before.x);
  await tab.tap('Draw', 'Close', 'Fit');
  await swipe();
  assert.equal((await tab.state()).cells, 27);
});

test('with the storage full, leaving asks first once the address has gone on', async () => {
  const tab = await site.open();
  await tab.page.evaluate(() => {
    for (let size = 1 << 22, count = 0; size >= 1; ) {
      try {
        localStorage.setItem(String(count++), 'x'.repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await tab.load(room);
  await tab.says(/The address still holds your work/);
  await tab.click('Random polygon');
  await tab.says(/no longer holds “Drawing 1”/);
  const [dialog] = await Promise.all([tab.page.waitForEvent('dialog'), tab.page.close({ runBeforeUnload: true })]);
  assert.equal(dialog.type(), 'beforeunload');
  await dialog.dismiss();
  assert.match(String(await tab.download('Save a file')), /^name Drawing 1\nsummary square, 12 cells$/m);
});

test('work is named in any alphabet, and all of it moves to another browser as one file', async () => {
  const tab = await site.blank();
  await tab.page.addInitScript(() => (navigator.storage.persist = async () => (window.wasAsked = true)));
  await tab.goto(site.address);
  await tab.load(twoRooms);
  await tab.click('File');
  assert.equal(await tab.page.evaluate(() => window.wasAsked), true);
  const looks = [];
  const name = 'Кухня <b>%s';
  for (const given of ['Ванна <b>%s', name]) {
    await tab.click('Name this work');
    await tab.page.keyboard.insertText(given);
    await tab.press('Enter');
    const { x, middle } = await tab.control('Name this work');
    const colour = await tab.colours();
    looks.push(Array.from({ length: 40 }, (_, right) => colour({ x: x + 12 + right, y: middle.y })).join());
  }
  assert.notEqual(looks[0], looks[1], 'letters, and not a row of question marks');
  assert.equal((await download(tab, 'Save the polygon')).name, 'Кухня-b-s.txt');
  const all = await download(tab, 'Save all work as one file');

  const other = await site.open();
  await other.drop({ [all.name]: all.content });
  await other.says(/1 piece of work added/);
  await other.click(`Open ${name}`);
  assert.equal((await other.state()).polygon, twoRooms);
});

test('keys work on French, German, Mac and Russian layouts, and the help shows the real ones', async () => {
  const tab = await site.blank();
  await tab.page.addInitScript(() => {
    navigator.keyboard.getLayoutMap = async () => new Map([['KeyQ', 'a'], ['KeyW', 'z'], ['KeyA', 'q']]);
  });
  await tab.goto(site.address);
  await tab.load(twoRooms);
  const devTools = await tab.page.context().newCDPSession(tab.page);
  const [option, altGr] = [1, 3];
  const type = async (key, code, modifiers = 0) => {
    for (const kind of ['keyDown', 'keyUp']) await devTools.send('Input.dispatchKeyEvent', { type: kind, key, code, modifiers });
    return tab.state();
  };
  await tab.press('Home', ']');
  const { step: split } = await tab.state();
  assert.ok(split > 0);
  for (const key of [[']', 'Digit9', altGr], [']', 'Digit6', option], ['ъ', 'BracketRight']]) {
    await tab.press('Home');
    assert.equal((await type(...key)).step, split, key.join());
  }
  await tab.click('Game', 'Steer');
  await type('z', 'KeyW');
  await type('w', 'KeyZ');
  await type('в', 'KeyD');
  assert.deepEqual((await type('q', 'KeyA')).played, [[0, 3], [0, 2], [1, 2], [0, 2]]);
  await tab.press('?');
  await tab.says(/A Z E: Step up.*Q S D: Step down/);
});

test('the copied iframe fits a narrow page, names its strategy, and waits to be seen', { timeout: 240_000 }, async (t) => {
  const tab = await tabWith(twoRooms);
  await tab.clickCell([7, 3]);
  await tab.click('Copy link');
  assert.doesNotMatch(await tab.clipboard(), /step=/);
  await tab.click('File', 'Copy an iframe');
  await tab.says(/The iframe is copied/);
  const frame = await tab.clipboard();
  assert.match(frame, /title="Gridwalk: SmartDFS on 29 cells/);
  const host = createServer((_, response) =>
    response.setHeader('Content-Type', 'text/html').end(`<link rel="icon" href="data:,"><div style="height:900px"></div>${frame}`),
  );
  await new Promise((listening) => host.listen(0, '127.0.0.1', listening));
  t.after(() => host.close());
  const reader = await site.blank({ viewport: { width: 360, height: 600 }, reducedMotion: 'no-preference' });
  // Each frame counts as half a second, so a tour that plays has taken a step by its second frame.
  await reader.page.addInitScript(() => {
    const request = requestAnimationFrame;
    let time = 0;
    window.requestAnimationFrame = (draw) => request(() => draw((time += 500)));
  });
  await reader.page.goto(`http://127.0.0.1:${host.address().port}/`);
  assert.ok(await reader.page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  const inner = await (await reader.page.waitForSelector('iframe')).contentFrame();
  await inner.waitForURL(/embed=1/);
  const step = () => inner.evaluate(() => window.gridwalk.ready.then(() => window.gridwalk.state().step));
  // A tenth of it is in view, so the browser gives it frames.
  await reader.page.evaluate(() => scrollTo(0, 356));
  await step();
  await inner.evaluate(async () => {
    await new Promise((seen) => new IntersectionObserver((entries) => entries.at(-1).isIntersecting && seen()).observe(document.body));
    for (let count = 0; count < 5; count++) await new Promise(requestAnimationFrame);
  });
  assert.equal(await step(), 0);
  await reader.page.evaluate(() => scrollTo(0, 900));
  while ((await step()) === 0) await reader.frame();
});
