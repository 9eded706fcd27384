// node tests/fuzz/refusals.mjs: the CPU time and peak memory that build/native/gridwalk takes to
// refuse the worst inputs that we know. It needs GNU time.
import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, scratchFolder } from '../cli/command.mjs';
import { png } from '../maps/png.mjs';

/**
 * @param {number} mebibytes The file ends up just under this size.
 * @param {string} head
 * @param {string} filler
 */
function filled(mebibytes, head, filler) {
  const rest = Buffer.alloc((mebibytes << 20) - 1024, filler, 'latin1');
  return Buffer.concat([Buffer.from(head, 'latin1'), rest]);
}

/** @param {number} corners */
function scribble(corners) {
  const ring = Array.from({ length: corners }, (_, at) => [1000 + ((at * at) % 9973), (at * 7919) % 999983]);
  return JSON.stringify({ type: 'Polygon', coordinates: [ring] });
}

/** @type {Record<string, () => Buffer | string>} */
const inputs = {
  'too-large.txt': () => filled(65, '', '.'),
  'blank-lines.txt': () => filled(64, '', '\r'),
  'no-header.txt': () => filled(64, '', 'grid x\n'),
  'wide.txt': () => filled(64, 'grid hex\n', '.'),
  'utf-16.txt': () => filled(64, '\xff\xfe', '\x11\x44'),
  'long-link.txt': () => filled(64, '#v=1&p=', '1'),
  'empty-fields-link.txt': () => filled(8, '#v=1', '&'),
  'claims-a-lot.png': () => png(60000, 60000, Buffer.alloc(1)),
  'unpacks-to-a-lot.png': () => png(5000, 5000, Buffer.alloc(200 << 20)),
  'endless-comment.pgm': () => filled(64, 'P2 #', 'a'),
  'blank-lines.map': () => filled(64, 'height 1\n', '\n'),
  'deep.yaml': () => `image: ${'['.repeat(60000)}`,
  'deep.json': () => filled(16, '', '['),
  'long-number.json': () => filled(16, '{"a":', '1'),
  'many-objects.json': () => filled(16, '[', '{},'),
  'many-tags.kml': () => filled(16, '<kml>', '<a/>'),
  'endless-position.kml': () => '<kml><Polygon><outerBoundaryIs><LinearRing><coordinates>' + '1,1 '.repeat(4e6) + '</coordinates></LinearRing></outerBoundaryIs></Polygon></kml>',
  'deep.wkt': () => filled(16, '', 'GEOMETRYCOLLECTION('),
  'many-points.wkt': () => filled(16, '', 'POINT(1 2)'),
  'many-properties.json': () => filled(16, '{"properties":{', '"a":1,'),
  'many-rows.csv': () => filled(16, '', '1,2\n3,4\n'),
  'many-columns.csv': () => filled(16, '', '1,'),
  'scribble.json': () => scribble(240000),
};

const folder = scratchFolder();
console.log('input                   seconds   MB  message');
for (const [name, make] of Object.entries(inputs)) {
  const file = join(folder, name);
  writeFileSync(file, make());
  const command = [join(root, 'build/native/gridwalk'), 'explore', file];
  const { status, stderr, error } = spawnSync('time', ['-qf', '%U %S %M', ...command], { encoding: 'utf8' });
  rmSync(file);
  if (error || status !== 2) throw error ?? new Error(`${name} was not refused: ${stderr}`);
  const [message, figures] = stderr.trim().split('\n');
  const [user, system, kibibytes] = figures.split(' ').map(Number);
  const megabytes = Math.round(kibibytes * 0.001024);
  const cause = message.slice(message.indexOf(name) + name.length + 2).slice(0, 60);
  console.log(`${name.padEnd(26)} ${(user + system).toFixed(2)}  ${String(megabytes).padStart(3)}  ${cause}`);
}
