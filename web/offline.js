// The one-file page: saving it, whether this is the site or that page itself.
import { saveFile } from './files.js';

const oneFileName = 'gridwalk.html';
const isOneFile = () => !document.getElementById('page-script')?.dataset.address;

/** The one-file page as it arrived. A file cannot fetch itself. @type {HTMLElement | undefined} */
let untouched;

/** Call it before anything changes the document. False if the site hands over to the one-file page. */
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
