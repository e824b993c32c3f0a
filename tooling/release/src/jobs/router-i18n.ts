import { Router } from '@zf/router-i18n';
import { createInstance } from 'i18next';

export async function job(): Promise<unknown> {
  const translator = createInstance();
  const de = { translation: { user: 'benutzer', edit: 'bearbeiten' } };
  await translator.init({ lng: 'en', resources: { de } });
  const router = new Router({ translator, locales: ['en', 'de'] });
  router.add('user', '@user/:@mode/:id');
  const url = router.assemble('user', { mode: 'edit', id: 1 }, { locale: 'de' });
  return [url, { ...router.match(url)?.params }];
}
