import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { png } from '../maps/png.mjs';
import { gridwalk, gridwalkJson, scratchFolder } from './command.mjs';

const folder = scratchFolder();

function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** A binary PGM: "." is free, "?" unknown and "#" a wall. */
function pgm(rows) {
  const shades = [...rows.join('')].map((pixel) => ({ '.': 254, '?': 205, '#': 0 })[pixel]);
  return Buffer.concat([Buffer.from(`P5\n# a floor\n${rows[0].length} ${rows.length}\n255\n`), Buffer.from(shades)]);
}

const yamlFor = (image) =>
  `image: ${image}\nresolution: 0.1\norigin: [-1, 2, 0]\nnegate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.196\n`;
const floorPicture = saved('floor.pgm', pgm(['??????', '#...#.', '#...#?', '######']));
const floor = saved('floor.yaml', yamlFor('floor.pgm'));
const pixelSquares = ['--grid', 'square', '--cell-size', '0.1'];

const rectangle = (x, y, width, height) => [[x, y], [x + width, y], [x + width, y + height], [x, y + height], [x, y]];
const polygon = (...rings) => JSON.stringify({ type: 'Polygon', coordinates: rings });
const yard = saved('yard.geojson', polygon(rectangle(0, 0, 12, 6), rectangle(2, 2, 8, 2)));
const meadow = saved('meadow.geojson', polygon(rectangle(7, 50, 0.001, 0.001)));

test('a ROS map is explored in metres, and says what was left out', () => {
  const { status, stdout, stderr } = gridwalk(['explore', floor, ...pixelSquares, '--json']);
  assert.equal(status, 0);
  const result = JSON.parse(stdout);
  const expected = { cells: 6, steps: 6, unit: 'm', cell_size: 0.1, length: 0.6, free_area: 0.07, covered_area: 0.06, left_out: 1 };
  assert.deepEqual(result, { ...result, ...expected });
  assert.match(stderr, /warning: Only the largest connected part is used. That leaves out 1 cell/);
  assert.match(result.warnings[0], /leaves out 1 cell/);
  assert.match(
    gridwalk(['explore', floor, ...pixelSquares]).stdout,
    /length +0\.6 m\ncovered +0\.06 m² of 0\.07 m² \(85\.7 %\)\nleft out +1 cell in 1 part\n$/,
  );
});

test("a YAML's picture is found by its path, or else beside it", () => {
  mkdirSync(join(folder, 'inner'));
  for (const [name, image] of [
    ['inner/up.yaml', '../floor.pgm'],
    ['inner/absolute.yaml', floorPicture],
    ['moved.yaml', join(folder, 'gone/floor.pgm')],
    ['windows.yaml', 'C:\\maps\\FLOOR.PGM'],
  ]) {
    assert.equal(gridwalkJson(['explore', saved(name, yamlFor(image)), ...pixelSquares]).cells, 6, name);
  }
});

test('a map is a POLYGON for other subcommands, and on standard input', () => {
  assert.equal(gridwalk(['convert', floor, ...pixelSquares, '--to', 'text']).stdout, 'grid square\nS..\n...\n');
  const { grid, start, length, unit } = gridwalkJson(['explore', '-'], 'height 2\nwidth 3\nmap\n@@@\n@..\n');
  assert.deepEqual({ grid, start, length, unit }, { grid: 'square', start: [1, 1], length: 2, unit: 'cells' });
  assert.equal(gridwalkJson(['explore', saved('polygon.map', 'grid hex\nS..')]).grid, 'hex');
});

test('--threshold, --invert and --scale apply to a plain picture', () => {
  const ramp = saved('ramp.png', png(5, 1, Buffer.from([0, 0, 60, 120, 180, 240])));
  const explore = (...options) => gridwalkJson(['explore', ramp, '--grid', 'square', ...options]);
  assert.deepEqual([explore().cells, explore().unit], [2, 'px']);
  assert.equal(explore('--threshold', '0.1').cells, 4);
  assert.equal(explore('--invert').cells, 3);
  const { length, unit } = explore('--scale', '0.25', '--cell-size', '0.25');
  assert.deepEqual([length, unit], [0.5, 'm']);
});

