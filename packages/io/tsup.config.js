import { tsupPreset } from '@zf/config/tsup';

export default tsupPreset({
  entry: { index: 'src/index.ts', node: 'src/node.ts', struct: 'src/struct.ts' },
  browser: true,
});
