// Makes the static site, and gridwalk.html, which holds all of it in one file.
// Usage: node build_site.mjs EMSCRIPTEN_BUILD_FOLDER SITE_FOLDER VERSION, from the top of the source tree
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

/** @type {(name: string, entry: string, program: string) => Promise<{name: string, script: string, wasm: Buffer}>} */
const load = async (name, entry, program) => ({
  name,
  script: await bundle(entry, { program: join(built, `${program}.js`) }),
  wasm: readFileSync(join(built, `${program}.wasm`)),
});
// The page's own script goes last, since it looks the others up.
const programs = [
  await load('maps', 'map_worker.js', 'map_worker'),
  await load('script', 'script_worker.js', 'script_worker'),
  await load('page', 'main.js', 'page'),
];
const codeEditor = await bundle('code_editor.js');
const style = await bundle('style.css');

/** @param {string[]} scripts */
const html = (scripts) =>
  readFileSync(join(web, 'index.html'), 'utf8')
    .replace('<!-- style -->', () => `<style>${style.trim()}</style>`)
    .replace('<!-- script -->', () => scripts.join('\n    '));

mkdirSync(site, { recursive: true });
for (const file of readdirSync(site)) {
  if (/^(page|maps|script|code)-[0-9a-f]{10}\.(js|wasm)$/.test(file)) rmSync(join(site, file));
}
const inert = 'type="text/plain"';
// All packages of one scope have the same licence text.
const packageLicences = [
  'inter-ui/LICENSE.txt', 'lucide-static/LICENSE', '@codemirror/view/LICENSE', '@lezer/common/LICENSE',
  '@marijn/find-cluster-break/LICENSE', 'crelt/LICENSE', 'style-mod/LICENSE', 'w3c-keyname/LICENSE',
].map((path) => `\n${'='.repeat(80)}\n${dirname(path)}\n\n${readFileSync(join(packages, path), 'utf8')}`);
const notices = ['LICENSE', 'docs/notices.md', join(built, 'licences.txt')]
  .map((path) => readFileSync(path, 'utf8'))
  .concat(packageLicences)
  .join('\n');
writeFileSync(join(site, 'notices.txt'), notices);
writeFileSync(
  join(site, 'gridwalk.html'),
  html([
    `<script id="code-script" ${inert}>${codeEditor}</script>`,
    ...programs.flatMap(({ name, script, wasm }) => [
      `<script id="${name}-wasm" ${inert}>${wasm.toString('base64')}</script>`,
      `<script id="${name}-script"${name === 'page' ? '' : ` ${inert}`}>${script}</script>`,
    ]),
    `<script id="notices" ${inert}>${notices}</script>`,
  ]),
);
writeFileSync(
  join(site, 'index.html'),
  html([
    `<script id="code-script" ${inert} data-address="${emit('code', 'js', codeEditor)}"></script>`,
    ...programs.flatMap(({ name, script, wasm }) => {
      const address = emit(name, 'js', script);
      return [
        `<script id="${name}-wasm" ${inert} data-address="${emit(name, 'wasm', wasm)}"></script>`,
        `<script id="${name}-script" data-address="${address}" ${name === 'page' ? `src="${address}"` : inert}></script>`,
      ];
    }),
  ]),
);
