import path from 'node:path';
import { escapeMarkup } from '@zf/core';
import { plainText } from '../../model/walk';
import { relativeName } from '../../support/paths';
import { fillPattern } from '../../support/url';
import type { Theme } from './assets';
import { attribute, link, text } from './markup';
import type { Page } from './pages';
import type { Redirects } from './redirects';
import type { HtmlContext } from './site';

/** The links to edit a page and to report an issue, and the slot for its comments. */
export function renderFeedback(
  { section }: Page,
  { manual, project, version = '', editRoot = project.root }: HtmlContext,
  theme: Theme,
  redirects: Redirects,
): string {
  const { edit, issue } = project.config.links ?? {};
  if (!edit && !issue && theme.comments === undefined) return '';
  const { words } = manual;
  const values = {
    path: relativeName(
      project.baseDir,
      path.resolve(editRoot, path.relative(project.root, section.file)),
    ),
    line: String(section.line),
    id: section.id,
    title: plainText(section.title),
    language: manual.language,
    version,
  };
  const links =
    (edit ? link(fillPattern(edit, values), text(words.editPage)) : '') +
    (issue ? link(fillPattern(issue, values), text(words.reportIssue), ' rel="nofollow"') : '');
  const feedback = links && `<p class="feedback">${links}</p>\n`;
  if (theme.comments === undefined) return feedback;

  // Comments stay under the id that a section had when they were written.
  const id = redirects.firstId(section.id);
  const service = fillPattern(theme.comments, { ...values, id }, escapeForTemplate);
  const attributes = attribute('aria-label', words.comments) + attribute('data-comments-id', id);
  return `${feedback}<aside class="comments"${attributes}>${service}</aside>\n`;
}

// A template may put a value into a script's string, which these would end or extend.
function escapeForTemplate(value: string): string {
  return escapeMarkup(value).replace(/[\\`$\n\u2028\u2029]/g, (char) => `&#${char.charCodeAt(0)};`);
}
