import type { WriteContext, Writer } from '../../writer';
import { printDocument } from '../document';
import { readPdfSettings, requireFamilies } from '../settings';
import { typstMarkup } from './markup';
import { typstSource } from './source';
import { Typst } from './typst';

export const writePdf: Writer['write'] = async (context: WriteContext) => {
  const { manual, project, output, date } = context;
  const settings = readPdfSettings(project);
  const sourceName = `${project.book}.typ`;
  for (const [src, file] of manual.images) output.copy(src, file);

  const pdf = await output.staged(async (dir) => {
    const typst = await Typst.open(dir, settings.fontDirs).catch(async (error: unknown) => {
      const document = await printDocument(context, settings, typstMarkup, new Map());
      output.write(sourceName, typstSource(document, context, settings));
      throw error;
    });
    try {
      requireFamilies(settings, (family) => typst.hasFamily(family));
      const document = await printDocument(
        context,
        settings,
        typstMarkup,
        findBadImages(context, typst),
      );
      document.characters.requireFonts((characters) => typst.canPrint(characters), context);
      const source = typstSource(document, context, settings);
      output.write(sourceName, source);
      context.progress('typesetting');
      const creationTimestamp = Math.floor(date.getTime() / 1000);
      return typst.pdf(source, { creationTimestamp, pdfTags: settings.tagged });
    } finally {
      typst.close();
    }
  });

  output.files.clear();
  output.write(`${project.book}.pdf`, pdf);
  return `${project.book}.pdf`;
};

function findBadImages({ manual }: WriteContext, typst: Typst): Map<string, string> {
  const faults = new Map<string, string>();
  for (const src of manual.images.keys()) {
    const fault = typst.imageFault(src);
    if (fault) faults.set(src, fault);
  }
  return faults;
}
