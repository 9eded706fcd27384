// The one-file page holds the manual, and shows that instead of itself at "#manual/PAGE/ANCHOR".
// A document of its own would not do: one made by a file may not follow links.

const prefix = '#manual/';
const wantsManual = () => location.hash.startsWith(prefix);
const heldPages = () => document.getElementById('manual')?.textContent;

/** @param {string} page Such as "proof.html#the-rule". */
const fragmentFor = (page) => prefix + page.replace('#', '/');

/** @param {string} page */
export const addressInManual = (page) => (heldPages() ? fragmentFor(page) : `manual/${page}`);

/** @type {(name: string, html: string) => HTMLElement} */
function withOwnLinks(name, html) {
  const page = new DOMParser().parseFromString(html, 'text/html').documentElement;
  for (const link of page.querySelectorAll('a')) {
    const target = link.getAttribute('href') ?? '';
    if (target.startsWith('../index.html')) link.href = `#${target.split('#')[1] ?? ''}`;
    else if (target.startsWith('#')) link.href = fragmentFor(name + target);
    else if (/^[\w-]+\.html/.test(target)) link.href = fragmentFor(target);
  }
  return page;
}

/** True if the address asks for the manual, which then takes the document over. */
export function showsManual() {
  const held = heldPages();
  if (!held) return false;
  const isManual = wantsManual();
  window.addEventListener('hashchange', (event) => {
    if (wantsManual() === isManual) return;
    event.stopImmediatePropagation();
    location.reload();
  });
  if (!isManual) return false;

  /** @type {Map<string, string>} */
  const pages = new Map(JSON.parse(held));
  let shown = '';
  const show = () => {
    const [wanted, anchor] = location.hash.slice(prefix.length).split('/');
    const name = pages.has(wanted) ? wanted : 'index.html';
    if (name !== shown) document.documentElement.replaceWith(withOwnLinks(name, pages.get(name) ?? ''));
    shown = name;
    const heading = anchor && document.getElementById(anchor);
    if (heading) heading.scrollIntoView();
    else scrollTo(0, 0);
  };
  window.addEventListener('DOMContentLoaded', show);
  window.addEventListener('hashchange', show);
  return true;
}
