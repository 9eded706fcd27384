// Joins the manual's pages into one document, for the one-file page to hold. The fragment chooses
// the page: "proof.html#rule" becomes "#proof.html/rule". web/offline.js opens it.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/** A browser without :has() shows all pages, one after another. */
const style = `<style>
.one-page { display: contents }
.one-page > a:first-child { position: absolute; top: 0 }
body:has(:target) .one-page:not(:has(:target)) { display: none }
</style>`;

/** @type {(name: string, html: string) => string} */
function asSection(name, html) {
  const [, body] = /<body[^>]*>(.*)<\/body>/s.exec(html) ?? [];
  if (!body) throw new Error(`The manual's ${name} has no body.`);
  // Only tags are changed: an example in the text may well show an attribute.
  const renamed = body.replace(/<[^>]*>/g, (tag) =>
    tag
      .replace(/ id="/, ` id="${name}/`)
      .replace(/ href="#/, ` href="${name}#`)
      .replace(/ href="([\w-]+\.html)(?:#([^"]*))?"/, (_, page, anchor) => ` href="#${page}${anchor ? `/${anchor}` : ''}"`),
  );
  return `<div class="one-page"><a id="${name}"></a>${renamed}</div>`;
}

/** @param {string} folder */
export function joinedManual(folder) {
  /** @param {string} name */
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  const sections = readdirSync(folder)
    .filter((name) => name.endsWith('.html'))
    .map((name) => asSection(name, read(name)));
  const [head] = read('index.html').split('</head>');
  return `${head}${style}</head><body>${sections.join('\n')}</body></html>`;
}
