// What a map's shapes are taken for, and twenty files that were once misread, with their right values.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import test from 'node:test';
import { gridwalk, gridwalkJson, root } from './command.mjs';

const words = (command, line) => {
  const [name, ...options] = line.split(' ');
  return [command, join(root, 'tests/fixtures/maps/faults', name), ...options];
};
const run = (command, line) => gridwalk(words(command, line));
const inspect = (line) => gridwalkJson(words('inspect', line));
const explore = (line) => gridwalkJson(words('explore', line));
const rows = (line, separator) => run('waypoints', line).stdout.trim().split('\n').slice(1).map((row) => row.split(separator));
const assertArea = ({ free_area }, expected, what) =>
  assert.ok(Math.abs(free_area - expected) <= expected / 1000, `${what}: ${free_area} is not ${expected}`);

// The file, the area to cover, its one warning if any, and the area once that warning's advice is followed.
for (const [name, area, warning, reversed] of [
  ['01-folder.kml', 1200, /"No-go pond" is cut out/, 1300],
  ['02-only-no-fly.kml', 1200, /"No-fly zone" is covered.*nothing would be left/],
  ['03-building.geojson', 700, /joined to feature 1.*"building: yes"/, 600],
  ['04-hole.geojson', 1120, /80 m² of a hole in feature 1, which stays blocked/, 1480],
  ['05-dropped.geojson', 880, /"East" is covered/, 600],
  ['10-transit.geojson', 400],
  ['13-feet.geojson', 7432, /in feet/],
  ['14-ring.kml', 1200],
  ['15-emitter.map', 16],
  ['16-ringing.png', 62992],
  ['17-soft-edge.yaml', 11.5],
  ['18-sections.kml', 5900, /Feature 2 is cut out: it lies inside/, 6000],
  ['19-grazing.geojson', 14000, /"East" is covered.*grazing: prohibited/, 10000],
  ['20-umlaut.geojson', 10000, /"Hütte" is cut out/, 14000],
]) {
  test(`${name} has ${area} to cover`, () => {
    const map = inspect(name);
    assertArea(map, area, name);
    assert.equal(map.warnings.length, warning ? 1 : 0, map.warnings.join('\n'));
    if (warning) assert.match(map.warnings[0], warning);
    if (reversed) assertArea(inspect(`${name} ${map.warnings[0].match(/--role \S+/)[0]}`), reversed, 'reversed');
  });
}

test('no step crosses a virtual wall', () => {
  for (const options of ['--lanes', '--grid hex', '--grid triangle --angle 17']) {
    const path = rows(`06-wall.geojson --tool-width 1 ${options}`, ',').map(([, x, y]) => [x - 7.30013721, Number(y)]);
    const crossings = path.slice(1).flatMap(([x, y], at) => (x * path[at][0] < 0 ? [y + ((path[at][1] - y) * x) / (x - path[at][0])] : []));
    assert.ok(crossings.length > 0 && crossings.every((latitude) => latitude > 49.20013488), options);
  }
});

