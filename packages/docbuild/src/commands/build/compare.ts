import path from 'node:path';
import { displayPath, type Diagnostic } from '../../support/errors/diagnostic';
import * as fs from '../../support/inputs/fs';
import { contentOf, type Output } from '../../support/output/output';
import { statOf } from '../../support/paths';
import { invalidOption } from '../../support/shape';

const PAGE = /\.[sx]?html?$/i;
/** xsltproc makes these anew in each run, and ours start with a colon, so nobody links to them. */
const GENERATED = /^((ftn\.)?id[mp]?\d+$|:)/;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** The pages of an old site, and the anchors in them, that lead nowhere in the new output. */
export function findLostAddresses(oldSite: string, output: Output): Diagnostic[] {
  const lost: Diagnostic[] = [];
  for (const name of pagesIn(oldSite)) {
    const file = path.join(oldSite, name);
    const page = pageAt(name, output);
    if (page === undefined) {
      lost.push({ file, line: 1, rule: 'lost-address', message: `the new site has no ${name}` });
      continue;
    }
    const kept = anchorsIn(page);
    for (const [anchor, line] of anchorsIn(decodePage(fs.readFileSync(file)))) {
      if (kept.has(anchor) || GENERATED.test(anchor)) continue;
      const message = `the new site has no ${name}#${anchor}`;
      lost.push({ file, line, rule: 'lost-anchor', message });
    }
  }
  return lost;
}

/** Refuses a comparison that could find nothing. */
export function checkOldSite(oldSite: string, format: string): void {
  if (!/^html(-single)?$/.test(format))
    throw invalidOption('compareWith', `only HTML can be compared with an old site, not ${format}`);
  if (pagesIn(oldSite).length === 0)
    throw invalidOption('compareWith', `${displayPath(oldSite)} is not a folder with HTML pages`);
}

function pagesIn(dir: string): string[] {
  if (!statOf(dir)?.isDirectory()) return [];
  return fs
    .readdirSync(dir, { withFileTypes: true })
    .flatMap((entry) => {
      const { name } = entry;
      if (name.startsWith('.')) return [];
      if (entry.isDirectory())
        return pagesIn(path.join(dir, name)).map((each) => `${name}/${each}`);
      return PAGE.test(name) && statOf(path.join(dir, name))?.isFile() ? [name] : [];
    })
    .sort();
}

/** The page that a reader ends up on. A forwarding page never leads to another. */
function pageAt(name: string, output: Output): string | undefined {
  const read = (each: string): string | undefined => {
    const file = output.files.get(each);
    return file === undefined ? undefined : Buffer.from(contentOf(file)).toString();
  };
  const page = read(name);
  const target = page && /<meta http-equiv="refresh" content="0; url=([^"]+)"/.exec(page)?.[1];
  if (!target) return page;
  return read(path.posix.join(path.posix.dirname(name), unescape(target).replace(/#.*/, '')));
}

// docbook-xsl writes ISO-8859-1 unless it is told otherwise.
function decodePage(bytes: Buffer): string {
  const text = bytes.toString();
  return text.includes('\ufffd') ? bytes.toString('latin1') : text;
}

/** Each anchor of a page, with its line. */
function anchorsIn(html: string): Map<string, number> {
  const anchors = new Map<string, number>();
  let line = 1;
  for (const [token, tag] of html.matchAll(/\n|<!--[^]*?-->|<([a-z][\w:]*)\s[^<>]*>/gi)) {
    const attributes = tag ? token.matchAll(/\s([\w:-]+)\s*=\s*("[^"]*"|'[^']*'|[^\s>]+)/g) : [];
    for (const [, name = '', value = ''] of attributes) {
      const isAnchor = /^(id$|a name$)/i.test(name) || /^a name$/i.test(`${tag} ${name}`);
      const anchor = isAnchor && unescape(value.replace(/^["']|["']$/g, ''));
      if (anchor && !anchors.has(anchor)) anchors.set(anchor, line);
    }
    line += token.split('\n').length - 1;
  }
  return anchors;
}

function unescape(value: string): string {
  return value.replace(
    /&(?:#(\d{1,6}|x[\da-f]{1,5})|(amp|lt|gt|quot|apos));/gi,
    (all, code, name) =>
      code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name as string] ?? all),
  );
}
