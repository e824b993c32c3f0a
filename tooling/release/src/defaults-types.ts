// Nothing runs this file: `tsc` proves that a misspelt option of each package does not compile,
// and that its stored defaults can be passed to it.
import '@zf/commons';
import '@zf/crypt-xml';
import '@zf/docbuild';
import '@zf/io';
import '@zf/router-i18n';
import '@zf/whois';
import { Defaults, type ComponentOptions } from '@zf/defaults';

Defaults.load({ components: { whois: { retries: 1 }, io: { bitOrder: 'lsb' }, own: { any: 1 } } });

// @ts-expect-error: retries
Defaults.setComponentOptions('commons', { retrys: 1 });
// @ts-expect-error: method
Defaults.setComponentOptions('crypt-xml', { metod: 'aes-256-gcm' });
// @ts-expect-error: root
Defaults.setComponentOptions('docbuild', { rot: 'manual' });
// @ts-expect-error: encoding
Defaults.setComponentOptions('io', { encodng: 'latin1' });
// @ts-expect-error: locales
Defaults.setComponentOptions('router-i18n', { locals: ['en'] });
// @ts-expect-error: timeout
Defaults.setComponentOptions('whois', { retries: 1, timout: 1 });
// @ts-expect-error: timeout, in a bulk load
Defaults.load({ components: { whois: { retries: 1, timout: 1 } } });

export const stored: ComponentOptions = {
  commons: Defaults.getComponentOptions('commons'),
  'crypt-xml': Defaults.getComponentOptions('crypt-xml'),
  docbuild: Defaults.getComponentOptions('docbuild'),
  io: Defaults.getComponentOptions('io'),
  'router-i18n': Defaults.getComponentOptions('router-i18n'),
  whois: Defaults.getComponentOptions('whois'),
};

export const resolved: ComponentOptions = {
  commons: Defaults.resolve('commons', {}),
  'crypt-xml': Defaults.resolve('crypt-xml', {}),
  docbuild: Defaults.resolve('docbuild', {}),
  io: Defaults.resolve('io', { bufferBytes: 16 }, { encoding: 'koi8-r' }),
  'router-i18n': Defaults.resolve('router-i18n', {}),
  whois: Defaults.resolve('whois', {}),
};

// What was read can be stored again.
Defaults.load({ components: { ...stored } });
