import assert from 'node:assert/strict';
import test from 'node:test';
import { gzipSync } from 'node:zlib';
import { assertTidy, phone } from './harness.mjs';
import { room, site, tabWith, twoRooms } from './suite.mjs';

const panels = ['View', 'Numbers', 'Compare', 'Game', 'Lab', 'Shape', 'File'];

test('on a phone, upright or on its side, every target has 44 pixels and none is clipped', async () => {
  const tab = await site.open(phone);
  for (const viewport of [phone.viewport, { width: 844, height: 390 }]) {
    await tab.page.setViewportSize(viewport);
    await tab.frame();
    for (const path of [[], ['Draw'], ['Gallery'], ['Learn'], ...panels.map((panel) => ['More', panel])]) {
      await tab.tap(...path);
      assertTidy(await tab.controls(), viewport, 44);
      if (path.length > 0) await tab.tap('Close');
    }
  }
});

test('on a projector and a small laptop, no control is clipped or crowded', async () => {
  const tab = await site.open();
  for (const viewport of [{ width: 960, height: 620 }, { width: 1920, height: 1080 }]) {
    await tab.page.setViewportSize(viewport);
    await tab.frame();
    for (const panel of ['Gallery', 'Learn', ...panels, 'Keys']) {
      await tab.click(panel);
      assertTidy(await tab.controls(), viewport, 24);
    }
  }
  await tab.load(room);
  await tab.clickCell([3, 2]);
  assert.equal((await tab.state()).polygon, 'grid square\nS...\n....\n...#\n');
});

test('a finger draws and scrolls a sheet; two pinch and pan, and never paint', async () => {
  const tab = await tabWith(room, phone);
  await tab.touch([await tab.center([0, 3])], [await tab.center([3, 3])]);
  await tab.touch([await tab.center([3, 0])]);
  const drawn = 'grid square\nS..#\n....\n....\n....\n';
  assert.equal((await tab.state()).polygon, drawn);

  const [a, b] = [await tab.center([1, 1]), await tab.center([2, 1])];
  const moved = (at, x, y) => ({ x: at.x + x, y: at.y + y });
  await tab.touch([a], [moved(a, 0, 30)], [moved(a, 0, 30), b], [a, b], [moved(a, -30, 0), moved(b, 30, 0)]);
  const [c, d] = [await tab.center([1, 1]), await tab.center([2, 1])];
  assert.ok(d.x - c.x > 1.5 * (b.x - a.x));
  await tab.touch([c], [c, d], [moved(c, 0, 60), moved(d, 0, 60)]);
  assert.ok(Math.abs((await tab.center([1, 1])).y - c.y - 60) < 8);

  await tab.tap('Gallery');
  const { middle } = await tab.control('Star');
  await tab.touch([middle], [moved(middle, 0, -30)], [moved(middle, 0, -200)]);
  assert.ok(!(await tab.controls()).some(({ label }) => label === 'Ponds'));
  assert.equal((await tab.state()).polygon, drawn);
});

test('the keyboard reaches every control, draws, and leaves the browser its keys', async () => {
  const tab = await tabWith('grid square\nS.');
  const reached = new Set();
  for (let count = 0; count < 45; count++) {
    await tab.press('Tab');
    reached.add(await tab.page.evaluate(() => document.activeElement.ariaLabel?.split(':')[0]));
  }
  for (const { label, enabled } of await tab.controls()) assert.ok(!enabled || reached.has(label), label);

  await tab.page.getByRole('button', { name: /^Strategy:/ }).focus();
  await tab.press('Enter', 'Tab', 'Tab', 'Enter');
  assert.equal((await tab.state()).strategy, 'dfs');
  await tab.press('k', 'ArrowDown', 'Shift+ArrowRight', 's', 'ArrowUp', 'Enter');
  assert.equal((await tab.state()).polygon, 'grid square\n.#\n.S\n');
  await tab.says(/Column 1, row 0, blocked/);
  await tab.press('Escape', '?');
  await tab.says(/Space: Play or pause/);

  await tab.page.evaluate(() => {
    window.taken = [];
    window.addEventListener('keydown', (event) => event.defaultPrevented && window.taken.push(event.key));
  });
  await tab.press('F5', 'F12', 'Control+l', 'Control+f', 'Control+0', 'Alt+m', 'Tab', 'v');
  assert.deepEqual(await tab.page.evaluate(() => window.taken), ['v']);
});