test('ambiguous coordinates are warned of until --coordinates decides', () => {
  assert.match(gridwalk(['explore', yard]).stderr, /taken as planar.*\n.*--coordinates geographic/);
  assert.equal(gridwalk(['explore', yard, '--coordinates', 'planar']).stderr, '');
  assert.equal(gridwalkJson(['explore', yard]).free_area, 56);
  assert.ok(gridwalkJson(['explore', yard, '--coordinates', 'geographic']).free_area > 6e11);
});

test("waypoints are in the map's own coordinates", () => {
  assert.equal(
    gridwalk(['waypoints', floor, ...pixelSquares, '--turns']).stdout,
    'step,x,y,distance_m,heading\n0,-0.85,2.25,0,0\n2,-0.65,2.25,0.2,270\n3,-0.65,2.15,0.3,180\n5,-0.85,2.15,0.5,90\n6,-0.85,2.25,0.6,90\n',
  );
  const size = ['--cell-size', '10'];
  const [{ geometry, properties }] = JSON.parse(gridwalk(['waypoints', meadow, ...size, '--to', 'geojson']).stdout).features;
  const { steps } = gridwalkJson(['explore', meadow, ...size]);
  assert.deepEqual([geometry.coordinates.length, properties.length_m], [steps + 1, 10 * steps]);
  assert.ok(geometry.coordinates.every(([x, y]) => x >= 7 && x <= 7.001 && y >= 50 && y <= 50.001));
});

test('compare ranks grids and strategies by length for the area covered', () => {
  const size = ['--cell-size', '0.5'];
  const { tours } = gridwalkJson(['compare', '--strategy', 'smartdfs,dfs,spiral-stc', yard, ...size]);
  assert.equal(tours.length, 7);
  for (const [rank, tour] of tours.entries()) {
    const alone = gridwalkJson(['explore', yard, ...size, '--grid', tour.grid, '--strategy', tour.strategy]);
    assert.deepEqual([tour.length, tour.coverage], [alone.length, alone.coverage]);
    assert.ok(Math.abs(tour.length_per_area - alone.length / alone.covered_area) < 1e-9);
    assert.ok(rank === 0 || tours[rank - 1].length_per_area <= tour.length_per_area);
  }
  assert.match(gridwalk(['compare', yard, ...size]).stdout, /\nsquare +dfs +224 +446 +0\.5 m +223 m +100 % +0 +3\.982 +\d+\n/);
  assert.equal(
    gridwalk(['compare', '-', '--strategy', 'dfs,smartdfs'], 'grid square\n..\n..').stdout,
    'grid    strategy  cells  steps\nsquare  smartdfs      4      4\nsquare  dfs           4      6\n',
  );
});

test('for one round tool, hexagons give the shortest tour of an open field', () => {
  const { tours } = gridwalkJson(['compare', meadow, '--tool-width', '2', '--strategy', 'smartdfs']);
  assert.deepEqual(
    tours.map((tour) => [tour.grid, tour.cell_size.toFixed(3)]),
    [['hex', '1.732'], ['square', '1.414'], ['triangle', '1.000']],
  );
});

test("a compared tour's waypoints follow from the same tool, and the optimum's are no more", () => {
  const [best] = gridwalkJson(['compare', meadow, '--tool-width', '2']).tours;
  const count = (...options) => gridwalk(['waypoints', ...options]).stdout.trim().split('\n').length - 2;
  assert.equal(count(meadow, '--tool-width', '2', '--grid', best.grid, '--strategy', best.strategy), best.steps);
  const coarse = [yard, '--cell-size', '1'];
  assert.equal(count(...coarse, '--strategy', 'dfs', '--optimum', '60'), gridwalkJson(['optimum', ...coarse]).upper);
});