test("Nav2's poses lie where its costmap puts a map whose origin has a yaw", () => {
  const { stdout, stderr } = run('waypoints', '07-yaw.yaml --to nav2');
  const poses = [...stdout.matchAll(/pose: \[(\S+), (\S+),/g)];
  assert.ok(poses.length > 1000 && poses.every(([, x, y]) => x > 0 && x < 6 && y > 0 && y < 4));
  assert.match(stderr, /yaw of 1\.57/);
});

test('a mission above the ground takes off first, and leaves the yaw to the vehicle', () => {
  const mission = (options) => rows(`08-drone.kml --tool-width 20 --lanes --turns --to wpl${options}`, '\t');
  const [home, ...flight] = mission(' --altitude 30');
  assert.deepEqual(flight[0], ['1', '0', '3', '22', '0', '0', '0', 'NaN', home[8], home[9], '30', '1']);
  assert.ok(flight.slice(1).every((row, at) => Number(row[0]) === at + 2 && row[3] === '16' && row[7] === 'NaN'));
  assert.ok(mission('').every((row) => row[3] === '16'));
});

test('light walls on a dark floor are pointed out, with the option that tours the floor', () => {
  assert.match(inspect('09-light-walls.png --cell-size 1').warnings[0], /look like walls.*--invert\.$/);
  assert.match(run('explore', '09-light-walls.png --cell-size 6').stderr, /No cell.*--invert/);
  const { covered_area } = explore('09-light-walls.png --invert --grid square --cell-size 1');
  assert.equal(covered_area, 174 * 114 - 3 * 78);
});

test('the size that would pass does, with the same options', () => {
  const options = (width) => `11-would-pass.wkt --tool-width ${width} --lanes --fit whole`;
  const [, width] = explore(options(1)).warnings.join().match(/width of (\S+) m would pass/);
  assert.equal(explore(options(width)).left_out, 0);
});

test('fields with a long common edge are one', () => {
  const { left_out, coverage } = explore('12-seam.geojson');
  assert.deepEqual([left_out, coverage > 0.98], [0, true]);
});

test('inspect and explore list the same features, and inspect prints them as a table', () => {
  const { features } = inspect('18-sections.kml');
  assert.deepEqual(explore('18-sections.kml').features, features);
  assert.deepEqual(features.slice(0, 3).map(({ number, name, role }) => [number, name, role]),
    [[1, 'Home', 'cover'], [2, null, 'obstacle'], [3, 'Sections_0', 'ignore']]);
  assert.match(run('inspect', '18-sections.kml').stdout, /to cover +5900 m²[^]*\n2 +- +obstacle +a guess: it lies inside/);
  assert.ok(!('features' in explore('15-emitter.map')));
});

test('--role takes a number, a name or a property, wherever a map stands, and the last wins', () => {
  const roles = (options) => inspect(`18-sections.kml ${options}`).features.map(({ role }) => role[0]).join('');
  assert.equal(roles('--role folder:Sections=obstacle --role Sections_1=transit --role 6=ignore'), 'cootoi');
  assert.equal(roles('--role 3=cover --role 2-4,6=OBSTACLE'), 'coooio');
  const [, file] = words('', '03-building.geojson');
  for (const command of [['waypoints'], ['compare', '--grid', 'square'], ['convert', '--to', 'text']]) {
    const { status, stdout, stderr } = gridwalk([...command, '--role', 'building:yes=obstacle', file, '--cell-size', '2']);
    assert.equal(status, 0, stderr);
    assert.doesNotMatch(stderr, /joined/);
    assert.notEqual(stdout, gridwalk([...command, file, '--cell-size', '2']).stdout);
  }
});

test('a role that is malformed, matches nothing or leaves nothing exits with 2 and names the cause', () => {
  for (const [line, message] of [
    ['03-building.geojson --role 2', /--role must be WHICH=ROLE/],
    ['03-building.geojson --role 2=house', /cover, obstacle, transit or ignore/],
    ['03-building.geojson --role 3=ignore', /No feature has .* "3"\. The file has 2 features/],
    ['03-building.geojson --role Küche=ignore', /No feature has .* "Küche"/],
    ['03-building.geojson --role 1,2=transit', /Nothing is left to cover.*--role 1=cover/],
    ['15-emitter.map --role 1=ignore', /Only the features of a field/],
  ]) {
    const { status, stdout, stderr } = run('explore', line);
    assert.deepEqual([status, stdout], [2, ''], line);
    assert.match(stderr, message);
  }
  assert.match(gridwalk(['explore', '-', '--role', '1=cover'], 'grid hex\nS.').stderr, /--role is for map files/);
  assert.match(gridwalk(['inspect', '-'], 'grid hex\nS.').stderr, /inspect is for map files/);
});

test('a file that is plainly no polygon file is not told about "grid hex"', () => {
  for (const text of ['Dear Ann,\nhere is the map.\n', '<html><body>404</body></html>', '\x00\x01\x02binary']) {
    const { status, stderr } = gridwalk(['explore', '-'], text);
    assert.equal(status, 2);
    assert.match(stderr, /not a polygon file, a link, or a map/);
  }
  assert.match(gridwalk(['explore', '-'], 'My room\n..S\n...').stderr, /grid hex/);
});
