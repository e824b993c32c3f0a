import { tsupPreset } from '@zf/config/tsup';

const page = {
  entry: { page: 'src/ui/page/main.ts' },
  outDir: 'dist/ui',
  publicDir: 'src/ui/static',
  format: 'esm',
  platform: 'browser',
  target: 'es2022',
};

export default [...tsupPreset({ programs: { cli: 'src/cli.ts' } }), page];
