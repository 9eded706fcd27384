import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { pathToFileURL } from 'node:url';
import { gridwalkJson, root, scratchFolder } from '../cli/command.mjs';
import { phone, site as siteFolder } from './harness.mjs';
import { corridorOf, recursiveDfs } from './scripts.mjs';
import { room, site } from './suite.mjs';

const starter = join(root, 'src/script/starters/dfs.js');
const textOf = (tab) => tab.page.locator('#code .cm-content');
const linesOf = async (tab) => (await textOf(tab).waitFor(), tab.page.locator('#code .cm-line').allTextContents());
const stepsOnBoard = (tab, steps, pane = 0) => tab.until(({ panes }) => panes[pane].steps === steps);
const message = (tab, pattern) => tab.page.locator('#code [role=alert]').filter({ hasText: pattern }).waitFor();

/**
 * A tab that shows `polygon`, and in which time ends no script: the page's watchdog is its only
 * interval, and stands still until `watchdogTicks` is set. The engine's own clock stands still too.
 */
async function tabWith(polygon, options, address = site.address) {
  const tab = await site.blank(options);
  await tab.page.addInitScript(() => {
    const { setInterval } = window;
    window.setInterval = (tick, delay) => setInterval(() => window.watchdogTicks && tick(), delay);
  });
  await tab.page.context().route('**/script-*.js', (route) => {
    const source = readFileSync(join(siteFolder, route.request().url().slice(site.address.length)), 'utf8');
    return route.fulfill({ contentType: 'text/javascript', body: `performance.now = Date.now = () => 1;${source}` });
  });
  await (await tab.goto(address)).load(polygon);
  return tab;
}

async function write(tab, source) {
  await textOf(tab).click();
  await tab.press('Control+a');
  await tab.page.keyboard.insertText(source);
}

/** The list fills with the files that the tab fetches from now on. */
function requestsOf(tab) {
  const names = [];
  tab.page.context().on('request', (request) => names.push(request.url().split('/').at(-1)));
  return names;
}

test('the editor and the engine load on demand, and typing is never a shortcut', async () => {
  const tab = await site.blank();
  const requests = requestsOf(tab);
  await (await tab.goto(site.address)).load(room);
  assert.deepEqual(requests.filter((name) => /^(code|script)-/.test(name)), []);
  await tab.click('Code');
  assert.equal((await linesOf(tab)).join('\n'), readFileSync(starter, 'utf8'));
  await tab.click('Run');
  const { tour } = await stepsOnBoard(tab, 22);
  assert.deepEqual(tour, gridwalkJson(['explore', '-', '--script', starter], room).tour);

  await textOf(tab).click();
  await tab.press('Control+End');
  await tab.page.keyboard.type('// m r 2 c?');
  await tab.press('Home', 'Delete', 'Control+z', 'End', 'Enter');
  await tab.page.evaluate((text) => navigator.clipboard.writeText(text), 'S..');
  await tab.press('Control+v', 'Control+z');
  await tab.page.keyboard.type('robot.nei');
  await tab.page.getByRole('option', { name: 'neighbours' }).waitFor();
  await tab.page.getByRole('option', { name: 'neighbours' }).click();
  assert.deepEqual((await linesOf(tab)).slice(-2), ['// m r 2 c?', 'robot.neighbours()']);
  const { polygon, step, playing } = await tab.state();
  assert.deepEqual({ polygon, step, playing }, { polygon: room, step: 22, playing: false });

  await tab.press('Escape', 'Escape', 'Home');
  await tab.until((state) => state.step === 0);
});

