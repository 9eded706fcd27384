// The page's own program comes packed with xz, which is a fifth smaller than a server's gzip.
import { XzReadableStream } from 'xz-decompress';

/**
 * It unpacks what has arrived while the rest is on its way.
 * @param {Response} response
 */
export function unpacked(response) {
  return response.body ? new Response(new XzReadableStream(response.body)) : response;
}
