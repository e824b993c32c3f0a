import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { BlockCache } from '../../model/block-cache';
import { Highlighter } from '../../model/highlight/highlighter';
import { openProject } from '../../project/open';
import type { Project } from '../../project/types';
import { DocbuildError } from '../../support/errors/docbuild-error';
import { throwIfAborted } from '../../support/errors/wrap';
import { Output } from '../../support/output/output';
import { isWithin } from '../../support/paths';
import { PageCache } from '../../writers/html/page-cache';
import { planPages } from '../../writers/html/pages';
import { renderRedirect } from '../../writers/html/redirects';
import { writeHtml } from '../../writers/html/writer';
import type { WriteContext, Writer } from '../../writers/writer';
import { SourceCache } from '../../xml/source-cache';
import { builtBeside, neighbourOf, planEditions, type Edition, type Plan } from './editions';
import { loadManual, type LoadedManual } from './load-manual';
import { buildDate } from './options';
import type { BuildOptions, BuildOutput, BuildResult, Format } from './types';
import type { Version } from './versions';
import { Warnings } from './warnings';

const WRITERS: Record<Exclude<Format, 'html'>, () => Promise<Writer>> = {
  pdf: async () => (await import('../../writers/print/typst/writer')).writePdf,
  'pdf-fop': async () => (await import('../../writers/print/fo/writer')).writeFo,
  chm: async () => (await import('../../writers/chm/writer')).writeChm,
};

/** Where finished files go: to disk, or to a server's memory. */
export interface Destination {
  deliver(dir: string, output: Output): void | Promise<void>;
  /** Keeps the files that an outside tool was to work on, and gives their folder. */
  rescue?(dir: string, output: Output): Promise<string>;
}

/** What one run shares among its editions. */
interface Run {
  date: Date;
  warnings: Warnings;
  /** The page names of every edition that the switchers offer. */
  site: Map<Edition, ReadonlySet<string>>;
}

interface Caches {
  blocks: BlockCache;
  pages: PageCache;
}

/** Takes a manual from its sources to its files, and keeps what the next run can use again. */
export class Pipeline {
  /** As of the last run. */
  project?: Project;
  private readonly cache = new SourceCache();
  private readonly highlighter = new Highlighter();
  private readonly caches = new Map<string, Caches>();
  private readonly apiDocs = new Map<string | undefined, Map<string, Uint8Array>>();
  private readonly format: Format;

  constructor(
    private readonly options: BuildOptions,
    private readonly destination: Destination,
    /** False where there will be no second run, so that memory is freed as the first goes on. */
    private readonly repeats: boolean,
  ) {
    this.format = options.format ?? 'html';
  }

  async run(): Promise<BuildResult> {
    const project = (this.project = openProject(this.options));
    const buildAll = (versions: Version[]): Promise<BuildResult> =>
      this.buildPlan(planEditions(project, versions, this.options));
    if (!this.options.allVersions) return buildAll([{ project }]);
    return (await import('./versions')).withVersions(project, buildAll);
  }

  private async buildPlan({ dir, editions }: Plan): Promise<BuildResult> {
    const run: Run = {
      date: buildDate(),
      warnings: new Warnings(this.options.logger),
      site: new Map(),
    };
    const first = editions[0]!;
    if (editions.length > 1) {
      // Each must know the others' pages, and a fault in any must be found before one is replaced.
      for (const edition of editions) {
        const { pages } = planPages(
          (await this.load(edition, run)).manual,
          edition.project.config.splitDepth,
        );
        run.site.set(edition, new Set(pages.map(({ file }) => file)));
      }
    } else if (this.format === 'html' && !this.options.out) run.site = builtBeside(first);

    const outputs: BuildOutput[] = [];
    for (const edition of editions) outputs.push(await this.buildEdition(edition, run));
    if (
      this.format === 'html' &&
      (editions.length > 1 || this.options.language === 'all' || first.name)
    ) {
      const front = new Output();
      const url = [first.name, first.language.code, 'index.html'].filter(Boolean).join('/');
      front.write('index.html', renderRedirect(url, first.project.book));
      await this.destination.deliver(dir, front);
    }
    return { outputs, warnings: run.warnings.all };
  }

