import type { LintRules } from '../../../project/lint-config';
import { blankLines, blockPadding } from './blank-lines';
import { blockSeparation, blockTagLine, blockWhitespace } from './blocks';
import { lineEndings, noTabs, trailingWhitespace } from './characters';
import { emptyElement, includesInMaster, titleMarkup } from './elements';
import { exampleSyntax } from './example-syntax';
import { reviewedTag, revisionTag, xmlDeclaration } from './header';
import { indentation } from './indentation';
import { inlineTagLine, inlineWhitespace } from './inlines';
import { lineLength, listingLineLength } from './line-length';
import {
  listingCdata,
  listingId,
  listingLanguage,
  listingTags,
  listingWhitespace,
} from './listings';
import { classname, command, constant, filename, methodname, noCode, varname } from './names';
import { pageSize } from './page-size';
import { noRequire, phpTags, shortTags } from './php-style';

/** In the order that `--fix` applies them: lines are wrapped once they have their indent. */
export const RULES = {
  'xml-declaration': xmlDeclaration,
  'reviewed-tag': reviewedTag,
  'revision-tag': revisionTag,
  'line-endings': lineEndings,
  'no-tabs': noTabs,
  'inline-whitespace': inlineWhitespace,
  'block-whitespace': blockWhitespace,
  'block-tag-line': blockTagLine,
  'inline-tag-line': inlineTagLine,
  'trailing-whitespace': trailingWhitespace,
  'blank-lines': blankLines,
  'block-padding': blockPadding,
  'block-separation': blockSeparation,
  indentation,
  'line-length': lineLength,
  'empty-element': emptyElement,
  'title-markup': titleMarkup,
  classname,
  varname,
  methodname,
  constant,
  filename,
  command,
  'no-code': noCode,
  'listing-language': listingLanguage,
  'listing-id': listingId,
  'listing-cdata': listingCdata,
  'listing-tags': listingTags,
  'listing-whitespace': listingWhitespace,
  'listing-line-length': listingLineLength,
  'php-tags': phpTags,
  'short-tags': shortTags,
  'no-require': noRequire,
  'example-syntax': exampleSyntax,
  'page-size': pageSize,
  'includes-in-master': includesInMaster,
} satisfies Record<Exclude<keyof LintRules, `${string}/${string}`>, unknown>;
