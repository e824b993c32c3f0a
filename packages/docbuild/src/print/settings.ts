import path from 'node:path';
import { DocbuildError } from '../errors/docbuild-error';
import { statOf } from '../project/paths';
import * as is from '../project/shape';
import type { Project } from '../project/types';
import { TOOL_TIMEOUT } from '../tools/run-tool';
import { PAPERS } from './design';

/** The `pdf` section of a config file, for both `pdf` and `pdf-fop`. */
export interface PdfConfig {
  paper?: 'a4' | 'a5' | 'letter';
  /** How many levels of sections the contents list below a chapter. */
  contentsDepth?: number;
  /** Font families to try before the usual ones. */
  fonts?: { body?: string[]; heading?: string[]; mono?: string[] };
  /** Folders of fonts besides the system's. */
  fontDirs?: string[];
  /** Adds the structure that screen readers use. For `pdf` alone. */
  tagged?: boolean;
  /** How many milliseconds FOP may take. */
  timeout?: number;
}

export type PdfSettings = Required<PdfConfig>;

const familyList = is.listOf(is.text);
const shape = is.record<PdfConfig>({
  paper: is.oneOf(Object.keys(PAPERS)),
  contentsDepth: is.wholeNumber(0),
  fonts: is.record<PdfSettings['fonts']>({
    body: familyList,
    heading: familyList,
    mono: familyList,
  }),
  fontDirs: is.listOf(is.text),
  tagged: is.flag,
  timeout: is.wholeNumber(1, 2 ** 31 - 1),
});

export function readPdfSettings({ config: { pdf = {} }, baseDir }: Project): PdfSettings {
  shape(pdf, 'pdf');
  const { paper = 'a4', contentsDepth = 2, fonts = {}, tagged = false, ...given } = pdf;
  const fontDirs = (given.fontDirs ?? []).map((dir) => path.resolve(baseDir, dir));
  const lost = fontDirs.find((dir) => !statOf(dir)?.isDirectory());
  if (lost)
    throw is.invalidOption('pdf.fontDirs', `pdf.fontDirs names ${lost}, which is not a folder`);
  return { paper, contentsDepth, fonts, fontDirs, tagged, timeout: given.timeout ?? TOOL_TIMEOUT };
}

/** Fails where none of the families that the user chose for a role is installed. */
export function requireFamilies(
  { fonts }: PdfSettings,
  isInstalled: (family: string) => boolean,
): void {
  for (const [role, families = []] of Object.entries(fonts)) {
    if (families.length === 0 || families.some(isInstalled)) continue;
    throw new DocbuildError(
      'MISSING_FONT',
      `pdf.fonts.${role} asks for ${families.join(' or ')}; install it, or name its folder in pdf.fontDirs`,
      { option: `pdf.fonts.${role}` },
    );
  }
}
