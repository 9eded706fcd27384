// The files of ./run package, used as their receivers would.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { chmodSync, copyFileSync, existsSync, mkdirSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { machine, platform } from 'node:os';
import { join } from 'node:path';
import test from 'node:test';
import { pathToFileURL } from 'node:url';
import { staticServer } from '../../web/tools/static_server.mjs';
import { room, site } from '../browser/suite.mjs';
import { gridwalk, root, scratchFolder } from '../cli/command.mjs';
import { call } from '../library/tools.mjs';

const version = gridwalk(['--version']).stdout.match(/\d+\.\d+\.\d+/)[0];
const packaged = (name) => join(root, 'build/packages', name);
const archiveName = `gridwalk-${version}-${platform()}-${machine()}`;

// Each of these signs means something in an address or to a shell.
const home = join(scratchFolder(), "Zoë's course #1 100%");
mkdirSync(home);
call('tar', '-xf', packaged(`${archiveName}.tar.gz`), '-C', home);
const unpacked = join(home, archiveName);
const program = join(unpacked, 'bin/gridwalk');

function open(args, variables = {}, path = program) {
  const env = { ...process.env, TMPDIR: scratchFolder(), ...variables };
  return spawnSync(path, ['open', ...args], { input: room, encoding: 'utf8', env, cwd: scratchFolder() });
}

/** A browser that only writes down the address that it is given. */
function recorder(name) {
  const folder = scratchFolder();
  const path = join(folder, name);
  writeFileSync(path, '#!/bin/sh\nprintf %s "$*" >"$0.part" && mv "$0.part" "$0.given"\n');
  chmodSync(path, 0o755);
  const given = async () => {
    while (!existsSync(`${path}.given`)) await new Promise((resume) => setTimeout(resume, 20));
    return readFileSync(`${path}.given`, 'utf8');
  };
  return { folder, path, given };
}

test('the archive has one top folder, and its command opens a polygon in its page', async () => {
  assert.deepEqual(readdirSync(home), [archiveName]);
  const { stdout, stderr } = open(['-', '--strategy', 'pockets', '--print']);
  assert.match(stdout, /^file:\S+\n$/, stderr);
  const tab = await site.open({}, stdout.trim());
  const { polygon, strategy } = await tab.state();
  assert.deepEqual([polygon, strategy], [room, 'pockets']);
  await tab.clickCell([3, 2]);
  await tab.until(({ cells }) => cells === 11);
});

test('the polygon arrives though an opener drops the fragment', { timeout: 120_000 }, async () => {
  const browser = recorder('my browser');
  assert.equal(open(['-'], { BROWSER: `no-such-browser:${browser.path}` }).status, 0);
  const tab = await site.blank();
  await tab.page.goto((await browser.given()).replace(/#.*/, ''), { waitUntil: 'commit' });
  await tab.page.waitForURL(/gridwalk\.html/);
  await tab.page.evaluate(() => window.gridwalk.ready);
  assert.equal((await tab.state()).polygon, room);
});

test("without BROWSER the system's opener is used, and %s in it stands for the address", { timeout: 60_000 }, async () => {
  const page = open(['--print']).stdout.trim();
  const opener = recorder(platform() === 'darwin' ? 'open' : 'xdg-open');
  open([], { BROWSER: '', PATH: `${opener.folder}:${process.env.PATH}` });
  assert.equal(await opener.given(), page);
  const browser = recorder('browser');
  open([], { BROWSER: `${browser.path} --at=%s --new` });
  assert.equal(await browser.given(), `--at=${page} --new`);
});

test('a link to the command finds the page too, and links are passed on', () => {
  const link = join(scratchFolder(), 'gw');
  symlinkSync(program, link);
  const page = open(['--print'], {}, link).stdout.trim();
  assert.ok(existsSync(new URL(page)));
  const fragment = gridwalk(['convert', '-', '--to', 'link', '--step', '3'], room).stdout;
  assert.equal(open([`https://example.org/${fragment.trim()}`, '--print']).stdout, page + fragment);
  assert.equal(open(['#lesson=chain', '--print']).stdout, `${page}#lesson=chain\n`);
});

test('a missing browser, page or polygon is named', () => {
  const alone = join(scratchFolder(), 'gridwalk');
  copyFileSync(program, alone);
  for (const [{ status, stderr }, cause] of [
    [open(['-'], { BROWSER: 'no-such-browser' }), /No browser could be started.*no-such-browser.*--print/],
    [open(['--print'], {}, alone), /The page is not at/],
    [open(['no-such-room.txt', '--print']), /no-such-room.txt: No such file/],
  ]) {
    assert.equal(status, 2);
    assert.match(stderr, cause);
  }
});

test('the one-file page works by itself, and the site from any server', async (t) => {
  const [lone, served] = [join(scratchFolder(), 'page.html'), scratchFolder()];
  copyFileSync(packaged(`gridwalk-${version}.html`), lone);
  call('cmake', '-E', 'chdir', served, 'cmake', '-E', 'tar', 'xf', packaged(`gridwalk-${version}-site.zip`));
  const server = staticServer(served);
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  t.after(() => server.close());
  const fragment = gridwalk(['convert', '-', '--to', 'link'], room).stdout.trim();
  for (const address of [pathToFileURL(lone), `http://127.0.0.1:${server.address().port}/`]) {
    assert.equal((await (await site.open({}, address + fragment)).state()).polygon, room);
  }
  assert.ok(existsSync(join(served, 'manual/index.html')));
});

test('each package has the licences of what is inside', () => {
  const inBoth = ['Bellard', 'Kapoulkine', 'Simonov', 'Sean Barrett', 'Gailly', 'Lohmann'];
  for (const [file, owners] of [
    [join(unpacked, 'share/doc/gridwalk/copyright'), [...inBoth, 'Cincinnati']],
    [join(unpacked, 'share/gridwalk/web/notices.txt'), [...inBoth, 'Cornut', 'Lantinga', 'Haverbeke', 'Emscripten']],
    [packaged(`gridwalk-${version}.html`), [...inBoth, 'Cornut', 'Lantinga', 'Haverbeke', 'Emscripten']],
  ]) {
    // Our own table of works comes before the first rule, and would name them all.
    const [, ...licences] = readFileSync(file, 'utf8').split('='.repeat(80));
    for (const owner of owners) assert.ok(licences.some((text) => text.includes(owner)), `${file} lacks ${owner}`);
  }
});

test('the Debian package holds what the archive does', { skip: !existsSync('/usr/bin/dpkg-shlibdeps') }, () => {
  const deb = packaged(`gridwalk_${version}_${call('dpkg', '--print-architecture').trim()}.deb`);
  const target = scratchFolder();
  call('dpkg-deb', '--extract', deb, target);
  const files = (folder) => readdirSync(folder, { recursive: true }).sort();
  assert.deepEqual(files(join(target, 'usr')), files(unpacked));
  assert.match(call('dpkg-deb', '--field', deb, 'Depends'), /libc6/);
  assert.ok(existsSync(new URL(open(['--print'], {}, join(target, 'usr/bin/gridwalk')).stdout.trim())));
});
