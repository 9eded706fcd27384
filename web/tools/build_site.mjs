// Makes the static site, and gridwalk.html, which holds all of it in one file.
// Usage: node build_site.mjs EMSCRIPTEN_BUILD_FOLDER SITE_FOLDER, from the top of the source tree
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const web = join(process.cwd(), 'web');
const packages = fileURLToPath(new URL('node_modules', import.meta.url));
const [built, site] = process.argv.slice(2);

/**
 * @param {string} entry
 * @param {Record<string, string>} [alias]
 */
async function bundle(entry, alias) {
  const { outputFiles } = await build({
    entryPoints: [join(web, entry)], alias, bundle: true, minify: true, write: false, target: 'es2021',
    logLevel: 'error', nodePaths: [packages],
  });
  return outputFiles[0].text;
}

/**
 * The content is in the name, so that cached HTML never meets a newer script.
 * @param {string} name
 * @param {string} ending
 * @param {string | Buffer} content
 */
function emit(name, ending, content) {
  const file = `${name}-${createHash('sha256').update(content).digest('hex').slice(0, 10)}.${ending}`;
  writeFileSync(join(site, file), content);
  return file;
}

/** @type {(name: string, entry: string, program: string, isPacked?: boolean) => Promise<{name: string, script: string, wasm: Buffer, ending: string}>} */
const load = async (name, entry, program, isPacked) => ({
  name,
  script: await bundle(entry, { program: join(built, `${program}.js`) }),
  wasm: readFileSync(join(built, isPacked ? `${program}.wasm.xz` : `${program}.wasm`)),
  // Some servers refuse endings that they were not told of, so a packed program keeps .wasm last.
  ending: isPacked ? 'xz.wasm' : 'wasm',
});
// The page's own script goes last, since it looks the others up.
const programs = [
  await load('maps', 'map_worker.js', 'map_worker'),
  await load('script', 'script_worker.js', 'script_worker'),
  await load('page', 'main.js', 'page', true),
];
const onDemand = Object.entries({ code: await bundle('code_editor.js'), gif: await bundle('gif_encoder.js') });
const style = await bundle('style.css');

/** @param {string[]} scripts */
const html = (scripts) =>
  readFileSync(join(web, 'index.html'), 'utf8')
    .replace('<!-- style -->', () => `<style>${style.trim()}</style>`)
    .replace('<!-- script -->', () => scripts.join('\n    '));

mkdirSync(site, { recursive: true });
for (const file of readdirSync(site)) {
  if (/^(page|maps|script|code|gif)-[0-9a-f]{10}\.(js|(xz\.)?wasm)$/.test(file)) rmSync(join(site, file));
}
const inert = 'type="text/plain"';
// All packages of one scope have the same licence text.
const packageLicences = [
  'inter-ui/LICENSE.txt', 'lucide-static/LICENSE', '@codemirror/view/LICENSE', '@lezer/common/LICENSE',
  '@marijn/find-cluster-break/LICENSE', 'crelt/LICENSE', 'style-mod/LICENSE', 'w3c-keyname/LICENSE',
  'gifenc/LICENSE.md',
].map((path) => `\n${'='.repeat(80)}\n${dirname(path)}\n\n${readFileSync(join(packages, path), 'utf8')}`);
// This package has no licence file, but the head of its script names the authors and their terms.
const [xzCredits] = readFileSync(join(packages, 'xz-decompress/dist/package/xz-decompress.js'), 'utf8').split('*/');
packageLicences.push(`\n${'='.repeat(80)}\nxz-decompress\n\n${xzCredits.replace(/^\/\*!\n|^ \* /gm, '')}\nThe MIT licence's terms stand at the top of this file.\n`);
const notices = ['LICENSE', 'docs/notices.md', join(built, 'licences.txt')]
  .map((path) => readFileSync(path, 'utf8'))
  .concat(packageLicences)
  .join('\n');
writeFileSync(join(site, 'notices.txt'), notices);
const manualPages = readdirSync(join(site, 'manual'))
  .filter((name) => name.endsWith('.html'))
  .map((name) => [name, readFileSync(join(site, 'manual', name), 'utf8')]);
writeFileSync(
  join(site, 'gridwalk.html'),
  html([
    `<script id="notices" ${inert}>${notices}</script>`,
    `<script id="manual" ${inert}>${JSON.stringify(manualPages).replaceAll('<', '\\u003c')}</script>`,
    ...onDemand.map(([name, script]) => `<script id="${name}-script" ${inert}>${script}</script>`),
    ...programs.flatMap(({ name, script, wasm }) => [
      `<script id="${name}-wasm" ${inert}>${wasm.toString('base64')}</script>`,
      `<script id="${name}-script"${name === 'page' ? '' : ` ${inert}`}>${script}</script>`,
    ]),
  ]),
);
writeFileSync(
  join(site, 'index.html'),
  html([
    ...onDemand.map(([name, script]) => `<script id="${name}-script" ${inert} data-address="${emit(name, 'js', script)}"></script>`),
    ...programs.flatMap(({ name, script, wasm, ending }) => {
      const address = emit(name, 'js', script);
      return [
        `<script id="${name}-wasm" ${inert} data-address="${emit(name, ending, wasm)}"></script>`,
        `<script id="${name}-script" data-address="${address}" ${name === 'page' ? `src="${address}"` : inert}></script>`,
      ];
    }),
  ]),
);
