import type { Writer, WriterOptions } from './writer';

/** The built-in formats. Each has its own folder, and is loaded when it is first used. */
export const WRITERS = {
  html: async (options) => (await import('./html/writer')).createHtmlWriter(options),
  pdf: async () => ({ write: (await import('./print/typst/writer')).writePdf }),
  'pdf-fop': async () => ({ write: (await import('./print/fo/writer')).writeFo }),
  chm: async () => ({ write: (await import('./chm/writer')).writeChm }),
} satisfies Record<string, (options: WriterOptions) => Promise<Writer>>;
