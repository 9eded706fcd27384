// The manual and the one-file page, whether this is the site or that page itself.
import { baseAddress } from './address.js';
import { saveFile } from './files.js';

const oneFileName = 'gridwalk.html';
const isOneFile = () => !document.getElementById('page-script')?.dataset.address;

/** The one-file page as it arrived. A file cannot fetch itself. @type {HTMLElement | undefined} */
let untouched;
let manualAddress = '';

/** Call it before anything changes the document. False if another page is taking over. */
export function arrive() {
  if (isOneFile()) {
    untouched = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));
  } else if (location.protocol === 'file:') {
    // Opened from a folder, the site could not fetch its programs.
    location.replace(oneFileName + location.hash);
    return false;
  }
  return true;
}

export async function saveOneFilePage() {
  const response = untouched ? new Response(`<!doctype html>\n${untouched.outerHTML}`) : await fetch(oneFileName);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  await saveFile(oneFileName, new Uint8Array(await response.arrayBuffer()));
}

/**
 * The one-file page holds the manual as one document; see tools/one_file_manual.mjs.
 * @param {string} page Such as "proof.html#the-ledger".
 */
export function addressInManual(page) {
  const held = document.getElementById('manual')?.textContent;
  if (!held) return `manual/${page}`;
  const own = baseAddress().replaceAll('"', '%22');
  manualAddress ||= URL.createObjectURL(
    new Blob([JSON.parse(held).replaceAll('href="../index.html', () => `href="${own}`)], { type: 'text/html;charset=utf-8' }),
  );
  return `${manualAddress}#${page.replace('#', '/')}`;
}
