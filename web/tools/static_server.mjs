import { readFile, readdir } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename, dirname, extname, join } from 'node:path';

/** @type {Record<string, string>} */
const types = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.wasm': 'application/wasm',
  '.txt': 'text/plain; charset=utf-8',
};

/** All that the site needs, as docs/page.md gives it. Serving under it keeps that true. */
export const contentSecurityPolicy = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "connect-src 'self'",
  "style-src 'unsafe-inline'",
  'img-src data: blob:',
].join('; ');

/**
 * Serves the files directly in `folder` and in its manual/, and nothing else, under the path `prefix`.
 * @param {string} folder
 * @param {string} [prefix]
 */
export function staticServer(folder, prefix = '/') {
  return createServer(async (request, response) => {
    const path = (request.url ?? '').split('?')[0];
    const name = path.slice(prefix.length).replace(/^(manual\/)?$/, '$1index.html');
    try {
      const isInSite = path.startsWith(prefix) && /^(manual\/)?[^/]+$/.test(name);
      if (!isInSite || !(await readdir(join(folder, dirname(name)))).includes(basename(name))) throw new Error('not found');
      const content = await readFile(join(folder, name));
      const isHashed = /-[0-9a-f]{10}\./.test(name);
      response.writeHead(200, {
        'Content-Type': types[extname(name)] ?? 'application/octet-stream',
        'Cache-Control': isHashed ? 'max-age=31536000, immutable' : 'no-cache',
        // The single file is made of inline scripts, and is meant for where there is no server.
        ...(name === 'gridwalk.html' ? {} : { 'Content-Security-Policy': contentSecurityPolicy }),
      });
      response.end(content);
    } catch {
      response.writeHead(404).end('Not found\n');
    }
  });
}
