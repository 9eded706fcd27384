// What a lecturer takes away: citations, the manual, the page as a file, animations and duels.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { pathToFileURL } from 'node:url';
import { gridwalkJson, root, scratchFolder } from '../cli/command.mjs';
import { site as siteFolder } from './harness.mjs';
import { room, site, tabWith } from './suite.mjs';

const [, version] = /project\(gridwalk VERSION (\S+)/.exec(readFileSync(join(root, 'CMakeLists.txt'), 'utf8'));
/** SmartDFS takes 150 steps here. */
const hall = `grid square\nS${'.'.repeat(17)}\n${`${'.'.repeat(18)}\n`.repeat(7)}`;

async function newTabAfter(tab, label) {
  const [opened] = await Promise.all([tab.page.context().waitForEvent('page'), tab.click(label)]);
  await opened.waitForLoadState();
  return opened;
}

/** Has Chromium decode a GIF. Gives its size, its frames, and the colours of the last at `places`. */
const decoded = (tab, gif, places) =>
  tab.page.evaluate(
    async ([base64, shares]) => {
      const decoder = new window.ImageDecoder({ data: Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)), type: 'image/gif' });
      await decoder.tracks.ready;
      await decoder.completed;
      const frames = decoder.tracks.selectedTrack.frameCount;
      const { image } = await decoder.decode({ frameIndex: frames - 1 });
      const [width, height] = [image.displayWidth, image.displayHeight];
      const pen = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
      pen.drawImage(image, 0, 0);
      return { width, frames, colours: shares.map(([x, y]) => [...pen.getImageData(x * width, y * width, 1, 1).data]) };
    },
    [gif.toString('base64'), places],
  );

test('About gives citations with the version, the one-file page, and the proof', async () => {
  const tab = await tabWith(room);
  await tab.click('File', 'Cite, or work offline', 'Copy the citation of Gridwalk');
  await tab.says(/Citation copied/);
  assert.match(await tab.clipboard(), new RegExp(`^The Gridwalk authors\\. .*version ${version}, \\d{4}\\.$`));
  await tab.click('Copy the BibTeX of the paper');
  await tab.says(/BibTeX copied/);
  assert.match(await tab.clipboard(), /^@misc\{.*Herrmann.*Kamphans.*Langetepe.*1012\.5253.*\}\n$/s);
  assert.ok((await tab.download('Download the one-file page')).equals(readFileSync(join(siteFolder, 'gridwalk.html'))));
  const proof = await newTabAfter(tab, 'Proof of 10/9');
  assert.equal(proof.url(), `${site.address}manual/proof.html`);
  assert.match(await proof.textContent('h1'), /10\/9/);
});

test('the one-file page works alone: a copy of itself, its links, its GIFs and its manual', async () => {
  const tab = await site.blank({ offline: true });
  await tab.page.goto(pathToFileURL(join(siteFolder, 'index.html')).href + gridwalkJson(['convert', '-', '--to', 'link'], room).link, { waitUntil: 'commit' });
  await tab.page.waitForURL(/gridwalk\.html#v=1/);
  await tab.page.evaluate(() => window.gridwalk.ready);
  await tab.click('Copy link');
  await tab.says(/works only here/);
  const fragment = await tab.clipboard();
  assert.match(fragment, /^#v=1&/);
  await tab.click('File', 'Cite, or work offline');
  const copy = join(scratchFolder(), 'copy.html');
  writeFileSync(copy, await tab.download('Download the one-file page'));

  await tab.goto(pathToFileURL(copy).href);
  await tab.press('ControlOrMeta+v');
  await tab.until(({ polygon }) => polygon === room);
  await tab.click('File');
  assert.equal((await tab.download('GIF')).toString('latin1', 0, 6), 'GIF89a');
  await tab.click('Cite, or work offline');
  const manual = await newTabAfter(tab, 'Proof of 10/9');
  await manual.locator('h1', { hasText: '10/9' }).waitFor();
  await manual.locator('a[href="#manual/hosting.html"]:visible').first().click();
  await manual.locator('h1', { hasText: 'Hosting' }).waitFor();
  await manual.getByRole('link', { name: 'Open Gridwalk' }).click();
  await manual.locator('#canvas').waitFor();
  await manual.close();

  await tab.page.evaluate(() => navigator.clipboard.writeText('#lesson=1'));
  await tab.press('ControlOrMeta+v');
  await tab.until(({ steering }) => steering);
});

test('a GIF of 150 steps has a frame for each, 800 pixels and under 2 MB, and can be cancelled', async () => {
  const tab = await tabWith(hall);
  assert.equal((await tab.state()).steps, 150);
  let downloads = 0;
  tab.page.on('download', () => downloads++);
  // The encoder is held back until the job has been cancelled.
  const held = new Promise((resolve) => void tab.page.route('**/gif-*.js', resolve, { times: 1 }));
  await tab.click('File', 'GIF');
  const request = await held;
  await tab.page.getByRole('button', { name: 'Cancel' }).waitFor();
  await tab.click('Cancel');
  assert.equal((await tab.state()).busy, false);
  await request.continue();

  const gif = await tab.download('GIF');
  assert.equal(downloads, 1);
  assert.ok(gif.length < 2_000_000, `${gif.length} bytes`);
  // Near the corner of a cell in layer 1, and of one in layer 2. The picture is 18.4 cells wide.
  const { width, frames, colours } = await decoded(tab, gif, [[5.4 / 18.4, 0.4 / 18.4], [5.4 / 18.4, 1.4 / 18.4]]);
  assert.deepEqual({ width, frames }, { width: 800, frames: 151 });
  assert.deepEqual(colours, [[0xd3, 0xe5, 0xfa, 255], [0xe8, 0xf2, 0xfd, 255]]);
});

test("the command's animated SVG plays in a browser", async () => {
  const file = join(scratchFolder(), 'tour.svg');
  writeFileSync(file, gridwalkJson(['convert', '-', '--to', 'svg', '--animate'], room).svg);
  const { page } = await site.blank();
  await page.goto(pathToFileURL(file).href);
  for (const [seconds, caption] of [[0.1, 'step 0 of 14'], [1, 'step 3 of 14'], [5, 'step 14 of 14'], [6.8, 'step 0 of 14']]) {
    await page.evaluate((time) => (document.documentElement.pauseAnimations(), document.documentElement.setCurrentTime(time)), seconds);
    assert.equal(await page.locator('text:visible', { hasText: 'step' }).textContent(), `SmartDFS: ${caption}`);
  }
});

test("the command's link to a duel tells the adversary's story, also in an iframe", async () => {
  const { link, decisions } = gridwalkJson(['duel', '--strategy', 'pockets', '--blocks', '2']);
  const { step, sentence } = decisions.at(-1);
  const tab = await site.open({}, site.address + link.replace('&p=', `&step=${step}&embed=1&p=`));
  await tab.says(new RegExp(sentence.slice(0, 30)));
});
