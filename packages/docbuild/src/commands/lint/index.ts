export { resolveLintSettings } from './config';
