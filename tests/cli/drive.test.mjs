import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import test from 'node:test';
import { gridwalk, gridwalkJson, root } from './command.mjs';

const built = join(root, 'build/native');
const line = (step, here, neighbours, more = {}) => JSON.stringify({ protocol: 1, grid: 'square', step, here, neighbours, ...more });
const drive = (lines, ...options) => gridwalk(['drive', ...options], lines.join('\n'));
const thereAndBack = [line(0, [0, 0], [[1, 0]]), line(1, [1, 0], [[0, 0]]), line(2, [0, 0], [[1, 0]])];

// `explore` waits for each answer before it sends the next line, so this also shows that they are flushed.
test('each online strategy takes the same tour over the pipe as built in', () => {
  const names = gridwalk(['drive', '--strategy', '?']).stderr.match(/strategies are: (.*)\./)[1].split(', ');
  const compared = new Set();
  const simple = `S${'.'.repeat(39)}\n${'.'.repeat(40)}\n${'.'.repeat(9)}##${'.'.repeat(29)}\n${'#'.repeat(20)}${'.'.repeat(20)}\n`;
  const withHoles = '............\n............\n...##.......\n.......S.#..\n............\n............\n';
  for (const grid of ['hex', 'triangle', 'square']) {
    for (const name of names) {
      for (const picture of [simple, withHoles]) {
        const polygon = `grid ${grid}\n${picture}`;
        const own = gridwalk(['explore', '-', '--strategy', name, '--json'], polygon);
        if (/grid only/.test(own.stderr)) continue;
        const piped = gridwalkJson(['explore', '-', '--program', `'${built}/gridwalk' drive --strategy ${name}`], polygon);
        assert.deepEqual(piped.tour, JSON.parse(own.stdout).tour, `${name} on ${grid}`);
        compared.add(name);
      }
    }
  }
  assert.ok(compared.size >= 10 && compared.size === names.length);
});

test('step 0 begins a new tour, and lines are read however they were written', () => {
  const loose = [`\uFEFF${thereAndBack[0]}\r`, '', line(0, [-7, 3], [[-7, 4], [-7, 4]], { battery: 0.5 }), ...thereAndBack];
  const { status, stdout, stderr } = drive(loose);
  assert.deepEqual([status, stdout, stderr], [0, '[1,0]\n[-7,4]\n[1,0]\n[0,0]\nnull\n', '']);
  assert.match(drive(thereAndBack.slice(0, 2)).stderr, /input ended before the tour did/);
});

test('a robot that goes astray, contradicts itself or breaks the protocol is told the line and the cause', () => {
  const [first, second] = thereAndBack;
  for (const [lines, message] of [
    [[first, line(1, [0, 1], [[0, 0]])], /sent to \[1, 0\], but reports \[0, 1\]/],
    [[first, line(1, [1, 0], [[2, 0]])], /senses \[0, 0\] as blocked, but it was free/],
    [[first, second, line(2, [0, 0], [[1, 0], [0, 1]])], /senses \[0, 1\] as free, but it was blocked/],
    [[line(0, [0, 0], [[1, 1]])], /\[1, 1\] is not a neighbour of \[0, 0\] on the square grid/],
    [[first, line(2, [1, 0], [[0, 0]])], /step 2, but step 1 is due/],
    [[second], /no tour is under way/],
    [[...thereAndBack, line(3, [0, 0], [[1, 0]])], /no tour is under way/],
    [[first, line(1, [1, 0], [[0, 0]], { grid: 'hex' })], /grid has changed from square to hex/],
    [['hello\x1b[2J'], /"hello.\[2J" is not the protocol/],
    [['[1,0]'], /is not the protocol/],
    [[`${first}\0`], /is not the protocol/],
    [['['.repeat(5000)], /longer than 4096 bytes/],
    [[`${' '.repeat(5000)}${first}`], /longer than 4096 bytes/],
    [[line(0, [0, 0], [], { protocol: 2 })], /"protocol" must be 1/],
    [[line(0, [0, 0], [], { grid: 'round' })], /"grid" must be/],
    [[line(-1, [0, 0], [])], /"step" must be/],
    [[line(0, [0.5, 0], [])], /"here" must be/],
    [[line(0, [1e9, 0], [])], /"here" must be/],
    [[line(0, [0, 0], [1, 0])], /"neighbours" must be/],
    [[line(0, [0, 0])], /"neighbours" must be/],
  ]) {
    const { status, stdout, stderr } = drive(lines);
    assert.equal(status, 2, stderr);
    assert.match(stderr, message);
    assert.ok(stderr.includes(`Line ${lines.length}: `), stderr);
    assert.equal(stdout.split('\n').length, lines.length, 'each earlier line has its answer');
  }
});

test('a strategy that needs the map, or another grid, is refused', () => {
  for (const [name, lines, message] of [
    ['lanes', [], /needs the whole map/],
    ['optimum', [], /needs the whole map/],
    ['rosettes', [line(0, [0, 0], [[1, 0]], { grid: 'hex' })], /Line 1: .* works on the triangle or square grid only/],
  ]) {
    const { status, stdout, stderr } = drive(lines, '--strategy', name);
    assert.deepEqual([status, stdout], [2, '']);
    assert.match(stderr, message);
  }
});

test('a corridor may have 4096 cells, and no more', () => {
  const endless = Array.from({ length: 4096 }, (_, x) => line(x, [x, 0], x === 0 ? [[1, 0]] : [[x - 1, 0], [x + 1, 0]]));
  const { status, stderr } = drive(endless);
  assert.equal(status, 2);
  assert.match(stderr, /Line 4096: At \[4095, 0\] the floor is beyond the limit of 4096 columns/);
  assert.match(drive([...endless.slice(0, -1), line(4095, [4095, 0], [[4094, 0]])]).stdout, /\[4095,0\]\n\[4094,0\]\n$/);
});

test("the manual's robot in Python takes the tour of Pockets", () => {
  const file = join(root, 'tests/library/robot/robot.py');
  const source = readFileSync(file, 'utf8');
  assert.ok(readFileSync(join(root, 'docs/robot.md'), 'utf8').includes(source));
  assert.ok(source.trimEnd().split('\n').length <= 20);
  const { stdout, stderr } = spawnSync('python3', [file], { encoding: 'utf8', env: { ...process.env, PATH: built + delimiter + process.env.PATH } });
  const { tour } = gridwalkJson(['explore', join(root, 'docs/figures/polygons/robot-floor.txt'), '--strategy', 'pockets']);
  assert.deepEqual(stdout.trim().split('\n').map((cell) => JSON.parse(cell)), tour, stderr);
});