test('an error marks its line, and a script that cannot be stopped is ended', async () => {
  const tab = await tabWith(room);
  await tab.click('Code');
  await write(tab, 'function explore(robot) {\n  robot.step(robot.neighbours(robot.here)[0]);\n  robot.fly();\n}');
  await tab.press('Control+Enter');
  await message(tab, /Line 3: TypeError/);
  assert.equal(await tab.page.textContent('#code .faulty'), '  robot.fly();');
  await stepsOnBoard(tab, 1);

  for (const [body, pattern] of [
    ['for (;;);', /Line 1: The script seems to run for ever: it has used up/],
    ['new Uint8Array(3e8);', /more memory than the limit/],
  ]) {
    await write(tab, `function explore() { ${body} }`);
    await tab.click('Run');
    await tab.says(pattern);
  }
  await write(tab, 'function explore() { Array.prototype.includes.call({ length: 2 ** 50 }, 1); }');
  await tab.click('Run');
  await tab.page.evaluate(() => (window.watchdogTicks = true));
  await tab.says(/run for ever: one call.*The script was stopped/);
  await tab.page.evaluate(() => (window.watchdogTicks = false));
  await write(tab, recursiveDfs);
  await tab.click('Run');
  await stepsOnBoard(tab, 22);
  await tab.load(corridorOf(1190));
  await stepsOnBoard(tab, 2378);
  // So large a polygon's file is written by another worker.
  await tab.click('File');
  const { strategy, steps } = JSON.parse(await tab.download('JSON'));
  assert.deepEqual([strategy, steps], ['script', 2378]);
  await tab.click('Code');
  await tab.load(corridorOf(4000));
  await message(tab, /recurses too deeply/);
});

test('no key that is meant for the code reaches the board, until the board is clicked', async () => {
  const tab = await tabWith(room);
  await tab.click('Code');
  await write(tab, `${recursiveDfs}\n//`);
  await tab.page.evaluate(() => navigator.clipboard.writeText('S..'));
  const type = async () => {
    await tab.page.keyboard.type('ng r');
    await tab.press('Delete', 'Control+v');
    assert.equal((await tab.state()).polygon, room);
  };
  const detours = [
    () => tab.click('Run'),
    () => tab.slide('Step', 0.5),
    () => tab.press('Escape'),
    () => tab.page.locator('#code summary').last().click(),
  ];
  for (const detour of detours) {
    await detour();
    await type();
  }
  assert.equal((await linesOf(tab)).at(-1), `//${'ng rS..'.repeat(detours.length)}`);
  await tab.click('Scripts');
  await textOf(tab).waitFor({ state: 'hidden' });
  await type();

  await tab.clickCell([1, 1], { button: 'right' });
  await tab.press('r');
  await tab.until(({ polygon }) => polygon !== room);
});

test('marks and output are text, stay after an error, and belong to their steps', async () => {
  const tab = await tabWith('grid square\n#S..\n');
  await tab.click('Code');
  await write(tab, `function explore(r) { console.log('<b>at', r.here); r.step(r.neighbours(r.here)[0]); r.mark({ column: 2, row: 0 }, 'WW');
    r.say('<i>Marked', [r.here]); r.step(r.start); r.step(null); }`);
  await tab.click('Run');
  await stepsOnBoard(tab, 2);
  await message(tab, /got null/);
  const lines = tab.page.locator('#output button');
  assert.deepEqual(await lines.allTextContents(), ['0 <b>at [0, 0]', '1 <i>Marked [[1, 0]]']);
  const { x, y } = await tab.center([3, 0]);
  const shades = async () => {
    const colourAt = await tab.colours();
    return new Set(Array.from({ length: 30 }, (_, right) => colourAt({ x: x + right - 15, y }))).size;
  };
  await lines.first().click();
  await tab.until(({ step }) => step === 0);
  const blank = await shades();
  await tab.press('ArrowDown');
  await tab.says(/Step 1\. <i>Marked/);
  await tab.page.locator('#output [aria-current]').filter({ hasText: 'Marked' }).waitFor();
  assert.ok((await shades()) > blank + 2);
});

test('code survives a reload and a starter, and from a link it waits for Run', async () => {
  const author = await tabWith(room);
  await author.click('Code');
  await write(author, `// Mine\n${recursiveDfs}`);
  await author.click('Run', 'Scripts', 'DFS with shortcuts', 'Scripts', 'Mine', 'Run');
  await stepsOnBoard(author, 22);
  await textOf(author).click();
  await author.press('Control+Home', 'End');
  await author.page.keyboard.type(', as I typed it a moment ago', { delay: 20 });
  await author.page.reload();
  assert.equal((await linesOf(author))[0], '// Mine, as I typed it a moment ago');
  await author.click('Copy link');
  const link = await author.clipboard();

  for (const fields of ['', '&embed=1']) {
    const tab = await site.blank();
    const requests = requestsOf(tab);
    await tab.goto(link.replace('&p=', `${fields}&p=`));
    await tab.page.reload();
    await tab.page.evaluate(() => window.gridwalk.ready);
    if (!fields) {
      await message(tab, /came with the link/);
      await tab.click('Compare');
    }
    await tab.says(/press Run/);
    assert.deepEqual(requests.filter((name) => name.startsWith('script-')), []);
    await tab.click('Run');
    await stepsOnBoard(tab, 22);
  }
});

