import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { PNG } from 'pngjs';
import { staticServer } from '../../web/tools/static_server.mjs';
import { root } from '../cli/command.mjs';

export const site = join(root, 'build/web');
export const phone = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** The path in the environment's `variable`, or else the first of `names` on PATH. */
export function findProgram(variable, names) {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  const found = process.env[variable] ?? candidates.find((path) => existsSync(path));
  assert.ok(found, `${names[0]} is not on PATH. Set ${variable} to its path.`);
  return found;
}

/** Fails if a control is clipped, too small, or overlaps another. */
export function assertTidy(controls, { width, height }, leastSide) {
  for (const [index, one] of controls.entries()) {
    assert.ok(one.x >= 0 && one.y >= 0 && one.x + one.width <= width && one.y + one.height <= height, `${one.label} is clipped`);
    assert.ok(Math.min(one.width, one.height) >= leastSide - 0.01, `${one.label} is ${one.width} by ${one.height}`);
    for (const other of controls.slice(index + 1)) {
      const across = Math.min(one.x + one.width, other.x + other.width) - Math.max(one.x, other.x);
      const down = Math.min(one.y + one.height, other.y + other.height) - Math.max(one.y, other.y);
      assert.ok(across < 0.5 || down < 0.5, `${one.label} overlaps ${other.label}`);
    }
  }
}

/** One page, driven as a user would. */
export class Tab {
  problems = [];

  constructor(page) {
    this.page = page;
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => this.problems.push(String(error)));
    page.on('console', (message) => {
      if (message.type() === 'error' || /INVALID_/.test(message.text())) this.problems.push(message.text());
    });
  }

  async goto(address) {
    await this.page.goto(address);
    await this.page.evaluate(() => window.gridwalk.ready);
    return this;
  }

  state = () => this.page.evaluate(() => window.gridwalk.state());
  controls = () => this.page.evaluate(() => window.gridwalk.controls());
  load = (text) => this.page.evaluate((polygon) => window.gridwalk.load(polygon), text);
  center = (cell) => this.page.evaluate(([column, row]) => window.gridwalk.cellCenter(column, row), cell);
  frame = () => this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

  /** Waits until `holds(state)`, and gives that state. */
  async until(holds) {
    const deadline = Date.now() + 60_000;
    for (;;) {
      const state = await this.state();
      if (holds(state)) return state;
      assert.ok(Date.now() < deadline, `never true: ${holds}`);
      await sleep(50);
    }
  }

  /** Waits until the live region matches. */
  async says(pattern) {
    try {
      await this.page.locator('#status').filter({ hasText: pattern }).waitFor({ state: 'attached', timeout: 30_000 });
    } catch {
      assert.match(await this.page.textContent('#status'), pattern);
    }
  }

  /** The control with this label, after leaving the first screen or turning the wheel over its panel if it is out of view. */
  async control(label) {
    for (let turn = 0; ; turn++) {
      const all = await this.controls();
      const found = all.findLast((control) => control.label === label);
      if (found) return { ...found, middle: { x: found.x + found.width / 2, y: found.y + found.height / 2 } };
      if (turn === 0 && all.some((control) => control.label === 'Draw a room')) {
        await this.page.getByRole('button', { name: 'Hide the introduction' }).dispatchEvent('click');
        continue;
      }
      const close = all.find((control) => control.label === 'Close');
      assert.ok(close && turn < 30, `no control "${label}" among ${all.map((control) => control.label)}`);
      await this.page.mouse.move(close.x - 100, close.y + 90);
      await this.page.mouse.wheel(0, turn === 0 ? -5000 : 160);
      await this.frame();
    }
  }

  async click(...labels) {
    for (const label of labels) {
      const { middle } = await this.control(label);
      await this.page.mouse.click(middle.x, middle.y);
    }
  }

  async tap(...labels) {
    for (const label of labels) {
      const { middle } = await this.control(label);
      await this.page.touchscreen.tap(middle.x, middle.y);
    }
  }

  /** Clicks a slider at a share of its length. */
  async slide(label, share) {
    const { x, width, middle } = await this.control(label);
    await this.page.mouse.click(x + 9 + share * (width - 18), middle.y);
  }

  async clickCell(cell, options) {
    const { x, y } = await this.center(cell);
    await this.page.mouse.click(x, y, options);
  }

  /** Jumps from cell to cell with the button down, as a very fast hand would. */
  async drag(...cells) {
    const [first, ...rest] = await Promise.all(cells.map(this.center));
    await this.page.mouse.move(first.x, first.y);
    await this.page.mouse.down();
    for (const { x, y } of rest) await this.page.mouse.move(x, y);
    await this.page.mouse.up();
  }

  /** Each moment is the list of fingers that are down then. All are lifted at the end. */
  async touch(...moments) {
    this.devTools ??= await this.page.context().newCDPSession(this.page);
    let down = 0;
    for (const fingers of [...moments, []]) {
      const type = fingers.length > down ? 'touchStart' : fingers.length === 0 ? 'touchEnd' : 'touchMove';
      down = fingers.length;
      await this.devTools.send('Input.dispatchTouchEvent', { type, touchPoints: fingers.map((at, id) => ({ ...at, id })) });
    }
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  clipboard = () => this.page.evaluate(() => navigator.clipboard.readText());

  async download(label) {
    const [file] = await Promise.all([this.page.waitForEvent('download'), this.click(label)]);
    return readFileSync(await file.path());
  }

  /** A worker may still be making the tour, and until it is shown the page refuses to export it. */
  async downloadWaypoints(format) {
    const { cells } = await this.state();
    await this.says(new RegExp(`on ${cells} cells of the \\w+ grid: \\d+ steps`));
    return String(await this.download(`Waypoints as ${format}`));
  }

  /** Drops files, given as {name: content}. */
  async drop(files) {
    const encoded = Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString('base64')]);
    const dataTransfer = await this.page.evaluateHandle((entries) => {
      const transfer = new DataTransfer();
      for (const [name, content] of entries) {
        transfer.items.add(new File([Uint8Array.from(atob(content), (letter) => letter.charCodeAt(0))], name));
      }
      return transfer;
    }, encoded);
    await this.page.dispatchEvent('#canvas', 'drop', { dataTransfer });
  }

  /** A function from a position in CSS pixels to its colour in a fresh screenshot, as "rrggbb". */
  async colours() {
    await this.frame();
    const { width, data } = PNG.sync.read(await this.page.screenshot());
    const ratio = width / this.page.viewportSize().width;
    return ({ x, y }) => {
      const at = 4 * (Math.floor(y * ratio) * width + Math.floor(x * ratio));
      return data.subarray(at, at + 3).toString('hex');
    };
  }
}

