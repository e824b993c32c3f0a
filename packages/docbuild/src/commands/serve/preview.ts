import type { IncomingMessage, ServerResponse } from 'node:http';
import { isIP } from 'node:net';
import path from 'node:path';
import { contentOf, type Output, type OutputFile } from '../../support/output/output';
import { text } from '../../writers/html/markup';

const EVENTS = '/.zf/events';

const TYPES = new Map(
  Object.entries({
    '.html': 'text/html; charset=utf-8',
    '.css': 'text/css; charset=utf-8',
    '.js': 'text/javascript; charset=utf-8',
    '.json': 'application/json',
    '.svg': 'image/svg+xml',
    '.jpg': 'image/jpeg',
    '.ico': 'image/x-icon',
    ...Object.fromEntries(
      'png jpeg gif webp avif bmp'.split(' ').map((type) => [`.${type}`, `image/${type}`]),
    ),
  }),
);

// A browser allows a server few connections, so only the tab in view holds one.
const reloader = (build: string): string => `<script>{
let events;
const follow = () => {
  events?.close();
  if (document.hidden) return;
  events = new EventSource('${EVENTS}');
  events.onmessage = ({ data }) => data === '${build}' || location.reload();
};
document.addEventListener('visibilitychange', follow);
follow();
}</script>`;

const FAILURE_STYLE =
  'position:fixed;inset:auto 0 0;z-index:99;margin:0;padding:1rem 1.5rem;white-space:pre-wrap;' +
  'font:14px/1.5 monospace;background:#8f1d1d;color:#fff';

/** The built files in memory, and the browsers that show them. */
export class Preview {
  private readonly outputs = new Map<string, Output>();
  private readonly listeners = new Set<ServerResponse>();
  private build = '';
  private failure?: string;

  constructor(private readonly host: string) {}

  set(folder: string, output: Output): void {
    this.outputs.set(folder && `${folder}/`, output);
  }

  /** Has every open page load again, after a build or its failure. */
  announce(failure?: string): void {
    this.build = `${Date.now()}-${performance.now()}`;
    this.failure = failure;
    for (const listener of this.listeners) listener.write(`data: ${this.build}\n\n`);
  }

  respond(request: IncomingMessage, response: ServerResponse): void {
    response.setHeader('Cache-Control', 'no-store');
    response.setHeader('X-Content-Type-Options', 'nosniff');
    const pathname = request.url!.replace(/\?.*/, '');
    if (!this.isOurName(request.headers.host)) response.writeHead(403).end('Unknown host name\n');
    else if (request.method !== 'GET' && request.method !== 'HEAD')
      response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    else if (pathname === EVENTS) {
      response
        .writeHead(200, { 'Content-Type': 'text/event-stream' })
        .write(`data: ${this.build}\n\n`);
      this.listeners.add(response.on('close', () => this.listeners.delete(response)));
    } else this.send(pathname.slice(1).replace(/(^|\/)$/, '$1index.html'), response);
  }

  private send(name: string, response: ServerResponse): void {
    const content = this.read(name);
    const type = content === undefined ? '.html' : path.posix.extname(name);
    response.statusCode = content !== undefined ? 200 : this.outputs.size > 0 ? 404 : 503;
    response.setHeader('Content-Type', TYPES.get(type) ?? 'application/octet-stream');
    if (type !== '.html') return void response.end(content);
    const page =
      content ??
      '<!doctype html><title>Not found</title><p>There is no such page. <a href="/">Start</a>';
    const failure = this.failure
      ? `<pre role="alert" dir="ltr" style="${FAILURE_STYLE}">${text(this.failure)}</pre>`
      : '';
    response.end(Buffer.from(page).toString() + failure + reloader(this.build));
  }

  private read(encoded: string): string | Uint8Array | undefined {
    try {
      const file = this.find(decodeURIComponent(encoded));
      return file && contentOf(file);
    } catch {
      // The URL is malformed, or an image has gone since the build.
      return undefined;
    }
  }

  private find(name: string): OutputFile | undefined {
    for (const [folder, { files }] of this.outputs) {
      const file = name.startsWith(folder) ? files.get(name.slice(folder.length)) : undefined;
      if (file !== undefined) return file;
    }
    return undefined;
  }

  // Another site could point a name of its own at this machine, and so read the manual.
  private isOurName(header = ''): boolean {
    const name = header
      .replace(/:\d+$/, '')
      .replace(/^\[|\]$/g, '')
      .toLowerCase();
    const isPrivate = /^(127\.|::1$|localhost$)/.test(this.host);
    return !isPrivate || isIP(name) !== 0 || /(^|\.)localhost$/.test(name);
  }
}
