export { default } from '@zf/config/prettier';
