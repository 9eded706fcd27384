// Makes the site's manual: a page for README.md and for each file of docs/. A page has no script
// and loads nothing, so it works from file: too.
// Usage: node build_manual.mjs MANUAL_FOLDER VERSION, from the top of the source tree
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { escaped, pageAddress, pageName, renderDocument } from './manual_markdown.mjs';

const [folder, version] = process.argv.slice(2);

/**
 * The navigation, in reading order: by group, each page and its label. A page that is not named
 * here comes last, under its title.
 * @type {Record<string, Record<string, string>>}
 */
const groups = {
  'Learn and use': {
    index: 'Overview', page: 'The page', algorithm: 'The algorithm', strategies: 'Strategies',
    'own-strategy': 'Your own strategy', maps: 'Maps', robot: 'Driving a robot',
  },
  'Why it is true': {
    proof: 'The proof for hexagons', 'proof-triangles': 'The proof for triangles', 'proof-squares': 'The proof for squares',
    adversaries: 'Adversaries', 'lower-bounds': 'Lower bounds', claims: 'The paper’s claims', optimum: 'The optimum', experiments: 'Experiments',
  },
  Reference: { command: 'The command', formats: 'Formats', library: 'The library', hosting: 'Hosting', performance: 'Performance' },
  'The project': {
    building: 'Building and testing', architecture: 'Architecture', 'script-engine': 'The script engine', notices: 'Third-party notices',
  },
};

const order = Object.values(groups).flatMap(Object.keys);
const pages = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)]
  .flatMap((path) => {
    const file = pageName(path);
    if (!file) return [];
    const name = file.replace(/\.html$/, '');
    const { html, headings } = renderDocument(path);
    const title = headings[0]?.text ?? name;
    const group = Object.keys(groups).find((key) => name in groups[key]) ?? 'More';
    return { file, html, headings, title, group, label: groups[group]?.[name] ?? title, rank: group in groups ? order.indexOf(name) : order.length };
  })
  .sort((one, other) => one.rank - other.rank);

/** @typedef {(typeof pages)[number]} Page */

/** @param {Page} current */
function navigation(current) {
  const sections = current.headings
    .filter((heading) => heading.depth === 2)
    .map(({ id, text }) => `<li><a href="#${id}">${escaped(text)}</a></li>`);
  /** @param {Page} page */
  const item = (page) =>
    page === current
      ? `<li><a href="${page.file}" aria-current="page">${escaped(page.label)}</a><ul>${sections.join('')}</ul></li>`
      : `<li><a href="${page.file}">${escaped(page.label)}</a></li>`;
  return [...new Set(pages.map((page) => page.group))]
    .map((group) => `<p>${group}</p><ul>${pages.filter((page) => page.group === group).map(item).join('')}</ul>`)
    .join('');
}

/** @type {(page: Page | undefined, relation: string, word: string) => string} */
const neighbour = (page, relation, word) =>
  page ? `<a rel="${relation}" href="${page.file}"><small>${word}</small>${escaped(page.label)}</a>` : '';

const style = readFileSync(new URL('manual.css', import.meta.url), 'utf8').replace(/\/\*.*?\*\//gs, '').replace(/\s+/g, ' ');
const icon = readFileSync('web/index.html', 'utf8').match(/rel="icon"\s+href="([^"]*)"/)?.[1];

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
for (const [index, page] of pages.entries()) {
  writeFileSync(
    join(folder, page.file),
    `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${index === 0 ? '' : `${escaped(page.title)} · `}Gridwalk manual</title>
<link rel="icon" href="${icon}">
<style>${style}</style>
</head>
<body>
<a class="skip" href="#page-text">Skip to the text</a>
<header>
<a class="home" href="index.html"><img src="${icon}" alt="">Gridwalk <span>manual</span></a>
<a class="button" href="${pageAddress}">Open Gridwalk</a>
</header>
<details><summary>Contents</summary><nav aria-label="Contents">${navigation(page)}</nav></details>
<nav class="side" aria-label="Contents">${navigation(page)}</nav>
<main id="page-text">
${page.html}<footer>${neighbour(pages[index - 1], 'prev', 'Previous')}${neighbour(pages[index + 1], 'next', 'Next')}
<p>Gridwalk ${escaped(version)}</p></footer>
</main>
</body>
</html>
`,
  );
}
