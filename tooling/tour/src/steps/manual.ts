import { build } from '@zf/docbuild';
import { asset, output, say } from '../tour';

export async function buildManual(): Promise<void> {
  const { outputs, warnings } = await build({
    root: asset('manual'),
    language: 'all',
    out: output('manual'),
  });
  for (const { language, files, entry } of outputs)
    say(`Built ${files} files for ${language}: open ${entry}`);
  for (const { file, line, message } of warnings) say(`Warning, ${file}:${line}: ${message}`);
}
