import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { PNG } from 'pngjs';
import { gridwalk, gridwalkJson, root, scratchFolder } from '../cli/command.mjs';
import { assertTidy, phone } from './harness.mjs';
import { room, site, tabWith } from './suite.mjs';

/** A floor of 8 m by 6 m with a pillar, and a closet that cannot be reached. */
function floorPlan() {
  const picture = new PNG({ width: 200, height: 130 });
  for (let y = 0; y < 130; y++) {
    for (let x = 0; x < 200; x++) {
      const inside = (left, top, width, height) => x >= left && x < left + width && y >= top && y < top + height;
      const free = (inside(5, 5, 160, 120) && !inside(70, 50, 30, 30)) || inside(172, 5, 24, 40);
      picture.data.set([...Array(3).fill(free ? 254 : 0), 255], 4 * (y * 200 + x));
    }
  }
  return {
    'floor.yaml': 'image: floor.png\nresolution: 0.05\norigin: [-1, -2, 0]\nnegate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.196\n',
    'floor.png': PNG.sync.write(picture),
  };
}

test("a ROS map is previewed and adjusted, and gives the command's cells and waypoints", async () => {
  const files = floorPlan();
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  const tab = await site.blank();
  const requests = [];
  tab.page.on('request', (request) => requests.push(request.url()));
  await tab.goto(site.address);
  await tab.load(room);
  assert.ok(!requests.some((url) => url.includes('maps-')), 'the decoders wait until they are needed');

  await tab.drop({ 'floor.yaml': files['floor.yaml'] });
  await tab.says(/floor\.png/);
  assert.equal((await tab.state()).polygon, room);
  await tab.drop({ 'floor.png': files['floor.png'] });
  const first = await tab.until(({ grid, cells }) => grid === 'hex' && cells > 0);
  assert.equal(first.polygon, gridwalkJson(['convert', join(folder, 'floor.yaml'), '--to', 'text']).text);

  await tab.click('Square cells');
  await tab.until(({ grid }) => grid === 'square');
  const size = tab.page.getByRole('slider', { name: 'Cell size' });
  await size.focus();
  await tab.press('ArrowRight', 'ArrowRight');
  const options = [join(folder, 'floor.yaml'), '--grid', 'square', '--cell-size', String(parseFloat(await size.getAttribute('aria-valuetext')))];
  const expected = gridwalkJson(['explore', ...options]);
  await tab.until(({ cells }) => cells === expected.cells);
  await tab.click('Use these cells');
  await tab.says(/leaves out \d+ cells in 1 other part/);
  const [winner] = gridwalkJson(['compare', ...options]).tours;
  options.push('--strategy', winner.strategy);
  assert.deepEqual((await tab.state()).tour, gridwalkJson(['explore', ...options]).tour);

  // The map's coordinates come back with the work.
  await tab.page.reload();
  await tab.page.evaluate(() => window.gridwalk.ready);
  await tab.click('File');
  assert.equal(await tab.downloadWaypoints('CSV'), gridwalk(['waypoints', ...options]).stdout);

  // So does the map, which the filled pillar contradicts.
  await tab.click('Fill holes');
  await tab.page.getByRole('button', { name: 'Remove the cells that contradict the map' }).waitFor({ state: 'attached' });
  await tab.downloadWaypoints('nav2');
  await tab.says(/\d+ cells contradict the map/);
});

test('a field exports GeoJSON, and cancelling an import brings the work back', async () => {
  const ring = [[7.1, 50.7], [7.103, 50.7], [7.103, 50.702], [7.1, 50.702], [7.1, 50.7]];
  const field = { 'field.geojson': JSON.stringify({ type: 'Polygon', coordinates: [ring] }) };
  const tab = await tabWith(room);
  await tab.drop(field);
  await tab.until(({ cells }) => cells > 100);
  await tab.click('Cancel the import');
  assert.equal((await tab.state()).polygon, room);
  await tab.drop(field);
  await tab.until(({ cells }) => cells > 100);
  await tab.click('Use these cells', 'File');
  const { coordinates } = JSON.parse(await tab.downloadWaypoints('GeoJSON')).features[0].geometry;
  assert.equal(coordinates.length, (await tab.state()).steps + 1);
  assert.ok(coordinates.every(([east, north]) => east > 7.1 && east < 7.103 && north > 50.7 && north < 50.702));
});

