// Draws docs/figures/ again, with Gridwalk itself: node tests/figures/draw.mjs [NAME...]
// It needs the command, and for figures with letters or panels the target `figures`.
//
// A line of docs/figures/*.recipes is a figure's name and the arguments of `gridwalk convert`.
// The name `links` stands for polygon-links.json: a link for each polygon that the docs print.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));
const folder = join(root, 'docs/figures');
const built = join(root, 'build/native');
const names = process.argv.slice(2);
const isWanted = (name) => names.length === 0 || names.includes(name);
const filesIn = (path, ending) =>
  (existsSync(path) ? readdirSync(path) : []).filter((file) => file.endsWith(ending)).map((file) => join(path, file));

const convert = (form, words, input) =>
  execFileSync(join(built, 'gridwalk'), ['convert', ...words, '--to', form], { cwd: folder, encoding: 'utf8', input }).trim();

/** Adds the link, and paper for readers with a dark page. */
function drawRecipe(words) {
  const link = convert('link', words.filter((word) => word !== '--animate')).replaceAll('&', '&amp;');
  return convert('svg', words).replace(/<svg([^>]*viewBox="(\S+) (\S+) (\S+) ([^"]+)"[^>]*)>/, (_, attributes, x, y, width, height) =>
    `<svg${attributes} data-link="${link}">\n<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="#FFFFFF"/>`);
}

for (const file of filesIn(folder, '.recipes')) {
  for (const line of readFileSync(file, 'utf8').split('\n')) {
    const [name, ...words] = [...line.matchAll(/'([^']*)'|\S+/g)].map(([word, quoted]) => quoted ?? word);
    if (name && !name.startsWith('#') && isWanted(name)) writeFileSync(join(folder, `${name}.svg`), `${drawRecipe(words)}\n`);
  }
}

for (const program of filesIn(join(built, 'figures'), '_figures')) execFileSync(program, [folder, ...names], { stdio: 'inherit' });

if (isWanted('links')) {
  const links = {};
  for (const file of [join(root, 'README.md'), ...filesIn(join(root, 'docs'), '.md')]) {
    for (const [, polygon] of readFileSync(file, 'utf8').matchAll(/^```\w*\n(grid (?:hex|triangle|square)\n[.#S\n]+)\n```/gm)) {
      links[polygon] = convert('link', ['-'], polygon);
    }
  }
  writeFileSync(join(folder, 'polygon-links.json'), `${JSON.stringify(links, null, 2)}\n`);
}
