// How libraries are fetched, with folders that stand in for Debian's mirror and for a repository.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { pathToFileURL } from 'node:url';
import { root, scratchFolder } from '../cli/command.mjs';
import { call, commitAll } from './tools.mjs';

const cmake = (...args) => spawnSync('cmake', ['-G', 'Ninja', ...args], { encoding: 'utf8' });

/** A project with one library, whose file `origin` says where it came from. */
function projectWithLibrary() {
  const folder = scratchFolder();
  const [pool, upstream] = [join(folder, 'mirror/pool/main'), join(folder, 'upstream')];
  for (const made of [pool, upstream]) mkdirSync(made, { recursive: true });
  const publish = (version) => {
    writeFileSync(join(upstream, 'origin'), `archive ${version}`);
    const archive = join(pool, `thing_${version}.tar`);
    call('tar', '-C', folder, '-cf', archive, 'upstream/origin');
    return { version, archive, checksum: createHash('sha256').update(readFileSync(archive)).digest('hex') };
  };
  const [first, second] = [publish(1), publish(2)];
  writeFileSync(join(upstream, 'origin'), 'git');
  const commit = commitAll(upstream);
  const configure = ({ version, checksum }, { repository = upstream, mirror = pathToFileURL(join(folder, 'mirror')) } = {}) => {
    writeFileSync(join(folder, 'CMakeLists.txt'), `cmake_minimum_required(VERSION 3.22)
      project(user NONE)
      set(GRIDWALK_DOWNLOADS ON)
      include("${root}/src/deps/fetch.cmake")
      gridwalk_library(thing ${version} DEBIAN thing_${version}.tar ${checksum} GIT "${repository}" ${commit})
      gridwalk_fetch(thing)
      file(READ "\${thing_source}/origin" origin)
      message(STATUS "From: \${origin}")`);
    const result = cmake('-S', folder, '-B', join(folder, 'build'), `-DGRIDWALK_DEBIAN_MIRROR=${mirror}`);
    return { ...result, origin: result.stdout.match(/From: (.*)/)?.[1] };
  };
  return { first, second, configure };
}

test('a changed pin takes effect in a folder that is already configured', () => {
  const { first, second, configure } = projectWithLibrary();
  assert.equal(configure(first).origin, 'archive 1');
  assert.equal(configure(second).origin, 'archive 2');
  assert.equal(configure(first).origin, 'archive 1');
});

test('sources come from git if there is no mirror, or its archive is missing or damaged', () => {
  const { first, second, configure } = projectWithLibrary();
  assert.equal(configure(first, { mirror: '' }).origin, 'git');
  assert.equal(configure({ ...first, version: 3 }).origin, 'git');
  writeFileSync(second.archive, readFileSync(second.archive).subarray(0, 100));
  assert.equal(configure(second).origin, 'git');
  const { status, stderr } = configure({ ...first, version: 4 }, { repository: join(scratchFolder(), 'nowhere') });
  assert.equal(status, 1);
  assert.match(stderr, /no intact archive of thing/);
});

test('every library is pinned by a checksum and by a whole commit hash', () => {
  const entries = readFileSync(join(root, 'src/deps/libraries.cmake'), 'utf8').split('\ngridwalk_library(').slice(1);
  assert.ok(entries.length > 0);
  for (const entry of entries) assert.match(entry, /DEBIAN \S+\s+[0-9a-f]{64}\s+GIT \S+ [0-9a-f]{40}\)/);
});

test('GRIDWALK_DOWNLOADS=OFF is obeyed, or refused with the reason', () => {
  const configure = (...settings) => {
    const build = scratchFolder();
    const result = cmake('-S', root, '-B', build, '-DGRIDWALK_DOWNLOADS=OFF', ...settings);
    assert.ok(!existsSync(join(build, 'sources')) && !existsSync(join(build, 'archives')));
    return { ...result, build };
  };
  const { status, stderr, build } = configure(`-DCMAKE_INCLUDE_PATH=${join(root, 'build/native/deps/include')}`);
  assert.equal(status, 0, stderr);
  assert.doesNotMatch(call('ninja', '-C', build, '-t', 'targets', 'all'), /^gridwalk(_maps|_script)?:/m);
  assert.match(configure('-DGRIDWALK_COMMAND=ON').stderr, /GRIDWALK_COMMAND needs downloaded libraries/);
  assert.match(configure('-DGRIDWALK_SYSTEM_HEADERS=OFF').stderr, /needs the library expected/);
});

test('plain CMake fetches the headers that a system lacks, and writes nothing into the source tree', () => {
  const [source, build] = [scratchFolder(), scratchFolder()];
  for (const name of ['CMakeLists.txt', 'LICENSE', 'README.md', 'docs', 'src']) cpSync(join(root, name), join(source, name), { recursive: true });
  const files = () => readdirSync(source, { recursive: true }).sort();
  const before = files();
  call('cmake', '-G', 'Ninja', '-S', source, '-B', build, '-DGRIDWALK_SYSTEM_HEADERS=OFF', `-DGRIDWALK_ARCHIVES=${join(root, 'build/archives')}`);
  call('cmake', '--build', build, '--target', 'gridwalk_grid');
  assert.deepEqual(files(), before);
  assert.match(call('realpath', join(build, 'deps/include/nlohmann/json.hpp')), /\/sources\//);
});
