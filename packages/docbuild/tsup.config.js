import { tsupPreset } from '@zf/config/tsup';

export default tsupPreset({ cjs: false });