test("lanes and a clicked start give the command's mission, from a table that needs no scrolling", async () => {
  const file = join(root, 'tests/fixtures/maps/field-with-pond.kml');
  const tab = await tabWith(room);
  await tab.page.setViewportSize({ width: 1280, height: 720 });
  await tab.drop({ 'field.kml': readFileSync(file) });
  await tab.until(({ cells }) => cells > 100);
  const lanes = await tab.page.getByRole('button', { name: /^Lanes\b/ }).boundingBox();
  assert.ok(lanes.y + lanes.height < 400);
  await tab.click('Lanes', 'Tool width');
  await tab.page.keyboard.type('4');
  await tab.press('Enter');
  const options = [file, '--tool-width', '4', '--lanes'];
  const expected = gridwalkJson(['explore', ...options]);
  await tab.until(({ cells }) => cells === expected.cells);
  await tab.page.getByRole('button', { name: `About Turns: ${expected.turns}.` }).waitFor({ state: 'attached' });
  const { x, y } = await tab.center([11, 2]);
  await tab.page.mouse.click(x, y);
  await tab.until(({ start }) => start[0] === 11 && start[1] === 2);
  await tab.click('Use these cells', 'File', 'Only the turns');
  await tab.until(({ strategy, busy }) => strategy === 'lanes' && !busy);
  const mission = await tab.downloadWaypoints('Mission');
  const [latitude, longitude] = mission.split('\n')[1].split('\t').slice(8);
  assert.equal(mission, gridwalk(['waypoints', ...options, '--start', `${longitude},${latitude}`, '--turns', '--to', 'wpl']).stdout);
});

test("a feature's role is changed from the list or the map, shows in its colour, and gives the command's cells", async () => {
  const file = join(root, 'tests/fixtures/maps/faults/18-sections.kml');
  const tab = await tabWith(room);
  await tab.drop({ 'field.kml': readFileSync(file) });
  await tab.until(({ cells, busy }) => cells > 100 && !busy);
  await tab.click('Check the guessed roles', 'Feature 3', 'For all 4 with folder:Sections', 'Obstacle');
  const size = parseFloat(await tab.page.getByRole('slider', { name: 'Cell size' }).getAttribute('aria-valuetext'));
  const { text } = gridwalkJson(['convert', file, '--role', 'folder:Sections=obstacle', '--cell-size', String(size), '--to', 'text']);
  await tab.until(({ polygon, busy }) => polygon === text && !busy);
  // A quarter of the way across and three quarters down lies a strip.
  const rows = text.trim().split('\n').slice(1);
  const strip = await tab.center([Math.floor(rows[1].length / 4), Math.floor((3 * rows.length) / 4)]);
  const [red, , blue] = Buffer.from((await tab.colours())(strip), 'hex');
  assert.ok(red > blue + 30, `${red} against ${blue}`);
  await tab.click('Feature 3');
  await tab.page.mouse.click(strip.x, strip.y);
  await tab.click('Ignore');
  await tab.until(({ polygon }) => polygon !== text);
});

test('a plain picture gets its metres and its tool from typed lengths', async () => {
  const tab = await tabWith(room);
  await tab.drop({ 'floor.png': floorPlan()['floor.png'] });
  await tab.until(({ cells }) => cells > 100);
  const answer = async (label, text, key = 'Enter') => {
    await tab.click(label);
    await tab.page.keyboard.type(text);
    await tab.press(key);
  };
  await answer('Map width', '99', 'Escape');
  await answer('Map width', '10');
  await tab.page.locator('[aria-label="Cell size"][aria-valuetext$=" m"]').waitFor({ state: 'attached' });
  await answer('Tool width', '0.6');
  const options = ['-', '--scale', '0.05', '--tool-width', '0.6'];
  const [winner] = gridwalkJson(['compare', ...options], floorPlan()['floor.png']).tours.filter(({ grid }) => grid === 'hex');
  const expected = gridwalkJson(['explore', ...options, '--strategy', winner.strategy], floorPlan()['floor.png']);
  assert.deepEqual((await tab.until(({ cells, busy }) => cells === expected.cells && !busy)).tour, expected.tour);
});

