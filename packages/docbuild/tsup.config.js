import { cpSync } from 'node:fs';
import { tsupPreset } from '@zf/config/tsup';

const [esm] = tsupPreset({ programs: { cli: 'src/cli/main.ts' }, cjs: false });

export default {
  ...esm,
  // tsup leaves out dependencies, but would bundle an optional one.
  external: ['@myriaddreamin/typst-ts-node-compiler'],
  // The theme's style sheets and browser scripts are read from beside the code.
  async onSuccess() {
    cpSync('src/writers/html/theme', 'dist/theme', { recursive: true });
  },
};
