import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';

/** Runs a program that must succeed, and gives its output. */
export function call(program, ...args) {
  const { status, stdout, stderr } = spawnSync(program, args, { encoding: 'utf8', maxBuffer: 1 << 30 });
  assert.equal(status, 0, stdout + stderr);
  return stdout;
}

/** Makes a folder a repository with one commit on main, and gives that commit. */
export function commitAll(folder) {
  const git = (...args) => call('git', '-C', folder, '-c', 'user.name=test', '-c', 'user.email=test@example.org', '-c', 'commit.gpgsign=false', ...args);
  git('init', '-b', 'main');
  git('add', '.');
  git('commit', '-m', 'The working tree');
  return git('rev-parse', 'HEAD').trim();
}