  private async load(edition: Edition, { date, warnings }: Run): Promise<LoadedManual> {
    const { project, language, name } = edition;
    const { strict, signal } = this.options;
    // The command may be what writes the map of names that the model needs.
    if (this.format === 'html' && project.config.api?.command && !this.apiDocs.has(name)) {
      await this.announce(edition, 'Making the API documentation');
      this.apiDocs.set(name, await (await import('./api-docs')).makeApiDocs(edition, signal));
    }
    await this.announce(edition, 'Reading');
    const loaded = loadManual(project, language, {
      cache: this.cache,
      strict,
      date,
      blockCache: this.cachesOf(edition)?.blocks,
    });
    if (!this.repeats) this.cache.prune((file) => isWithin(project.source.dir, file));
    for (const problem of loaded.problems) warnings.add(problem);
    if (strict) warnings.throwIfAny();
    return loaded;
  }

  private async buildEdition(edition: Edition, run: Run): Promise<BuildOutput> {
    const { project, language, dir, name: version } = edition;
    const { format, highlighter, options } = this;
    const { manual } = await this.load(edition, run);
    await highlighter.load(manual.codeLanguages);
    await this.announce(edition, `Writing ${format}`);
    const output = new Output();
    const context: WriteContext = {
      manual,
      project,
      output,
      date: run.date,
      highlight: (listing) => highlighter.highlight(listing),
      warn: (problem) => run.warnings.add(problem),
      progress: (text) => options.onProgress?.(text),
      signal: options.signal,
    };
    const entry = await (format === 'html'
      ? this.writePages(edition, run, context)
      : this.writeBook(format, dir, context));
    throwIfAborted(options.signal);
    if (options.strict) run.warnings.throwIfAny();
    await this.destination.deliver(dir, output);
    return {
      format,
      language: language.code,
      version,
      dir,
      entry: path.join(dir, entry),
      files: output.files.size,
    };
  }

  private async writePages(
    edition: Edition,
    { site }: Run,
    context: WriteContext,
  ): Promise<string> {
    const { project, language, name: version, editRoot } = edition;
    const outdated =
      language.dir === project.source.dir
        ? new Set<string>()
        : await (await import('../../translation/outdated')).outdatedFiles(project, language);
    const neighbours = [...site].map(([other, pages]) => neighbourOf(edition, other, pages));
    const pageCache = this.cachesOf(edition)?.pages ?? new PageCache();
    for (const [name, content] of this.apiDocs.get(version) ?? [])
      context.output.write(name, content);
    return writeHtml({ ...context, version, editRoot, neighbours, outdated, pageCache });
  }

  private async writeBook(
    format: keyof typeof WRITERS,
    dir: string,
    context: WriteContext,
  ): Promise<string> {
    try {
      return await (
        await WRITERS[format]()
      )(context);
    } catch (error) {
      const isTool =
        error instanceof DocbuildError && /^(MISSING_DEPENDENCY|COMMAND_FAILED)$/.test(error.code);
      if (isTool && context.output.files.size > 0 && this.destination.rescue) {
        error.message += `; the intermediate files are in ${await this.destination.rescue(dir, context.output)}`;
      }
      throw error;
    }
  }

  private cachesOf({ dir }: Edition): Caches | undefined {
    if (this.repeats && !this.caches.has(dir)) {
      this.caches.set(dir, { blocks: new BlockCache(), pages: new PageCache() });
    }
    return this.caches.get(dir);
  }

  /** Also lets the event loop turn, so that an abort can arrive. */
  private async announce({ name, language }: Edition, step: string): Promise<void> {
    this.options.onProgress?.(`${step} (${[name, language.code].filter(Boolean).join(', ')})`);
    await setImmediate();
    throwIfAborted(this.options.signal);
  }
}
