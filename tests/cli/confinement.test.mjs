// tests/confinement shows what the filter refuses. These show that the command puts it on.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';

import { gridwalk, root, scratchFolder } from './command.mjs';

const linuxOnly = { skip: process.platform !== 'linux' };
const program = join(root, 'build/native/gridwalk');
const script = join(root, 'src/script/starters/dfs.js');
const room = join(scratchFolder(), 'room.txt');
writeFileSync(room, 'grid square\nS..\n...\n');
const link = gridwalk(['convert', room, '--to', 'link', '--script', script]).stdout.trim();

const field = (task, name) => readFileSync(`/proc/${task}/status`, 'utf8').match(new RegExp(`^${name}:\\s*(\\S+)`, 'm'))[1];
/** In a container, this process has filters too. */
const isConfined = (task) => Number(field(task, 'Seccomp_filters')) > Number(field('self', 'Seccomp_filters'));

/** Starts the command, and looks at it until `isReady` or until it has ended. It cannot vanish meanwhile, as only Node's event loop would collect it. */
async function inspect(args, isReady, look) {
  const command = spawn(program, args, { stdio: 'ignore' });
  try {
    while (!isReady(command.pid) && field(command.pid, 'State') !== 'Z') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    return look(command.pid);
  } finally {
    command.kill('SIGKILL');
    await once(command, 'exit');
  }
}

test('every subcommand that takes a script confines itself', linuxOnly, async () => {
  const names = [...gridwalk(['--help']).stdout.matchAll(/^ {2}([a-z]+) /gm)].map(([, name]) => name);
  const helps = names.map((name) => [name, gridwalk([name, '--help']).stdout]).filter(([, help]) => help.includes('--script '));
  assert.ok(helps.length >= 10);
  for (const [name, help] of helps) {
    const needed = { convert: ['--to', 'svg'], verify: ['--cells', '3'] }[name] ?? [];
    const args = [name, ...(help.includes('POLYGON') ? [room] : []), ...needed, '--script', script];
    assert.ok(await inspect(args, isConfined, isConfined), name);
  }
  assert.ok(await inspect(['explore', link, '--run-link-script'], isConfined, isConfined));
  assert.ok(!(await inspect(['explore', link], isConfined, isConfined)));
});

test('every thread is confined while a script runs', linuxOnly, async () => {
  const threads = (pid) => readdirSync(`/proc/${pid}/task`).map((thread) => `${pid}/task/${thread}`);
  // This would run for days.
  const args = ['verify', '--cells', '14', '--script', script];
  assert.deepEqual(await inspect(args, (pid) => threads(pid).length > 1, (pid) => threads(pid).map(isConfined)), [true, true]);
});

test("without seccomp a script still runs, and a link's does so with a warning", linuxOnly, () => {
  const unconfined = (...args) =>
    spawnSync(join(root, 'build/native/tests/confinement/confinement_test'), ['without-seccomp', program, 'explore', ...args], { encoding: 'utf8' });
  const own = unconfined(room, '--script', script);
  assert.deepEqual([own.status, own.stderr], [0, '']);
  assert.match(own.stdout, /steps +10\n/);
  const linked = unconfined(link, '--run-link-script');
  assert.equal(linked.stdout, own.stdout);
  assert.match(linked.stderr, /cannot confine the command/);
});
