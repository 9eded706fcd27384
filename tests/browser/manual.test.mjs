import assert from 'node:assert/strict';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { pathToFileURL } from 'node:url';
import { gridwalk, root } from '../cli/command.mjs';
import { phone, site as siteFolder } from './harness.mjs';
import { site } from './suite.mjs';

const folder = join(siteFolder, 'manual');
const files = readdirSync(folder);
const pages = Object.fromEntries(files.map((file) => [file, readFileSync(join(folder, file), 'utf8')]));
const valuesOf = (attribute, html) =>
  [...html.matchAll(new RegExp(`<[^>]* ${attribute}="([^"]*)"`, 'g'))].map(([, value]) => value.replaceAll('&amp;', '&'));

test('the manual has a page for the README and for each doc, and each page leads to all', () => {
  const docs = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
  assert.deepEqual(files.toSorted(), ['index.html', ...docs.map((name) => name.replace(/md$/, 'html'))].toSorted());
  for (const html of Object.values(pages)) {
    const links = valuesOf('href', html);
    assert.deepEqual(files.filter((file) => !links.includes(file)), []);
  }
});

test('every link and anchor of the manual leads somewhere', () => {
  const faults = [];
  const polygons = new Set();
  const lesson = join(root, 'src/editor/lesson');
  const scenes = readdirSync(lesson).map((file) => readFileSync(join(lesson, file), 'utf8')).join();
  for (const [file, html] of Object.entries(pages)) {
    for (const link of valuesOf('href', html).filter((href) => !/^(https|data):/.test(href))) {
      const [path, anchor] = link.split('#');
      let isSound = existsSync(join(folder, path || file));
      if (anchor?.startsWith('v=')) polygons.add(`#${anchor}`);
      else if (anchor?.startsWith('lesson=')) isSound &&= /^lesson=\d+$/.test(anchor) || scenes.includes(`.name = "${anchor.split('=')[1]}"`);
      else if (anchor) isSound &&= valuesOf('id', pages[path || file]).includes(anchor);
      if (!isSound) faults.push(`${file}: ${link}`);
    }
    for (const source of valuesOf('data-source', html)) if (!existsSync(join(root, source))) faults.push(`${file}: ${source}`);
    if (/<code>grid \w+\n[.#S\n]+<\/code><\/pre><\/div>/.test(html)) faults.push(`${file}: run tests/figures/draw.mjs links`);
  }
  for (const link of polygons) if (gridwalk(['convert', link, '--to', 'text']).status !== 0) faults.push(link);
  assert.deepEqual(faults, []);
  assert.ok(polygons.size > 10);
});

test('on a phone and from file:, every picture shows and no page scrolls sideways', async () => {
  const { page } = await site.blank({ ...phone, viewport: { width: 360, height: 740 } });
  for (const file of files) {
    await page.goto(pathToFileURL(join(folder, file)).href);
    const found = await page.evaluate(() => ({
      width: document.documentElement.scrollWidth,
      missing: [...document.images].filter((image) => image.naturalWidth === 0).map((image) => image.alt),
    }));
    assert.deepEqual({ file, ...found }, { file, width: 360, missing: [] });
  }
  await page.getByText('Contents').tap();
  await page.getByRole('link', { name: 'The proof for hexagons' }).first().tap();
  await page.getByRole('heading', { name: 'The best ratio on hexagons is 10/9' }).waitFor();
});

test('a figure opens its polygon in the page, which loads nothing of the manual', async () => {
  const tab = await site.blank();
  await tab.page.goto(`${site.address}manual/`);
  await tab.page.getByRole('link', { name: 'The proof for hexagons' }).first().click();
  await tab.page.waitForURL(/proof\.html/);
  const requests = [];
  tab.page.on('request', (request) => requests.push(request.url()));
  await tab.page.locator('figure a').first().click();
  await tab.page.waitForFunction(() => window.gridwalk?.ready);
  const { polygon, strategy } = await tab.state();
  assert.deepEqual([polygon, strategy], ['grid hex\n...###\n...S..\n......\n###...\n', 'pockets']);
  assert.deepEqual(requests.filter((address) => address.includes('/manual/')), []);
});