/** Serves the site from a sub-path, as a static host would, and starts Chromium. */
export async function startSite(extraArguments = []) {
  const server = staticServer(site, '/course/gridwalk/');
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const address = `http://127.0.0.1:${server.address().port}/course/gridwalk/`;
  const browser = await chromium.launch({
    executablePath: findProgram('CHROMIUM', ['chromium', 'chromium-browser', 'google-chrome']),
    args: [
      '--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-background-networking',
      '--disable-component-update', '--disable-quic', ...extraArguments,
    ],
  });
  const tabs = [];
  return {
    address,
    /** A blank tab in a fresh context. Less motion keeps software rendering from playing the first tour. */
    async blank({ context, ...options } = {}) {
      context ??= await browser.newContext({
        viewport: { width: 1100, height: 700 },
        permissions: ['clipboard-read', 'clipboard-write'],
        reducedMotion: 'reduce',
        ...options,
      });
      tabs.push(new Tab(await context.newPage()));
      return tabs.at(-1);
    },
    async open(options, link = address) {
      return (await this.blank(options)).goto(link);
    },
    /** Closes every tab, and fails if one of them logged an error. */
    async tidy() {
      const problems = tabs.splice(0).flatMap((tab) => tab.problems);
      await Promise.all(browser.contexts().map((context) => context.close()));
      assert.deepEqual(problems, []);
    },
    async stop() {
      await browser.close();
      server.close();
    },
  };
}
