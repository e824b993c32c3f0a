import { messageOf } from '@zf/core';
import { CommonsError } from '../support/commons-error';
import { renderEta } from './eta-view';
import { fallbackChain } from '../options/locale';
import { findTemplate, readTemplate, searchPath, type Part } from './template-files';
import type { EmailTemplate, EmailView } from '../options/email-types';

export interface RenderJob {
  template: string;
  folder: string;
  /** The wanted locale, then those to fall back on. */
  locales: unknown[];
  params: Record<string, unknown>;
  view?: EmailView;
  translator?: object;
}

interface Translator {
  t(key: string, options: object): string;
}

/** Renders those of `parts` that the template has. */
export async function renderParts(
  { template, folder, locales, params: own, view, translator }: RenderJob,
  parts: Part[],
): Promise<Partial<Record<Part, string>>> {
  const tags = fallbackChain(locales);
  const locale = tags[0] ?? null;
  const folders = searchPath(folder, tags);
  const files = findTemplate(template, folders);
  const params = translator ? { t: translate(translator as Translator, locale), ...own } : own;

  const rendered: Partial<Record<Part, string>> = {};
  for (const part of parts) {
    const file = files[part];
    if (file === undefined) continue;
    const input = { part, file, source: readTemplate(file), params: { ...params }, locale };
    rendered[part] = await (typeof view === 'function'
      ? renderWith(view, input)
      : renderEta(input, folders, view?.config));
  }
  return rendered;
}

async function renderWith(
  view: (template: EmailTemplate) => unknown,
  template: EmailTemplate,
): Promise<string> {
  const { file } = template;
  try {
    const text = await view(template);
    if (typeof text === 'string') return text;
    throw new TypeError(`the view gave ${typeof text}, not a string`);
  } catch (cause) {
    throw new CommonsError('TEMPLATE_FAILED', `${file}: ${messageOf(cause)}`, { file, cause });
  }
}

// The template escapes, and only in the HTML part, so i18next must not.
function translate(translator: Translator, locale: string | null): Translator['t'] {
  return (key, options) =>
    translator.t(key, {
      lng: locale ?? undefined,
      ...options,
      interpolation: { escapeValue: false },
    });
}