test('a typed number may have a decimal comma, and one that is ambiguous or none is refused', async () => {
  const tab = await tabWith(room);
  await tab.drop(floorPlan());
  await tab.until(({ cells }) => cells > 100);
  await tab.click('Lanes', 'Tool width');
  const type = async (text) => {
    await tab.page.locator('#answer').selectText();
    await tab.page.keyboard.type(text);
    await tab.press('Enter');
  };
  for (const text of ['1,000', '1,2,3', '1.000,5', '1 5', '0x10', '5 cm', '0', '-1', '1e9', ' ']) {
    await type(text);
    assert.ok(await tab.page.locator('#question-dialog').isVisible(), text);
  }
  for (const [text, size] of [['0,5', '0.5 m'], [' ,125 ', '0.125 m'], ['1.125', '1.125 m']]) {
    await type(text);
    await tab.page.locator(`[aria-label="Cell size"][aria-valuetext="${size}"]`).waitFor({ state: 'attached' });
    await tab.click('Tool width');
  }
});

test('a hole is hatched over the map too, as the legend shows it', async () => {
  const tab = await tabWith(room);
  await tab.drop(floorPlan());
  await tab.until(({ cells }) => cells > 100);
  await tab.click('Use these cells');
  const rows = (await tab.state()).polygon.trim().split('\n').slice(1);
  const row = Math.floor(rows.length / 2);
  const { index, 0: pillar } = rows[row].match(/(?<=\.)#+(?=\.)/);
  const { x, y } = await tab.center([index + Math.floor(pillar.length / 2), row]);
  const colourAt = await tab.colours();
  const reds = [0, 1, 2, 3, 4, 5, 6].map((across) => parseInt(colourAt({ x: x + across, y }).slice(0, 2), 16));
  assert.ok(Math.max(...reds) - Math.min(...reds) > 12, String(reds));
});

test('on a phone, a preview lies clear of its warning, and has no player', async () => {
  for (const viewport of [phone.viewport, { width: 360, height: 640 }]) {
    const tab = await site.open({ ...phone, viewport });
    await tab.drop(floorPlan());
    await tab.says(/Tap the map to place the start/);
    const { start } = await tab.until(({ cells, busy }) => cells > 100 && !busy);
    const warning = await tab.control('Tour the other part');
    // The button is in the middle of the card, which begins under the top bar.
    assert.ok((await tab.center(start)).y > 2 * warning.middle.y - 66);
    const controls = await tab.controls();
    assert.ok(!controls.some(({ label }) => label === 'Play'));
    assert.equal(controls.find(({ label }) => label === 'Strategy').enabled, false);
    assertTidy(controls.filter(({ y }) => y < viewport.height / 2), viewport, 44);
  }
});

test('input past a limit is refused, and the open polygon stays', async () => {
  const tab = await tabWith(room);
  for (const [files, message] of [
    [{ 'huge.pgm': 'P5 900000 900000 255\n' }, /huge\.pgm.*limit/],
    [{ 'deep.geojson': '{"type":"Polygon","coordinates":' + '['.repeat(100_000) }, /deep\.geojson.*(deep|nest)/],
    [{ 'wide.txt': `grid hex\n${'.'.repeat(5000)}` }, /wide\.txt.*limit of 4096/],
  ]) {
    await tab.drop(files);
    await tab.says(message);
    assert.equal((await tab.state()).polygon, room);
  }
});

test('a million cells are explored in a worker, and long work can be cancelled', async () => {
  const tab = await tabWith(`grid square\n${`${'.'.repeat(1000)}\n`.repeat(1000)}`);
  await tab.says(/SmartDFS on 1000000 cells of the square grid: 1000998 steps/);
  assert.equal((await tab.colours())(await tab.center([100, 500])).slice(4) > 'd0', true, 'visited cells are blue');
  await tab.load(room);
  await tab.click('Shape');
  await tab.slide('Cells', 1);
  await tab.click('Make one');
  await tab.page.getByRole('button', { name: 'Cancel' }).waitFor({ state: 'attached' });
  await tab.click('Cancel');
  const { polygon, busy } = await tab.state();
  assert.deepEqual({ polygon, busy }, { polygon: room, busy: false });
});
