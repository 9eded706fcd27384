// Maps that a careless importer tours wrongly, each with its right value.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import test from 'node:test';
import { gridwalk, gridwalkJson, root } from './command.mjs';

const map = (name) => join(root, 'tests/fixtures/maps', name);
const split = (line) => {
  const [command, name, ...options] = line.split(' ');
  return [command, map(name), ...options];
};
const run = (line) => gridwalk(split(line));
const explore = (line) => gridwalkJson(split(`explore ${line}`));

function waypoints(line) {
  const { status, stdout, stderr } = run(`waypoints ${line}`);
  assert.equal(status, 0, stderr);
  return stdout.trim().split('\n').slice(1).map((row) => row.split(',').slice(1).map(Number));
}

const within = (left, right, low, high) => ([x, y]) => x > left && x < right && y > low && y < high;
const assertNear = (value, expected, slack = expected / 200) =>
  assert.ok(Math.abs(value - expected) <= slack, `${value} is not ${expected}`);

test('an exclusion is cut out of its lawn', () => {
  assert.ok(!waypoints('tree-in-lawn.geojson --tool-width 0.5').some(within(9.5001624, 9.5002436, 48.5000629, 48.5001169)));
  const { free_area, holes, warnings } = explore('tree-in-lawn.geojson --tool-width 0.5');
  assertNear(free_area, 564);
  assert.deepEqual([holes, warnings], [1, []]);
});

test('grey walls are walls', () => {
  const { free_area, tour } = explore('grey-walls.pgm --cell-size 2');
  assert.equal(free_area, 1968);
  assert.deepEqual(tour, explore('grey-walls.pgm --cell-size 2 --threshold 0.8').tour);
  assert.ok(!waypoints('grey-walls.pgm --cell-size 2').some(within(29, 31, 0, 26)));
});

test('a building on white paper is toured inside, unless the start is outside', () => {
  const inRoom = within(3.2, 8.8, 2.8, 7.2);
  assert.ok(waypoints('margin-round-building.yaml').every(inRoom));
  const fromMiddle = waypoints('margin-round-building.yaml --start 6,5');
  assert.ok(fromMiddle.every(inRoom));
  assert.ok(Math.hypot(fromMiddle[0][0] - 6, fromMiddle[0][1] - 5) < 0.12);
  const [, offered] = run('explore margin-round-building.yaml').stderr.match(/not the margin.*--start (\S+)/);
  assert.ok(!waypoints(`margin-round-building.yaml --start ${offered}`).some(inRoom));
});

test("ROS's unknown grey is blocked, unless a threshold frees it", () => {
  assert.ok(waypoints('unknown-grey.yaml --cell-size 0.25').every(within(2.6, 7.4, 2.2, 5.8)));
  assert.equal(explore('unknown-grey.yaml').free_area, 17.28);
  const { free_area, warnings } = explore('unknown-grey.yaml --threshold 0.81');
  assert.deepEqual([free_area, warnings], [17.28, []]);
  assert.equal(explore('unknown-grey.yaml --threshold 0.75').free_area, 76.48);
});

test('no step passes a post within half a step, or half the tool, or the clearance', () => {
  for (const [options, least] of [['--cell-size 0.4', 0.2], ['--tool-width 0.3', 0.15], ['--cell-size 0.2 --clearance 0.35', 0.35]]) {
    const path = waypoints(`post-in-room.yaml ${options}`);
    const distances = path.slice(1).flatMap(([x, y], index) =>
      Array.from({ length: 21 }, (_, at) => {
        const [across, up] = [x + ((path[index][0] - x) * at) / 20, y + ((path[index][1] - y) * at) / 20];
        const toPost = Math.hypot(Math.max(1.85 - across, across - 1.9, 0), Math.max(1.35 - up, up - 1.4, 0));
        return Math.min(toPost, across - 0.05, 2.95 - across, up - 0.05, 2.35 - up);
      }));
    assert.ok(Math.min(...distances) > least - 1e-4, options);
    assertNear(explore(`post-in-room.yaml ${options}`).clearance, Math.min(...distances), 1e-3);
  }
});

