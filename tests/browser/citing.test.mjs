// What a lecturer takes away: citations, the manual, the page as a file, animations and duels.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { pathToFileURL } from 'node:url';
import { gridwalkJson, root, scratchFolder } from '../cli/command.mjs';
import { room, site, tabWith } from './suite.mjs';

const [, version] = /project\(gridwalk VERSION (\S+)/.exec(readFileSync(join(root, 'CMakeLists.txt'), 'utf8'));
/** SmartDFS takes 150 steps here. */
const hall = `grid square\nS${'.'.repeat(14)}\n${`${'.'.repeat(15)}\n`.repeat(9)}`;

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

test('About gives citations with the version, and opens the proof', async () => {
  const tab = await tabWith(room);
  await tab.click('File', 'Cite, or work offline', 'Copy the citation of Gridwalk');
  await tab.says(/Citation copied/);
  assert.match(await tab.clipboard(), new RegExp(`^The Gridwalk authors\\. .*version ${version}, \\d{4}\\.$`));
  await tab.click('Copy the BibTeX of the paper');
  await tab.says(/BibTeX copied/);
  assert.match(await tab.clipboard(), /^@misc\{.*Herrmann.*Kamphans.*Langetepe.*1012\.5253.*\}\n$/s);
  const proof = await newTabAfter(tab, 'Proof of 10/9');
  assert.equal(proof.url(), `${site.address}manual/proof.html`);
  assert.match(await proof.textContent('h1'), /10\/9/);
});

test('the downloaded page works alone: its links, its manual, its GIFs, and a copy of itself', async () => {
  const online = await tabWith(room);
  await online.click('File', 'Cite, or work offline');
  const [first, second] = ['first.html', 'second.html'].map((name) => join(scratchFolder(), name));
  writeFileSync(first, await online.download('Download the one-file page'));

  const tab = await site.open({ offline: true }, pathToFileURL(first).href);
  await tab.click('File', 'Cite, or work offline');
  writeFileSync(second, await tab.download('Download the one-file page'));
  await tab.goto(pathToFileURL(second).href);
  await tab.load('grid hex\nS..\n');
  await tab.click('Copy link');
  await tab.says(/works only here/);
  const fragment = await tab.clipboard();
  assert.match(fragment, /^#v=1&/);
  await tab.click('File');
  assert.equal((await tab.download('GIF')).toString('latin1', 0, 6), 'GIF89a');
  await tab.click('Cite, or work offline');
  const manual = await newTabAfter(tab, 'Proof of 10/9');
  assert.match(await manual.locator('h1:visible').textContent(), /10\/9/);
  await manual.locator('a[href="#index.html"]:visible').first().click();
  assert.doesNotMatch(await manual.locator('h1:visible').textContent(), /10\/9/);

  for (const [pasted, hasArrived] of [[fragment, ({ cells }) => cells === 3], ['#lesson=1', ({ steering }) => steering]]) {
    await online.page.evaluate((text) => navigator.clipboard.writeText(text), pasted);
    await online.press('ControlOrMeta+v');
    await online.until(hasArrived);
  }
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
  // Near the corner of a cell in layer 1, and of one in layer 2. The picture is 15.4 cells wide.
  const { width, frames, colours } = await decoded(tab, gif, [[5.4 / 15.4, 0.4 / 15.4], [5.4 / 15.4, 1.4 / 15.4]]);
  assert.deepEqual({ width, frames }, { width: 800, frames: 151 });
  assert.deepEqual(colours, [[0xd3, 0xe5, 0xfa, 255], [0xe8, 0xf2, 0xfd, 255]]);
});

test("the command's animated SVG plays in a browser", async () => {
  const file = join(scratchFolder(), 'tour.svg');
  writeFileSync(file, gridwalkJson(['convert', '-', '--to', 'svg', '--animate'], room).svg);
  const { page } = await site.blank();
  await page.goto(pathToFileURL(file).href);
  for (const [seconds, caption] of [[0.1, 'step 0 of 12'], [1, 'step 3 of 12'], [5, 'step 12 of 12'], [6.2, 'step 0 of 12']]) {
    await page.evaluate((time) => (document.documentElement.pauseAnimations(), document.documentElement.setCurrentTime(time)), seconds);
    assert.equal(await page.locator('text:visible', { hasText: 'step' }).textContent(), `SmartDFS: ${caption}`);
  }
});

test("the command's link to a duel tells the adversary's story, in the page and in an iframe", async () => {
  const { link, decisions } = gridwalkJson(['duel', '--strategy', 'pockets', '--blocks', '2']);
  for (const form of ['', '&embed=1']) {
    const tab = await site.open({}, site.address + link.replace('&p=', `&step=${decisions.at(-1).step}${form}&p=`));
    await tab.says(new RegExp(decisions.at(-1).sentence.slice(0, 30)));
  }
});
