import { DocbuildError } from '../errors/docbuild-error';
import { Locator } from '../load/locator';
import { isWithin } from '../project/paths';
import type { Language, Project } from '../project/types';
import { attribute, isElement, type SourceElement } from '../source/nodes';
import { readSource, readText, type Source } from '../source/source';
import { BLOCKS } from '../source/vocabulary';
import { isBlank } from '../source/whitespace';
import { listFiles } from './files';

export interface Include {
  source: Source;
  element: SourceElement;
}

/** One language of a manual, for the rules that look beyond a file. Files are read on demand. */
export class Workspace {
  readonly splitDepth: number;
  private readonly locator: Locator;
  private readonly opened = new Map<string, Source | DocbuildError>();
  private includers?: Map<string, Include>;
  private paths?: string[];

  constructor(
    readonly project: Project,
    readonly language: Language,
    readonly indentSize: number,
    readonly signal?: AbortSignal,
  ) {
    this.locator = new Locator(project, language);
    this.splitDepth = project.config.splitDepth ?? 1;
  }

  /** A file, or why it cannot be read. */
  open(file: string): Source | DocbuildError {
    let source = this.opened.get(file);
    if (!source) {
      source = attempt(() => readSource(file, this.project.limits));
      this.opened.set(file, source);
    }
    return source;
  }

  /** Takes note of a file's new content. */
  replace(source: Source): void {
    this.opened.set(source.path, source);
    this.includers = undefined;
  }

  /** The language's DocBook files, without the XML that only serves as an example. */
  files(): string[] {
    const all = (this.paths ??= listFiles(this.project, this.language));
    const quoted = new Set(this.sourcesOf(all).flatMap((source) => this.quotedBy(source)));
    return all.filter((file) => {
      const source = this.open(file);
      return !quoted.has(file) && (source instanceof DocbuildError || isDocBook(source));
    });
  }

  /** The language's files, and then those that it falls back to. */
  withFallbacks(): Source[] {
    const { project, language } = this;
    const borrowed = language.dir === project.source.dir ? [] : listFiles(project, project.source);
    return this.sourcesOf([...this.files(), ...borrowed]);
  }

  isTranslated(source: Source): boolean {
    const { dir } = this.language;
    return dir !== this.project.source.dir && isWithin(dir, source.path) && !this.isMaster(source);
  }

  isMaster({ path: file, markup }: Source): boolean {
    const root = markup.nodes.find(isElement)?.name;
    return file === this.locator.master() || root === 'book' || root === 'set';
  }

  included(source: Source, include: SourceElement): Source | undefined {
    return this.sourcesOf(this.locate(attribute(include, 'href'), source.path))[0];
  }

  includerOf({ path: file }: Source): Include | undefined {
    this.includers ??= new Map(
      this.withFallbacks()
        .reverse()
        .flatMap((source) =>
          source.markup.elements
            .filter(({ name }) => name === 'include')
            .flatMap((element) =>
              this.locate(attribute(element, 'href'), source.path).map(
                (target) => [target, { source, element }] as const,
              ),
            ),
        ),
    );
    return this.includers.get(file);
  }

  readIncluded(href: string, from: string): string | null {
    const [file] = this.locate(href, from);
    const read = file === undefined ? null : attempt(() => readText(file, this.project.limits));
    return read && !(read instanceof DocbuildError) ? read.text.replace(/\r\n?/g, '\n') : null;
  }

  /** The files whose text a source shows as it is. */
  private quotedBy({ path: file, markup }: Source): string[] {
    return markup.elements.flatMap((element) => {
      if (element.attributes.length === 0) return [];
      const isText = element.name === 'include' && attribute(element, 'parse')?.startsWith('text');
      const reference = attribute(element, isText ? 'href' : 'fileref');
      return this.locate(reference, file);
    });
  }

  private locate(reference: string | undefined, from: string): string[] {
    const located = reference ? this.locator.find(reference, from) : null;
    return located?.status === 'found' ? [located.file] : [];
  }

  private sourcesOf(files: readonly string[]): Source[] {
    return files
      .map((file) => this.open(file))
      .filter((source): source is Source => !(source instanceof DocbuildError));
  }
}

function attempt<Result>(read: () => Result): Result | DocbuildError {
  try {
    return read();
  } catch (error) {
    if (error instanceof DocbuildError) return error;
    throw error;
  }
}

// An entity's file may hold a few words of a sentence, to which no header or line end can be added.
function isDocBook({ text, markup: { nodes, fault } }: Source): boolean {
  const root = nodes.find(isElement);
  if (fault) return root === undefined || BLOCKS.has(root.name);
  if (!root) return nodes.some(({ type }) => type === 'declaration');
  return nodes.every((node) =>
    isElement(node)
      ? BLOCKS.has(node.name)
      : node.type !== 'text' || isBlank(text, node.start, node.end),
  );
}
