import { tsupPreset } from '@zf/config/tsup';

export default tsupPreset({ programs: { cli: 'src/cli.ts' } });
