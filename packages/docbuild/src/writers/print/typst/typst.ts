import type { NodeCompiler, RenderPdfOpts } from '@myriaddreamin/typst-ts-node-compiler';
import { DocbuildError } from '../../../support/errors/docbuild-error';
import { typstLoadError } from './load-error';
import { call, quote } from './syntax';

/** The embedded Typst compiler. It can read the files of one folder, and no others. */
export class Typst {
  readonly #compiler: NodeCompiler;

  static async open(workspace: string, fontPaths: string[]): Promise<Typst> {
    const { NodeCompiler } = await import('@myriaddreamin/typst-ts-node-compiler').catch(
      (cause: unknown) => {
        throw typstLoadError(cause);
      },
    );
    return new Typst(NodeCompiler.create({ workspace, fontArgs: [{ fontPaths }] }));
  }

  private constructor(compiler: NodeCompiler) {
    this.#compiler = compiler;
    // All compilers share one cache, which may still hold the book before this one.
    compiler.evictCache(0);
  }

  pdf(source: string, options: RenderPdfOpts): Buffer {
    const compiled = this.#compiler.compile({ mainFileContent: source });
    if (!compiled.result) {
      const [first] = messages(compiled.takeError());
      throw new DocbuildError('COMMAND_FAILED', `Typst failed: ${first}`);
    }
    try {
      return this.#compiler.pdf(compiled.result, options);
    } catch (cause) {
      const reason = /message: "((?:[^"\\]|\\.)*)"/.exec(String(cause))?.[1] ?? String(cause);
      throw new DocbuildError('COMMAND_FAILED', `Typst failed: ${reason}`, { cause });
    }
  }

  /** Typst prints a box for a character that no font has, and objects only in a PDF for archives. */
  canPrint(characters: string[]): boolean {
    const source = `#set document(date: auto)\n#${quote(characters.join(' '))}`;
    return !this.#fault(source, 'a-2b')?.includes('could not be displayed');
  }

  hasFamily(family: string): boolean {
    const mainFileContent = `#text(font: ${quote(family)}, "a")`;
    const warnings = messages(this.#compiler.compile({ mainFileContent }).takeWarnings());
    return !warnings.some((message) => message.startsWith('unknown font family'));
  }

  /** Why an image cannot be printed, if it cannot. */
  imageFault(src: string): string | undefined {
    const mainFileContent = `#context assert(measure(${call('image', quote(src))}).height > 0pt, message: "it is empty")`;
    return messages(this.#compiler.compile({ mainFileContent }).takeError())[0];
  }

  /**
   * Frees what Typst remembers between runs, which is gigabytes for a large manual. That takes
   * seconds, so a process that is about to end is spared it.
   */
  close(): void {
    setTimeout(() => this.#compiler.evictCache(0), 1000).unref();
  }

  #fault(source: string, pdfStandard: string): string | undefined {
    try {
      this.pdf(source, { pdfStandard, creationTimestamp: 0 });
      return undefined;
    } catch (error) {
      return (error as Error).message;
    }
  }
}

function messages(error: { shortDiagnostics: { message: string }[] } | null): string[] {
  return error?.shortDiagnostics.map(({ message }) => message) ?? [];
}
