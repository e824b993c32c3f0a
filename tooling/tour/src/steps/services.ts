import { Registry } from '@zf/registry';
import { createInstance, type i18n } from 'i18next';
import { say } from '../tour';

export interface Services {
  translator: i18n;
}

export async function registerTranslator(): Promise<void> {
  const translator = createInstance();
  const de = { translation: { order: 'bestellung', cancel: 'stornieren' } };
  await translator.init({ lng: 'en', resources: { de } });

  const registry = Registry.getInstance<Services>().set('translator', translator);
  say(`Registered: ${[...registry.keys()].join(', ')}`);
  try {
    registry.set('translator', createInstance());
  } catch (error) {
    say(`Replacing it is refused: ${(error as Error).message}`);
  }
}
