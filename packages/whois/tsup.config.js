import { tsupPreset } from '@zf/config/tsup';

export default tsupPreset({
  entry: { index: 'src/index.ts', rdap: 'src/rdap.ts' },
  programs: { cli: 'src/cli.ts' },
});
