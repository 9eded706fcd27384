// What ./run asks of the system, with stand-ins for its programs.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { root, scratchFolder } from './command.mjs';

/** Runs install.sh's functions on a system of this name, whose apt-get only says that it was called. */
function shell(system, script, variables = {}) {
  const release = join(scratchFolder(), 'os-release');
  writeFileSync(release, system);
  const whole = `set -euo pipefail; source src/deps/install.sh
    apt-get() { :; }; install_debian_packages() { echo apt; }; ${script}`;
  const env = { ...process.env, NO_APT: '', OS_RELEASE: release, ...variables };
  return spawnSync('bash', ['-c', whole], { cwd: root, encoding: 'utf8', env });
}

const debian = 'ID=debian\n';
const ubuntu = 'ID=ubuntu\nID_LIKE=debian\n';

test("apt is used on Debian alone, and there only if it is wanted", () => {
  assert.equal(shell(debian, 'install_packages core').stdout, 'apt\n');
  for (const { status, stdout } of [shell(ubuntu, 'install_packages core'), shell(debian, 'install_packages core', { NO_APT: '1' })]) {
    assert.deepEqual([status, stdout], [0, '']);
  }
});

test('elsewhere, all that is missing is named at once, and only what is needed', () => {
  const lacking = 'is_present() { [[ $1 != ninja && $1 != emcmake && $1 != mypy ]]; }';
  const { status, stderr } = shell(ubuntu, `${lacking}; install_packages core command lint`);
  assert.equal(status, 1);
  assert.deepEqual(stderr.trim().split('\n').slice(1), ['  Ninja (ninja)', '  mypy (mypy)']);
  assert.equal(shell(ubuntu, 'is_present no-such-program').status, 1);
  assert.equal(shell(ubuntu, "is_present 'no-such-program|bash'").status, 0);
});
