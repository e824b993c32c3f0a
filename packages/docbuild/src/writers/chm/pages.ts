import { escapeMarkup as escape } from '@zf/core';
import type { Section } from '../../model/types';
import { headingText } from '../../model/walk';
import { languageTag } from '../../support/words';
import { renderContent } from '../html/content';
import type { Page, PagePlan } from '../html/pages';
import type { WriteContext } from '../writer';

export const STYLE_FILE = 'help.css';

interface HelpBook {
  context: WriteContext;
  plan: PagePlan;
  charset: string;
  notices: Map<Section, string>;
}

/** One topic. The viewer has the contents, index and search, so a page needs little around it. */
export function renderTopic(page: Page, { context, plan, charset, notices }: HelpBook): string {
  const { manual, project, highlight } = context;
  const { words } = manual;
  const steps = (
    [
      ['previous', page.previous],
      ['up', page.parent],
      ['next', page.next],
    ] as const
  ).flatMap(([word, target]) =>
    target
      ? `<a href="${escape(target.file)}" title="${escape(headingText(target.section))}">${escape(words[word])}</a>`
      : [],
  );
  const navigation = `<div class="steps">${steps.join(' ')}</div>`;
  const isOutdated = page.sections.some((section) => notices.get(section) === words.outdatedNotice);
  const isPartial = page.sections.some(
    ({ untranslated, partlyUntranslated }) => untranslated || partlyUntranslated,
  );
  const notice = page.section.untranslated
    ? words.fallbackNotice
    : isOutdated
      ? words.outdatedNotice
      : isPartial && words.partialFallbackNotice;
  // The viewer is Internet Explorer, which acts as its version 7 unless it is told otherwise.
  return `<!DOCTYPE html>
<html lang="${languageTag(manual.language)}" dir="${manual.direction}">
<head>
<meta http-equiv="Content-Type" content="text/html; charset=${charset}">
<meta http-equiv="X-UA-Compatible" content="IE=edge">
<title>${escape(headingText(page.section) || page.section.id)}</title>
<link rel="stylesheet" type="text/css" href="${STYLE_FILE}">
</head>
<body>
${navigation}
${notice ? `<p class="notice">${escape(notice)}</p>` : ''}
${renderContent(page, { manual, plan, highlight, sourceLanguage: project.source.code })}${navigation}
</body>
</html>
`;
}
