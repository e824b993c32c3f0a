import type { i18n } from 'i18next';
import { resolverOf } from '../router/internals';

/**
 * Makes the URL's locale that of `request.t`, where i18next-http-middleware has given the request an
 * instance of its own. The middleware then updates `request.language` and Content-Language.
 */
export async function changeRequestLanguage(
  router: object,
  request: object,
  locale: string,
): Promise<void> {
  const { i18n } = request as { i18n?: Partial<i18n> };
  // Changing a shared instance would change the language of every other request.
  if (!i18n?.options || !Reflect.get(i18n.options, 'isClone')) return;
  const { language } = resolverOf(router).site.require(locale);
  if (i18n.language !== language) await i18n.changeLanguage?.(language);
}
