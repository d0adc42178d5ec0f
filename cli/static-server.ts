import { readdirSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';

const MEDIA_TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.ico': 'image/x-icon',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.md': 'text/plain; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
  '.wav': 'audio/wav',
  '.webmanifest': 'application/manifest+json',
  '.woff2': 'font/woff2',
};

export function mediaTypeOf(path: string): string {
  return MEDIA_TYPES[extname(path)] ?? 'application/octet-stream';
}

/** Serves the files in `folder`. Requests are looked up in a list, so none can name another file. */
export function createStaticServer(folder: string): Server {
  let files = new Map<string, string>();
  // The page may be rebuilt while it is being served, so a path that is unknown renews the list.
  const find = (asked: string): string | undefined =>
    files.get(asked) ?? (files = listFiles(folder)).get(asked);
  return createServer((request, response) => {
    respond(find, request, response).catch(() => response.writeHead(404).end('Not found'));
  });
}

/** Each file's place on disk, by the path of its URL. */
function listFiles(folder: string): Map<string, string> {
  const files = new Map<string, string>();
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const path = join(folder, name);
    if (statSync(path).isFile()) files.set(`/${name.replaceAll(sep, '/')}`, path);
  }
  return files;
}

async function respond(
  find: (asked: string) => string | undefined,
  { method, url = '/' }: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (method !== 'GET' && method !== 'HEAD') {
    response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    return;
  }
  const asked = decodeURIComponent(url.split('?')[0]).replace(/\/$/, '/index.html');
  const path = find(asked);
  if (!path) throw new Error(`${url} is not part of the build.`);
  const contents = await readFile(path);
  response.writeHead(200, {
    'Content-Type': mediaTypeOf(path),
    'Content-Length': contents.length,
    'Cache-Control': 'no-cache',
    'X-Content-Type-Options': 'nosniff',
  });
  response.end(contents);
}