test('lanes cross a rectangle with few turns, however it lies', () => {
  for (const name of ['rectangle-100x40.geojson', 'rectangle-turned-20.geojson']) {
    const { strategy, turns, length, coverage } = explore(`${name} --tool-width 4 --lanes`);
    assert.ok(strategy === 'lanes' && turns <= 20 && length <= 1032 && coverage > 0.999, name);
    assert.equal(waypoints(`${name} --tool-width 4 --lanes --turns`).length, turns + 2);
  }
});

test('a turned grid tours a turned field as if neither were', () => {
  for (const angle of ['20', 'auto']) {
    const { turns, length, coverage } = explore(`rectangle-turned-20.geojson --grid square --cell-size 4 --angle ${angle}`);
    assert.deepEqual([turns, length, coverage > 0.999], [20, 1032, true]);
  }
});

test('compare gives turns and clearance for each tour, and lanes beside the grids', () => {
  const { tours } = gridwalkJson(split('compare rectangle-100x40.geojson --tool-width 4 --lanes'));
  assert.equal(tours[0].strategy, 'lanes');
  assert.equal(tours.find(({ grid, strategy }) => grid === 'hex' && strategy === 'smartdfs').turns, 339);
  assert.ok(tours.every(({ turns, clearance }) => turns > 0 && clearance >= 0));
  assert.match(run('compare rectangle-100x40.geojson --tool-width 4').stdout, / turns\n/);
  assert.match(run('explore rectangle-100x40.geojson --tool-width 4').stdout, /\nturns +339\n/);
});

test('fields that meet within rounding are one', () => {
  const { left_out, coverage, warnings } = explore('neighbouring-fields.geojson --tool-width 2');
  assert.deepEqual([left_out, coverage > 0.99, warnings], [0, true, []]);
});

test('projected waypoints name their system, or say that they cannot', () => {
  const { crs } = JSON.parse(run('waypoints utm-field.geojson --tool-width 4 --to geojson').stdout);
  assert.equal(crs.properties.name, 'urn:ogc:def:crs:EPSG::32632');
  assert.match(run('waypoints rectangle-100x40.geojson --to geojson').stderr, /take them for degrees/);
});

test('a latitude that comes first is swapped, with a warning', () => {
  const { free_area, warnings } = explore('latitude-first.geojson');
  assertNear(free_area, 5399);
  assert.match(warnings[0], /latitude first.*swapped/);
  assert.ok(waypoints('latitude-first.geojson --tool-width 4').every(within(140.1, 140.1011, 36.1, 36.1006)));
});

test('KML and WKT are read, and GML and ISOXML are named', () => {
  for (const ending of ['kml', 'wkt']) assertNear(explore(`field-with-pond.${ending}`).free_area, 2300);
  for (const [name, format] of [['field-with-pond.gml', 'GML'], ['field-with-pond-isoxml.xml', 'ISOXML']]) {
    const { status, stderr } = run(`explore ${name}`);
    assert.equal(status, 2);
    assert.match(stderr, new RegExp(`This is ${format}.* GeoJSON`));
  }
});

test('ROS maps are read as the map server of nav2 reads them', () => {
  for (const name of ['free-thresh-zero', 'yellow-floor', 'bitmap-room']) {
    assert.equal(explore(`${name}.yaml`).free_area, 5, name);
  }
});

test('a ring outside its polygon is reported', () => {
  assert.match(explore('second-ring-outside.geojson --tool-width 2').warnings[0], /Ring 2 .* outside ring 1.*1200 m²/);
});

