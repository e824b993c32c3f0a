import { Defaults } from '@zf/defaults';
import { say } from '../tour';
import type { Settings } from './secrets';

export function publishDefaults({ locale, from }: Settings): void {
  Defaults.load({ shared: { locale }, components: { commons: { emailFrom: from } } });

  for (const { path, value, layer } of Defaults.explain('commons')) {
    say(`commons will use ${path} = ${String(value)}, from the ${layer} layer`);
  }
}
