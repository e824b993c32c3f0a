import { tsupPreset } from '@zf/config/tsup';

export default tsupPreset({
  entry: { index: 'src/index.ts', check: 'src/check.ts', node: 'src/node.ts' },
  browser: true,
});
