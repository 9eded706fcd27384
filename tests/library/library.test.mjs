import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { pathToFileURL } from 'node:url';
import { gridwalkJson, root, scratchFolder } from '../cli/command.mjs';
import { call, commitAll } from './tools.mjs';

const outside = join(root, 'tests/library/outside');

/** Builds and runs the outside project, and gives its build folder. */
function checkOutsideProject(...settings) {
  const build = scratchFolder();
  call('cmake', '-S', outside, '-B', build, '-G', 'Ninja', ...settings);
  call('cmake', '--build', build);
  const [figures, link] = call(join(build, 'mine')).split('\n');
  assert.equal(figures, '22 steps, optimum 12');
  assert.equal(gridwalkJson(['explore', link]).cells, 12);
  const command = call('ninja', '-C', build, '-t', 'commands', 'mine').split('\n').find((line) => line.endsWith('outside/main.cpp'));
  assert.match(command, /-std=\S+\+\+2[0a]/);
  assert.doesNotMatch(command, / -(W|O|D(?!GRIDWALK_HAS_)|f)/);
  return build;
}

test('an outside project finds the installed library, wherever that is moved', () => {
  const [prefix, moved] = [scratchFolder(), scratchFolder()];
  call('cmake', '--install', join(root, 'build/native'), '--prefix', prefix);
  cpSync(prefix, moved, { recursive: true });
  call('rm', '-r', prefix);
  checkOutsideProject(`-DCMAKE_PREFIX_PATH=${moved}`);
  const installed = readdirSync(join(moved, 'include/gridwalk'));
  assert.ok(installed.includes('maps'));
  assert.deepEqual(installed.filter((folder) => ['editor', 'app', 'cli'].includes(folder)), []);
});

test('an outside project fetches the library by a git URL, without tests, programs or downloads', () => {
  const repository = scratchFolder();
  for (const name of ['CMakeLists.txt', 'src']) cpSync(join(root, name), join(repository, name), { recursive: true });
  commitAll(repository);

  const build = checkOutsideProject(`-DREPOSITORY=${pathToFileURL(repository)}`, `-DCMAKE_INCLUDE_PATH=${join(root, 'build/native/deps/include')}`);
  assert.ok(!existsSync(join(build, '_deps/gridwalk-build/sources')), 'something was downloaded');
  assert.doesNotMatch(call('ninja', '-C', build, '-t', 'targets', 'all'), /^(gridwalk|gridwalk_editor|unit_tests):/m);
  const prefix = scratchFolder();
  call('cmake', '--install', build, '--prefix', prefix);
  assert.deepEqual(readdirSync(prefix), []);
});

test("the manual's example is that project's program", () => {
  assert.ok(readFileSync(join(root, 'docs/library.md'), 'utf8').includes(readFileSync(join(outside, 'main.cpp'), 'utf8')));
});