test('a door stays open for a tool that fits, and is named for one that does not', () => {
  const reachesEastRoom = (width) => waypoints(`door-80cm.yaml --tool-width ${width}`).some(([x]) => x > 4) &&
    waypoints(`door-80cm.yaml --tool-width ${width}`).some(([x]) => x < 3);
  for (const width of [0.45, 0.5, 0.55, 0.6]) assert.ok(reachesEastRoom(width), width);
  const { stderr } = run('explore door-80cm.yaml --tool-width 0.9');
  const [, x, y, passes] = stderr.match(/passage at (\S+),(\S+) \(about 0\.8 m wide.*tool width of (\S+) m would pass/);
  assert.ok(within(3.25, 3.55, 1.6, 1.8)([Number(x), Number(y)]), stderr);
  assert.ok(reachesEastRoom(passes));
});

test('of distant fields, the largest or the one with the start is toured', () => {
  for (const name of ['fields-20km-apart.geojson', 'fields-120km-apart.geojson']) {
    for (const options of ['', ' --tool-width 4']) {
      const { covered_area, left_out_parts, warnings } = explore(name + options);
      assertNear(covered_area, 6000, 250);
      assert.deepEqual([left_out_parts, warnings.length], [1, 1]);
      const [, offered] = warnings[0].match(/leaves out.*--start (\S+)/);
      assertNear(explore(`${name}${options} --start ${offered}`).covered_area, 4000, 250);
    }
  }
});

test('a NaN among the properties does no harm', () => {
  assertNear(explore('nan-in-property.geojson').free_area, 2400);
});

test('a link or a polygon file of a map says that it drops the coordinates', () => {
  for (const form of ['link', 'text']) assert.match(run(`convert utm-field.geojson --to ${form}`).stderr, /not the map's coordinates/);
});

test('waypoints are written for nav2 and as a mission', () => {
  assert.match(
    run('waypoints door-80cm.yaml --tool-width 0.5 --lanes --to nav2').stdout,
    /^waypoints:\n {2}waypoint0:\n {4}pose: \[[\d.]+, [\d.]+, 0\.0\]\n {4}orientation: \[[-\d.]+, 0\.0, 0\.0, [-\d.]+\]\n {2}waypoint1:\n/,
  );
  const { stdout, stderr } = run('waypoints field-with-pond.kml --tool-width 4 --lanes --turns --to wpl --altitude 12');
  assert.match(stdout, /^QGC WPL 110\n0\t1\t0\t16\t0\t0\t0\t0\t48\.5\d+\t9\.5\d+\t0\t1\n1\t0\t3\t22\t.*\n2\t0\t3\t16\t0\t0\t0\tNaN\t48\.5\d+\t9\.5\d+\t12\t1\n/);
  assert.equal(stderr, '');
  assert.match(run('waypoints field-with-pond.kml --tool-width 1 --to wpl').stderr, /about 700/);
});

test('a bad start, clearance, angle or form exits with 2 and names the cause', () => {
  for (const [line, message] of [
    ['explore door-80cm.yaml --start 3.4,0.5', /start 3\.4,0\.5 is in a wall/],
    ['explore door-80cm.yaml --start -1.5,2', /start -1\.5,2 is outside the map/],
    ['explore field-with-pond.kml --start 48.5001,9.5001', /outside the map.*longitude first/],
    ['explore tree-in-lawn.geojson --start 9.5002,48.5001', /an obstacle/],
    ['explore door-80cm.yaml --start 3', /--start must be two numbers/],
    ['explore door-80cm.yaml --clearance -1', /clearance must be/],
    ['explore door-80cm.yaml --clearance 2', /No cell .* clearance of 2 m/],
    ['explore door-80cm.yaml --angle steep', /--angle must be/],
    ['explore door-80cm.yaml --inner free', /--inner is for GeoJSON/],
    ['explore door-80cm.yaml --lanes', /--tool-width/],
    ['explore door-80cm.yaml --lanes --tool-width 1 --grid hex', /--lanes drives on squares/],
    ['explore door-80cm.yaml --lanes --tool-width 1 --strategy dfs', /excludes/],
    ['waypoints door-80cm.yaml --to wpl', /longitude and latitude/],
    ['waypoints grey-walls.pgm --to nav2', /positions in metres/],
    ['waypoints door-80cm.yaml --altitude 5', /--altitude is for --to wpl/],
  ]) {
    const { status, stdout, stderr } = run(line);
    assert.deepEqual([status, stdout], [2, ''], line);
    assert.match(stderr, message);
  }
});
