import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { contentSecurityPolicy, staticServer } from '../../web/tools/static_server.mjs';
import { root, scratchFolder } from '../cli/command.mjs';
import { site as siteFolder } from './harness.mjs';
import { room, site } from './suite.mjs';

const corridor = { 'a.map': 'type octile\nheight 1\nwidth 3\nmap\n...\n' };

async function serve(t, folder) {
  const server = staticServer(folder);
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  t.after(() => server.close());
  return `http://127.0.0.1:${server.address().port}/`;
}

/** A tab with a drawing in it, on a copy of the site that the test may change. */
async function tabOnCopy(t) {
  const folder = scratchFolder();
  cpSync(siteFolder, folder, { recursive: true });
  const tab = await site.open({}, await serve(t, folder));
  await tab.load(room);
  await tab.clickCell([3, 2]);
  return { tab, folder, mapFiles: readdirSync(folder).filter((name) => name.startsWith('maps-')) };
}

const forgiveMissingFiles = (tab) => (tab.problems = tab.problems.filter((problem) => !/404/.test(problem)));

test('the installed command and site work from outside the checkout', async (t) => {
  const prefix = scratchFolder();
  execFileSync('cmake', ['--install', join(root, 'build/native'), '--prefix', prefix]);
  const link = execFileSync(join(prefix, 'bin/gridwalk'), ['convert', '-', '--to', 'link'], { cwd: prefix, input: room });
  const tab = await site.open({}, (await serve(t, join(prefix, 'share/gridwalk/web'))) + String(link).trim());
  assert.equal((await tab.state()).polygon, room);
});

test('every test runs under the policy that the manual gives, and the policy is enforced', async () => {
  assert.ok(readFileSync(join(root, 'docs/hosting.md'), 'utf8').includes(contentSecurityPolicy));
  const tab = await site.open();
  await assert.rejects(tab.page.addScriptTag({ content: 'window.injected = true' }), /Content Security Policy/);
  assert.equal(await tab.page.evaluate(() => window.injected), undefined);
  tab.problems = tab.problems.filter((problem) => !/inline script/.test(problem));
});

test('after a new version is published, a tab says so, and its reload loses nothing', async (t) => {
  const { tab, folder, mapFiles } = await tabOnCopy(t);
  const { polygon } = await tab.state();
  let html = readFileSync(join(folder, 'index.html'), 'utf8');
  for (const name of mapFiles) {
    const newName = name.replace(/-[0-9a-f]+/, '-0000000000');
    renameSync(join(folder, name), join(folder, newName));
    html = html.replaceAll(name, newName);
  }
  writeFileSync(join(folder, 'index.html'), html);

  await tab.drop(corridor);
  await tab.page.getByText('A new version of Gridwalk is out').waitFor();
  await Promise.all([tab.page.waitForEvent('load'), tab.page.getByRole('button', { name: 'Reload' }).click()]);
  await tab.page.evaluate(() => window.gridwalk.ready);
  assert.equal((await tab.state()).polygon, polygon);
  await tab.drop(corridor);
  await tab.until(({ cells }) => cells === 3);
  forgiveMissingFiles(tab);
});

test('a file that is merely missing is not taken for a new version', async (t) => {
  const { tab, folder, mapFiles } = await tabOnCopy(t);
  for (const name of mapFiles) rmSync(join(folder, name));
  await tab.drop(corridor);
  await tab.says(/could not be loaded|404/);
  assert.ok(await tab.page.locator('#new-version').isHidden());
  forgiveMissingFiles(tab);
});

test('shaders that the graphics driver refuses give a message, not an empty board', async () => {
  const tab = await site.blank();
  await tab.page.addInitScript(() => {
    const { shaderSource } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.shaderSource = function (shader, source) {
      shaderSource.call(this, shader, source.replace('u_segments;', 'u_segments; nonsense'));
    };
  });
  await tab.page.goto(site.address);
  await assert.rejects(tab.page.evaluate(() => window.gridwalk.ready), /graphics driver refused/);
  assert.match(await tab.page.textContent('#splash-text'), /graphics driver refused.*nonsense/s);
});

test('a program that arrives cut off gives a message, not an endless wait', async () => {
  const tab = await site.blank();
  const name = readdirSync(siteFolder).find((file) => file.endsWith('.xz.wasm'));
  await tab.page.route(`**/${name}`, (route) => route.fulfill({ body: readFileSync(join(siteFolder, name)).subarray(0, 9000) }));
  await tab.page.goto(site.address);
  await assert.rejects(tab.page.evaluate(() => window.gridwalk.ready), /could not be loaded.*Try reloading/);
});
