import path from 'node:path';
import { ignoring, leftOutByProfile } from '../project/files';
import { loadDocument } from '../project/load/load';
import type { Language, Project } from '../project/types';
import { Content } from './content';
import { listSources, readSource } from './files';
import { Histories } from './git/history';
import { hashDigits, type TrackedFile } from './revisions';
import { readTags } from './tags';

/** A file's name in the source language and in a translation. One may lack it. */
export interface Pair {
  source?: string;
  translation?: string;
}

/** A project's files in every language, each read once. Git is run only when a history is needed. */
export class Sources {
  readonly histories = new Histories();
  readonly #project: Project;
  readonly #ignored: string[];
  readonly #files = new Map<string, TrackedFile>();
  #isLeftOut?: (file: string) => boolean;
  #book?: ReadonlyMap<string, unknown>;

  static async using<T>(project: Project, work: (sources: Sources) => Promise<T>): Promise<T> {
    const sources = new Sources(project);
    try {
      return await work(sources);
    } finally {
      await sources.histories.close();
    }
  }

  private constructor(project: Project) {
    this.#project = project;
    this.#ignored = project.config.status?.ignore ?? [];
  }

  names(language: Language): string[] {
    const isIgnored = ignoring(this.#ignored, language);
    return listSources(this.#project, language).filter(
      (name) => !isIgnored(path.join(language.dir, name)),
    );
  }

  /** As `names`, less the files that belong to the project's other books, or only to other variants. */
  namesInBook(language: Language): string[] {
    const { source, config } = this.#project;
    const isLeftOut = (this.#isLeftOut ??= leftOutByProfile(this.#project, source));
    const names = this.names(language).filter((name) => !isLeftOut(path.join(source.dir, name)));
    if (Object.keys(config.books ?? {}).length < 2) return names;
    this.#book ??= loadDocument(this.#project, source, { tolerant: true, profile: {} }).files;
    const originals = new Set(this.names(source));
    return names.filter(
      (name) => this.#book!.has(path.join(source.dir, name)) || !originals.has(name),
    );
  }

  file(language: Language, name: string): TrackedFile {
    const absolute = path.join(language.dir, name);
    let file = this.#files.get(absolute);
    if (!file) {
      const content = new Content(readSource(absolute, this.#project));
      file = { name, content, history: () => this.histories.of(language.dir) };
      this.#files.set(absolute, file);
    }
    return file;
  }

  /** Matches a translation's files with the source's, by name or else by a former name. */
  async pairs(language: Language): Promise<Pair[]> {
    const { source, master } = this.#project;
    const untranslated = new Set(this.namesInBook(source));
    const pairs: Pair[] = this.namesInBook(language).map((name) => ({
      source: untranslated.delete(name) ? name : undefined,
      translation: name,
    }));
    const orphans = pairs.filter((pair) => pair.source === undefined);
    const renamed = orphans.length > 0 ? await this.#newNames(untranslated) : undefined;
    for (const orphan of orphans) {
      const tag = readTags(this.file(language, orphan.translation!).content.text).revision;
      const name = renamed?.get(orphan.translation!) ?? this.#withHash(tag, untranslated);
      if (name && untranslated.delete(name)) orphan.source = name;
    }
    // One master serves all languages, so nobody is asked to translate it.
    const missing = [...untranslated].filter((name) => path.join(source.dir, name) !== master);
    return [...pairs, ...missing.map((name) => ({ source: name }))];
  }

  async #newNames(names: Set<string>): Promise<Map<string, string>> {
    const history = await this.histories.of(this.#project.source.dir);
    if (typeof history === 'string') return new Map();
    return new Map(
      [...names].flatMap((name) => history.formerNames(name).map((former) => [former, name])),
    );
  }

  #withHash(tag: string | undefined, names: Set<string>): string | undefined {
    const digits = hashDigits(tag ?? '');
    if (!digits) return undefined;
    return [...names].find((name) =>
      this.file(this.#project.source, name).content.fingerprint.startsWith(digits),
    );
  }
}
