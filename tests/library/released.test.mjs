// The promise to programs that were written against an earlier release's headers.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { root, scratchFolder } from '../cli/command.mjs';
import { call } from './tools.mjs';

const prefix = scratchFolder();
call('cmake', '--install', join(root, 'build/native'), '--prefix', prefix);
const headers = join(prefix, 'include/gridwalk');

const fixture = (name) => readFileSync(join(root, 'tests/fixtures/v2', name), 'utf8').replace(/^#.*\n/gm, '').replaceAll('\n  ', ' ').trim().split('\n');
const includes = (paths) => paths.map((path) => `#include "${path}"\n`).join('');

function compile(source) {
  const file = join(scratchFolder(), 'program.cpp');
  writeFileSync(file, source);
  call(process.env.CXX ?? 'c++', '-std=c++20', '-fsyntax-only', '-w', '-DGRIDWALK_HAS_MAPS_AND_SCRIPTS', `-I${headers}`, `-I${headers}/third_party`, file);
}

test('every header path and every name of version 1.1.0 is still there', () => {
  // A using-declaration names a function however it is overloaded. For a member, it needs a subclass.
  const checks = fixture('names.txt').map((line, number) => {
    const [kind, scope, ...names] = line.split(' ');
    const declarations = names.map((name) => `using ${scope}::${name};\n`).join('');
    return kind === 'class' ? `struct Check${number} : ${scope} {\n${declarations}};` : `namespace check${number} {\n${declarations}}`;
  });
  compile(`#define final\n${includes(fixture('headers.txt'))}${checks.join('\n')}`);
});

test('all installed headers compile together, in either order', () => {
  const paths = readdirSync(headers, { recursive: true }).filter((path) => path.endsWith('.hpp') && !path.startsWith('third_party')).sort();
  assert.ok(paths.includes('gridwalk.hpp'));
  compile(includes(paths));
  compile(includes(paths.reverse()));
});
