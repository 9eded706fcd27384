import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { gridwalkJson, root, scratchFolder } from '../cli/command.mjs';
import { call } from './tools.mjs';

test("the manual's robot in C++ builds against the installed library, and takes the tour of Pockets", () => {
  const project = join(root, 'tests/library/robot');
  assert.ok(readFileSync(join(root, 'docs/robot.md'), 'utf8').includes(readFileSync(join(project, 'robot.cpp'), 'utf8')));
  const [prefix, build] = [scratchFolder(), scratchFolder()];
  call('cmake', '--install', join(root, 'build/native'), '--prefix', prefix);
  call('cmake', '-S', project, '-B', build, '-G', 'Ninja', `-DCMAKE_PREFIX_PATH=${prefix}`);
  call('cmake', '--build', build);
  const { tour } = gridwalkJson(['explore', join(root, 'docs/figures/polygons/robot-floor.txt'), '--strategy', 'pockets']);
  assert.deepEqual(call(join(build, 'robot')).trim().split('\n').map((cell) => JSON.parse(cell)), tour);
});
