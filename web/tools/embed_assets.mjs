// Writes assets.hpp and assets.cpp: the version, the shaders, and the fonts cut down to the
// characters and icons that the page uses.
// Usage: node embed_assets.mjs FOLDER VERSION, from the top of the source tree
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import subsetFont from 'subset-font';

const tools = fileURLToPath(new URL('.', import.meta.url));
const root = process.cwd();
const [folder, version] = process.argv.slice(2);

/** @param {string} path */
const fromPackage = (path) => readFileSync(join(tools, 'node_modules', path));

/** @type {(first: number, last: number) => string} */
const characters = (first, last) =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, index) => first + index));

/** @type {(path: string, text: string) => Promise<Buffer>} */
const subset = (path, text) =>
  subsetFont(fromPackage(path), text, { targetFormat: 'sfnt', keepFeatures: [], noHinting: true, dropTables: ['GPOS', 'GSUB', 'GDEF', 'STAT'] });

/**
 * Leaves an unchanged file alone, or everything that includes it would be compiled again.
 * @param {string} name
 * @param {string} content
 */
function write(name, content) {
  const path = join(folder, name);
  if (!existsSync(path) || readFileSync(path, 'utf8') !== content) writeFileSync(path, content);
}

/** @type {Record<string, number>} */
const codepoints = JSON.parse(fromPackage('lucide-static/font/codepoints.json').toString());
const icons = new Map(Object.entries(codepoints).map(([name, code]) => [name.replaceAll('-', '_'), code]));
const sources = readdirSync(join(root, 'src/app'), { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.cpp'))
  .map((name) => readFileSync(join(root, 'src/app', name), 'utf8'));
const usedIcons = [...new Set(sources.join('').match(/(?<=\bicon::)\w+/g))].sort().map((name) => {
  const code = icons.get(name);
  if (!code) throw new Error(`Lucide has no icon named ${name}.`);
  return { name, code };
});

// Latin-1 is for the names of users' files, which appear in messages in the regular weight.
const signs = `${characters(0x20, 0x7e)}·×²°–−…≤≥←→‘’“”`;
const [year] = /\d{4}(?= The Gridwalk authors)/.exec(readFileSync(join(root, 'LICENSE'), 'utf8')) ?? [];
if (!year) throw new Error('LICENSE names no year, which the citation needs.');
const assets = {
  version: Buffer.from(version),
  year: Buffer.from(year),
  regular_font: await subset('inter-ui/web/Inter-Regular.woff2', signs + characters(0xc0, 0xff)),
  strong_font: await subset('inter-ui/web/Inter-SemiBold.woff2', signs),
  icon_font: await subset('lucide-static/font/lucide.ttf', String.fromCodePoint(...usedIcons.map(({ code }) => code))),
  ...Object.fromEntries(
    readdirSync(join(root, 'shaders')).map((name) => [
      name.replace('.', '_'),
      Buffer.from(readFileSync(join(root, 'shaders', name), 'utf8').replace(/^ +| *\/\/.*/gm, '')),
    ]),
  ),
};

/** @param {Buffer} bytes */
const literal = (bytes) => `"${[...bytes].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('')}"`;

mkdirSync(folder, { recursive: true });
write(
  'assets.hpp',
  [
    '#pragma once',
    '#include <string_view>',
    'namespace gridwalk::assets {',
    ...Object.keys(assets).map((name) => `extern const std::string_view ${name};`),
    '}',
    'namespace gridwalk::icon {',
    ...usedIcons.map(({ name, code }) => `inline constexpr const char* ${name} = "\\u${code.toString(16)}";`),
    '}\n',
  ].join('\n'),
);
write(
  'assets.cpp',
  [
    '#include "assets.hpp"',
    'namespace gridwalk::assets {',
    ...Object.entries(assets).map(([name, bytes]) => `const std::string_view ${name}{${literal(bytes)}, ${bytes.length}};`),
    '}\n',
  ].join('\n'),
);