test("the report card has the command's figures, and each opens its polygon", async () => {
  const tab = await tabWith('grid triangle\nS..\n');
  await tab.click('Code', 'Score');
  const figure = (label, value) => tab.page.locator(`#controls [aria-label^="${label}: ${value}"]`).waitFor();
  const cardOf = (...strategy) => gridwalkJson(['score', '--grid', 'triangle', ...strategy]);
  const [own, smart] = [cardOf('--script', starter), cardOf('--strategy', 'smartdfs')];
  await figure('Waste, Yours', own.waste.toLocaleString('en'));
  await figure('Worst found, Yours', `${own.worst_ratio.toFixed(3)}, chains: 2`);
  await figure('Adversary, SmartDFS', smart.duel_ratio.toFixed(3));
  await tab.page.locator('#controls [aria-label^="Worst found, Pockets"]').waitFor();

  const ratioIn = (pane, ratio) => tab.until(({ panes, optimum }) => Math.abs(panes[pane]?.steps / optimum?.upper - ratio) < 1e-3);
  await tab.click('Worst found, Yours');
  await ratioIn(0, own.worst_ratio);
  await tab.click('Adversary, SmartDFS');
  await ratioIn(1, smart.duel_ratio);
});

test('on a phone the text takes what the keyboard leaves, with signs and Run at hand', async () => {
  const tab = await tabWith(room, phone);
  await tab.tap('More', 'Code');
  await tab.page.locator('#code .cm-line').nth(3).tap();
  await tab.page.setViewportSize({ width: 390, height: 500 });
  await tab.page.keyboard.insertText('/**/');
  assert.equal((await linesOf(tab)).findIndex((line) => line.includes('/**/')), 3);
  await tab.press('Control+z');
  await tab.press('Control+End');
  await tab.page.keyboard.insertText('Math.random');
  for (const name of ['(', ')', ';']) await tab.page.getByRole('button', { name, exact: true }).tap();
  assert.equal((await linesOf(tab)).at(-1), 'Math.random();');
  assert.deepEqual(await tab.page.locator('#code').boundingBox(), { x: 0, y: 0, width: 390, height: 500 });
  await tab.page.locator('#code').getByRole('button', { name: 'Run' }).tap();
  await stepsOnBoard(tab, 22);
  assert.ok((await tab.page.locator('#code').boundingBox()).y > 200);
  await tab.says(/22 steps, with 10 repeated visits\. Ratio 1\.83\./);
});

test('the single file holds the editor and the engine, and opens a script file', async () => {
  const tab = await tabWith(room, {}, pathToFileURL(join(siteFolder, 'gridwalk.html')).href);
  const file = join(scratchFolder(), 'mine.js');
  writeFileSync(file, recursiveDfs);
  await tab.page.setInputFiles('#file-input', file);
  assert.deepEqual(await linesOf(tab), [recursiveDfs]);
  await tab.click('Run');
  await stepsOnBoard(tab, 22);
});

test('an editor that fails to load is tried again, and a worker that fails is told apart by its cause', async () => {
  const tab = await tabWith(room);
  await tab.page.route('**/code-*.js', (route) => route.abort(), { times: 1 });
  await tab.click('Code');
  await tab.says(/code editor could not be loaded/);
  await tab.click('Code');
  await tab.frame();
  await tab.click('Code');
  await textOf(tab).waitFor();
  tab.problems = tab.problems.filter((problem) => !/ERR_FAILED/.test(problem));

  for (const [failure, pattern] of [
    ['RuntimeError: memory access out of bounds', /has a bug \(RuntimeError: memory access/],
    ['RuntimeError: Aborted(OOM)', /ran out of memory/],
  ]) {
    const body = `onmessage = () => postMessage({ failure: '${failure}' })`;
    await tab.page.context().route('**/script-*.js', (route) => route.fulfill({ contentType: 'text/javascript', body }));
    await tab.click('Run');
    await tab.says(pattern);
  }
});
