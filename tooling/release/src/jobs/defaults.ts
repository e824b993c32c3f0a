import { Defaults } from '@zf/defaults';

export function job(): unknown {
  Defaults.setComponentOptions('mailer', { retry: { count: 5 } });
  return Defaults.withOverrides({ shared: { locale: 'de' } }, () =>
    Defaults.resolve('mailer', { retry: { count: 1, delay: 100 } }),
  );
}