test('an icon gets a tooltip', async () => {
  const tab = await tabWith(room);
  const { middle, width } = await tab.control('Random polygon');
  const beside = { x: middle.x + width / 2 + 16, y: middle.y };
  assert.notEqual((await tab.colours())(beside), '232b3b');
  await tab.page.mouse.move(middle.x, middle.y);
  for (let tries = 0; (await tab.colours())(beside) !== '232b3b'; tries++) assert.ok(tries < 50);
});

test('no frame is drawn while idle, and less motion means no playing unasked', async () => {
  const tab = await site.blank();
  // Without an event, only a timer or a requested frame can make the page draw.
  await tab.page.addInitScript(() => {
    const pending = (window.pending = new Set());
    for (const [start, stop] of [['requestAnimationFrame', 'cancelAnimationFrame'], ['setTimeout', 'clearTimeout'], ['setInterval', 'clearInterval']]) {
      const [startIt, stopIt] = [window[start].bind(window), window[stop].bind(window)];
      window[start] = (call, delay) => {
        const id = startIt((time) => (start === 'setInterval' || pending.delete(start + id), call(time)), delay);
        pending.add(start + id);
        return id;
      };
      window[stop] = (id) => (pending.delete(start + id), stopIt(id));
    }
  });
  await tab.goto(site.address);
  await tab.until(({ optimum }) => optimum && optimum.lower === optimum.upper);
  for (let tries = 0; await tab.page.evaluate(() => window.pending.size); tries++) {
    assert.ok(tries < 2000, 'the page always has a frame or a timer coming');
    await tab.frame();
  }
  const { frames, playing } = await tab.state();
  assert.equal(playing, false);
  await tab.press('Home');
  await tab.until((state) => state.frames > frames);
});

test('a frame reads nothing back from the graphics card', async () => {
  const tab = await tabWith(twoRooms);
  await tab.frame();
  await tab.page.evaluate(() => {
    const gl = window.canvas.getContext('webgl2');
    window.glCalls = new Set();
    for (const name in gl) {
      const call = gl[name];
      if (typeof call === 'function') gl[name] = (...values) => window.glCalls.add(name) && call.apply(gl, values);
    }
  });
  await tab.clickCell([4, 0]);
  await tab.click('View');
  await tab.frame();
  const calls = await tab.page.evaluate(() => [...window.glCalls]);
  assert.ok(calls.includes('drawElements'));
  assert.deepEqual(calls.filter((name) => /^(get|is|read|finish|check)/.test(name)), []);
});

test('the canvas follows the window and the pixel ratio, and recovers from a lost context', async () => {
  const tab = await tabWith(twoRooms, { deviceScaleFactor: 1.5, viewport: { width: 700, height: 500 } });
  const size = () => tab.page.evaluate(() => [window.canvas.width, window.canvas.height]);
  assert.deepEqual(await size(), [1050, 750]);
  await tab.page.setViewportSize({ width: 600, height: 640 });
  await tab.frame();
  assert.deepEqual(await size(), [900, 960]);

  await tab.until(({ optimum }) => optimum);
  await tab.frame();
  const before = await tab.page.screenshot();
  await tab.page.evaluate(() => {
    window.loser = window.canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    window.loser.loseContext();
  });
  await tab.page.getByText('The graphics were interrupted').waitFor();
  await tab.page.evaluate(() => window.loser.restoreContext());
  await tab.page.locator('#splash').waitFor({ state: 'hidden' });
  await tab.frame();
  assert.ok(before.equals(await tab.page.screenshot()));
});

test('the first load is at most 500 kB gzipped, all from its own folder', async () => {
  const tab = await site.blank();
  const addresses = new Set();
  tab.page.context().on('request', (request) => addresses.add(request.url()));
  await tab.goto(site.address);
  await tab.until(({ optimum }) => optimum);
  let bytes = 0;
  for (const address of addresses) {
    assert.ok(address.startsWith(site.address), address);
    bytes += gzipSync(await (await fetch(address)).arrayBuffer()).length;
  }
  assert.ok(addresses.size >= 3 && bytes <= 500_000, `${bytes} bytes`);
});

test('a browser without WebAssembly or WebGL2 gets a plain message', async () => {
  for (const [cripple, message] of [
    [() => delete window.WebAssembly, 'needs WebAssembly'],
    [() => (HTMLCanvasElement.prototype.getContext = () => null), 'needs WebGL2'],
  ]) {
    const tab = await site.blank();
    await tab.page.addInitScript(cripple);
    await assert.rejects(tab.goto(site.address), new RegExp(message));
    assert.match(await tab.page.innerText('#splash'), new RegExp(message));
  }
});
