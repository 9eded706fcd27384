// Turns one Markdown file into the body of a page of the manual. The same text must also read well
// on GitHub, so anchors are GitHub's, and all that is added here follows from plain Markdown.
import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { Lexer, Marked, Renderer } from 'marked';

/** @typedef {import('marked').Tokens.Image} Image */
/** @typedef {{id: string, text: string, depth: number}} Heading */

/** Gridwalk's page, as seen from the manual. */
export const pageAddress = '../index.html';
/** A whole fragment that the page opens, as opposed to a sketch of one. */
const wholeFragment = /^#(lesson=\w+|v=1&(\S+&)?p=\d+x[0-9A-Za-z]+)$/;
/** In characters: a table with a longer row is hard to read on a phone. */
const widestRow = 90;
/** tests/figures/draw.mjs writes this: by a polygon's text, its link. */
const polygonLinksFile = 'docs/figures/polygon-links.json';
/** @type {Record<string, string>} */
const polygonLinks = existsSync(polygonLinksFile) ? JSON.parse(readFileSync(polygonLinksFile, 'utf8')) : {};

/** @param {string} text */
export const escaped = (text) => text.replace(/[&<>"]/g, (sign) => (sign === '&' ? '&amp;' : `&#${sign.charCodeAt(0)};`));

/** @param {string} html */
const textOf = (html) =>
  html
    .replace(/<[^>]*>/g, '')
    .replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(Number(code)))
    .replaceAll('&quot;', '"').replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');

/**
 * The name in manual/ of README.md or of a file of docs/. Other files have none.
 * @param {string} path
 */
export const pageName = (path) => (path === 'README.md' ? 'index.html' : path.match(/^docs\/([^/]+)\.md$/)?.[1].concat('.html'));

/** @type {(fragment: string, content: string, kind?: string) => string} */
const openInPage = (fragment, content, kind = 'opens') =>
  `<a class="${kind}" href="${pageAddress}${escaped(fragment)}" title="Open in Gridwalk">${content}</a>`;

/** @type {(type: string, content: string | Buffer, alt: string) => string} */
const inlineImage = (type, content, alt) =>
  `<img src="data:image/${type};base64,${Buffer.from(content).toString('base64')}" alt="${escaped(alt)}">`;

/**
 * A picture's panels, each a link if it shows a polygon. Pictures are inlined, so that each page
 * is whole by itself and needs no wider Content-Security-Policy than the site's.
 * @param {string} path
 * @param {Image} image
 */
function panelsOf(path, { text, title }) {
  if (!existsSync(path)) {
    console.warn(`The manual lacks the picture ${path}.`);
    return `<img src="${escaped(path)}" alt="${escaped(text)}">`;
  }
  /** @type {(fragment: string | undefined, content: string) => string} */
  const panel = (fragment, content) => (fragment ? openInPage(fragment, content, 'panel') : `<span class="panel">${content}</span>`);
  const titleLink = title?.startsWith('#') ? textOf(title) : undefined;
  if (!path.endsWith('.svg')) return panel(titleLink, inlineImage(posix.extname(path).slice(1), readFileSync(path), text));

  // tests/figures/panels.cpp writes a group for each panel. Apart, they can wrap on a phone.
  const svg = readFileSync(path, 'utf8');
  const groups = [...svg.matchAll(/<g data-link="([^"]*)">\n<svg x="\S+" y="\S+"(.*?<\/svg>)\n<text[^>]*>([^<]*)<\/text>/gs)];
  if (groups.length === 0) {
    return panel(titleLink ?? textOf(svg.match(/data-link="([^"]*)"/)?.[1] ?? ''), inlineImage('svg+xml', svg, text));
  }
  return groups
    .map(([, link, picture, caption]) => {
      const image = inlineImage('svg+xml', `<svg xmlns="http://www.w3.org/2000/svg"${picture}`, caption ? '' : text);
      return panel(textOf(link), `${image}<span>${caption}</span>`);
    })
    .join('');
}

/**
 * @param {string} path From the top of the source tree.
 * @returns {{html: string, headings: Heading[]}}
 */
export function renderDocument(path) {
  /** @type {Heading[]} */
  const headings = [];
  let hasHint = false;
  /** @param {string} href */
  const resolved = (href) => posix.join(posix.dirname(path), href);

  /** @type {import('marked').RendererObject} */
  const renderer = {
    heading({ tokens, depth }) {
      const html = this.parser.parseInline(tokens);
      const text = textOf(html);
      const slug = text.toLowerCase().replace(/[^\p{L}\p{M}\p{Nd}_ -]/gu, '').replaceAll(' ', '-');
      let id = slug;
      for (let count = 1; headings.some((heading) => heading.id === id); count++) id = `${slug}-${count}`;
      headings.push({ id, text, depth });
      const anchor = depth > 1 ? `<a class="anchor" href="#${id}" aria-label="Link to this section">#</a>` : '';
      return `<h${depth} id="${id}">${html}${anchor}</h${depth}>\n`;
    },
    link({ href, tokens }) {
      const content = this.parser.parseInline(tokens);
      if (/^(#|\w+:)/.test(href)) return `<a href="${escaped(href)}">${content}</a>`;
      const [file, anchor] = resolved(href).split('#');
      const target = file === 'LICENSE' ? '../notices.txt' : pageName(file);
      if (!target && file.startsWith('docs/') && existsSync(file)) {
        const address = `data:application/octet-stream;base64,${readFileSync(file).toString('base64')}`;
        return `<a download="${escaped(posix.basename(file))}" href="${address}">${content}</a>`;
      }
      // The site has no copy of the source code to link to.
      if (!target) return `<span data-source="${escaped(file)}" title="${escaped(file)}">${content}</span>`;
      return `<a href="${target}${anchor ? `#${escaped(anchor)}` : ''}">${content}</a>`;
    },
    image: (image) => panelsOf(resolved(image.href), image),
    paragraph({ tokens }) {
      const images = /** @type {Image[]} */ (tokens.filter((token) => token.type === 'image'));
      if (images.length === 0 || tokens.some((token) => token.type !== 'image' && token.raw.trim())) return false;
      const caption = images.map((image) => this.parser.parseInline(Lexer.lexInline(image.text))).join(' ');
      const panels = this.parser.parseInline(images);
      const needsHint = !hasHint && panels.includes('<a ');
      hasHint ||= needsHint;
      const hint = needsHint ? ' <span class="hint">Click or tap a picture to open it in Gridwalk.</span>' : '';
      return `<figure><div>${panels}</div><figcaption>${caption}${hint}</figcaption></figure>\n`;
    },
    codespan: ({ text }) => wholeFragment.test(text) && openInPage(text, `<code>${escaped(text)}</code>`),
    code({ text }) {
      const link = Object.hasOwn(polygonLinks, text) ? openInPage(polygonLinks[text], 'Open in Gridwalk', 'button') : '';
      return `<div class="code"><pre tabindex="0"><code>${escaped(text)}</code></pre>${link}</div>\n`;
    },
    table(table) {
      // On a phone, each row of a wide table of words becomes a block, whose cells name their columns.
      const isWide = table.header.length > 2 && table.rows.some((row) => row.map((cell) => cell.text).join('').length > widestRow);
      const columns = table.header.map((cell) => escaped(textOf(this.parser.parseInline(cell.tokens))));
      let count = 0;
      const html = Renderer.prototype.table
        .call(this, table)
        .replace(/<td/g, (tag) => (isWide ? `${tag} data-column="${columns[count++ % columns.length]}"` : tag));
      return `<div class="table${isWide ? ' wide' : ''}" tabindex="0">${html}</div>\n`;
    },
  };
  return { html: new Marked({ renderer }).parse(readFileSync(path, 'utf8'), { async: false }), headings };
}
