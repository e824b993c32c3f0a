import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { build } from '../src/commands/build/build';
import { loadManual } from '../src/commands/build/load-manual';
import { loadDocument } from '../src/project/load/load';
import { languageOf, openProject } from '../src/project/open';
import { renderSections } from '../src/writers/html/content';
import { planPages } from '../src/writers/html/pages';

const top = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'zf-docbuild-test-')));
afterAll(() => fs.rmSync(top, { recursive: true, force: true }));

const XI = 'xmlns:xi="http://www.w3.org/2001/XInclude"';

export const include = (href, more = '') => `<xi:include ${XI} href="${href}" ${more}/>`;
export const book = (content, subset = '') =>
  `${subset && `<!DOCTYPE book [${subset}]>`}<book id="book" ${XI}><title>Guide</title>${content}</book>`;
export const chapter = (id, content) =>
  `<chapter id="${id}"><title>Title of ${id}</title>${content}</chapter>`;
export const section = (id, content) =>
  `<section id="${id}"><title>Title of ${id}</title>${content}</section>`;

/** A project in a temporary folder: its sources in `root`, with `out` beside them. */
export class Site {
  dir = fs.mkdtempSync(path.join(top, 'site-'));
  root = path.join(this.dir, 'src');
  out = path.join(this.dir, 'out');

  constructor(files = {}) {
    this.write(files);
  }

  path(name) {
    return path.join(this.root, name);
  }

  write(files) {
    for (const [name, content] of Object.entries<any>(files)) {
      fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), content);
    }
  }

  open(options = {}) {
    return openProject({ root: this.root, ...options });
  }

  load(language = undefined, { tolerant, strict, file, ...options }: any = {}) {
    const project = this.open(options);
    return loadDocument(project, languageOf(project, language), { tolerant, strict, file });
  }

  build(options = {}) {
    return build({ root: this.root, out: this.out, ...options });
  }

  read(name) {
    return fs.readFileSync(path.join(this.out, name), 'utf8');
  }

  /** The `<main>` of a built page. */
  main(name) {
    return /<main[^]*<\/main>/.exec(this.read(name))[0];
  }

  /** Every file of a folder, by name. */
  snapshot(dir = this.out) {
    const names = fs.readdirSync(dir, { recursive: true, encoding: 'utf8' }).sort();
    return Object.fromEntries(
      names
        .filter((name) => fs.statSync(path.join(dir, name)).isFile())
        .map((name) => [
          name.replaceAll(path.sep, '/'),
          fs.readFileSync(path.join(dir, name), 'latin1'),
        ]),
    );
  }
}

/** The model of one document, and all of it as uncoloured HTML. */
export function convert(xml, { files = {}, config = {}, language = 'en' } = {}) {
  const site = new Site({ [`${language}/manual.xml`]: xml, ...files });
  const project = site.open({ config });
  const { manual, problems } = loadManual(project, project.source, { date: new Date(1e12) });
  const plan = planPages(manual, 0);
  const html = plan.pages
    .map((page) => renderSections(page, { manual, plan, highlight: (node) => node.children }))
    .map(({ sections, footnotes }) => (sections + footnotes).replaceAll('>\n<', '><'))
    .join('');
  return { manual, problems, html, text: html.replace(/<[^>]*>/g, '').trim() };
}

/** The HTML of some blocks, without the article around them. */
export function blocks(xml, options = {}) {
  const { html } = convert(`<article id="a"><title>A</title>${xml}</article>`, options);
  return html
    .replace(/^.*?<\/h1>/, '')
    .replace('</section>', '')
    .trim()
    .replaceAll('index.html#', '#');
}

export function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}
