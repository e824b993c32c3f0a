// Nothing runs this file: `tsc` proves that a misspelt option of each package does not compile.
import '@zf/commons';
import '@zf/crypt-xml';
import '@zf/docbuild';
import '@zf/io';
import '@zf/router-i18n';
import '@zf/whois';
import { Defaults } from '@zf/defaults';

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