test('compare ranks a grid last that misses the rooms behind a door', () => {
  const rows = Array.from({ length: 7 }, (_, row) => (row === 1 ? '.'.repeat(23) : '.......@.......@.......'));
  const map = `type octile\nheight 7\nwidth 23\nmap\n${rows.join('\n')}\n`;
  const { tours } = gridwalkJson(['compare', '-', '--cell-size', '0.95', '--fit', 'whole'], map);
  const most = Math.max(...tours.map(({ coverage }) => coverage));
  const competes = tours.map(({ coverage }) => coverage >= 0.9 * most);
  assert.ok(competes.includes(false) && competes.lastIndexOf(true) < competes.indexOf(false));
});

test('compare goes on without a grid whose cells do not fit', () => {
  const { stdout, stderr } = gridwalk(['compare', '-', '--scale', '0.1', '--cell-size', '0.2', '--json'], pgm(['...', '...']));
  assert.match(stderr, /triangle: No cell of size 0.2 m fits/);
  assert.deepEqual([...new Set(JSON.parse(stdout).tours.map(({ grid }) => grid))], ['square', 'hex']);
});

test('a bad map or a misplaced option exits with 2 and names the cause', () => {
  const room = saved('room.txt', 'grid hex\nS.');
  for (const [args, message] of [
    [['explore', saved('alone.yaml', yamlFor('lost.pgm'))], /alone\.yaml: .*picture is missing.*"lost\.pgm"/],
    [['explore', saved('folder.yaml', yamlFor(folder))], /picture is missing/],
    [['explore', saved('text.yaml', yamlFor('room.txt'))], /not a PNG, JPEG or PGM/],
    [['explore', saved('huge.png', png(60000, 60000, Buffer.alloc(9)))], /60000 × 60000 pixels, over the limit/],
    [['explore', saved('bomb.png', png(1, 1, Buffer.alloc(110 << 20)))], /unpacks to more than the limit/],
    [['explore', saved('deep.json', '['.repeat(1e6))], /nested deeper than the limit of 64/],
    [['explore', saved('many.json', `[${'{},'.repeat(1e6)}{}]`)], /more objects than the limit of 1000000/],
    [['explore', saved('codes.yaml', yamlFor('"\\e[2J.pgm"'))], /names " \[2J\.pgm"/],
    [['explore', floor, '--cell-size', '1e-6'], /limit of 4096/],
    [['explore', floor, '--cell-size', '5'], /No cell of size 5 m fits/],
    [['explore', floor, '--cell-size', '0'], /must be above 0/],
    [['explore', floor, '--cell-size', 'nan'], /must be above 0/],
    [['explore', floor, '--threshold', '128'], /from 0 \(black\) to 1/],
    [['explore', floor, '--invert'], /--invert is for plain pictures/],
    [['explore', floor, '--scale', '2'], /--scale is for/],
    [['explore', floor, '--coordinates', 'planar'], /--coordinates is for GeoJSON/],
    [['explore', yard, '--threshold', '0.5'], /--threshold is for/],
    [['explore', room, '--grid', 'square'], /A polygon has its own grid/],
    [['explore', room, '--cell-size', '1'], /--cell-size is for map files/],
    [['waypoints', floor, '--to', 'geojson'], /need a field/],
    [['compare', room, '--tool-width', '1'], /--tool-width is for map files/],
    [['compare', yard, '--tool-width', '1', '--cell-size', '1'], /excludes/],
    [['compare', yard, '--strategy', 'bfs'], /Unknown strategy "bfs"/],
  ]) {
    const { status, stdout, stderr } = gridwalk(args);
    assert.deepEqual([status, stdout], [2, ''], args.join(' '));
    assert.match(stderr, message);
  }
});
