import { tsupPreset } from '@zf/config/tsup';

export default tsupPreset({ browser: true });
