import path from 'node:path';
import { didYouMean } from '../support/wording';
import { idOf } from '../xml/elements';
import type { XmlElement } from '../xml/types';
import { findLayout, layoutOfMaster } from './layout';
import type { Language, Project } from './types';

const OLINK_ROLE = 'http://docbook.org/xlink/role/olink';

/** A link to an id in a book, which may be another. Without a `book` it is to this one. */
export interface Olink {
  book?: string;
  id?: string;
}

/** Where an element leads, if it is an olink in the manner of DocBook 4 or 5. */
export function olinkOf({ name, attributes }: XmlElement): Olink | undefined {
  const [book, id] =
    attributes['xlink:role'] === OLINK_ROLE
      ? (attributes['xlink:href'] ?? '').split('#')
      : name === 'olink'
        ? [attributes.targetdoc ?? attributes.targetdocent ?? '', attributes.targetptr]
        : [];
  if (book === undefined) return undefined;
  return { book: book.trim() || undefined, id: id?.trim() || undefined };
}

/** The books of a config, each read when it is first linked to. */
export class Books<Book extends { root: XmlElement }> {
  readonly #project: Project;
  readonly #read: (name: string) => Book;
  readonly #loaded = new Map<string, Book>();
  readonly #others: string[];
  /** This book's name, which for a named master is not the project's. */
  readonly #own?: string;

  constructor(
    project: Project,
    language: Language,
    load: (project: Project, language: Language) => Book,
  ) {
    const { config, master, root, source, baseDir } = project;
    const masters = new Map(Object.entries(config.books ?? {}));
    const dirOf = (name: string): string | undefined => {
      const tail = path.sep + path.normalize(masters.get(name) ?? '');
      return master.endsWith(tail) ? master.slice(0, -tail.length) : undefined;
    };
    const own = [project.book, ...masters.keys()].find(dirOf);
    const dir = own && dirOf(own);
    this.#project = project;
    this.#own = own;
    this.#others = [...masters.keys()].filter((name) => name !== own);
    this.#read = (book) => {
      const layout = dir
        ? layoutOfMaster(
            path.resolve(dir, masters.get(book) ?? ''),
            source.dir === root ? undefined : root,
            config,
          )
        : findLayout(config.root && path.resolve(baseDir, config.root), baseDir, book, config);
      const same = layout.languages.find(({ code }) => code === language.code);
      return load({ ...project, ...layout, book }, same ?? layout.source);
    };
  }

  /** True for this book's name in the config, or its master's without the extension. */
  isOwn(name: string): boolean {
    if (this.#others.includes(name)) return false;
    return name === this.#own || name === path.basename(this.#project.master).split('.')[0];
  }

  /** True for the name of another book of the config. */
  isOther(name: string): boolean {
    return this.#others.includes(name);
  }

  /** Another book, by its name in the config or the id of its root, or why there is none. */
  find(name: string): Book | string {
    const others = this.#others;
    const found = others.includes(name)
      ? name
      : others.find((other) => idOf(this.#get(other).root) === name);
    if (found) return this.#get(found);
    return `"${name}" is none of the config's books${didYouMean(name, others)}`;
  }

  #get(name: string): Book {
    const book = this.#loaded.get(name) ?? this.#read(name);
    this.#loaded.set(name, book);
    return book;
  }
}
