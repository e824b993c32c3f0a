export { default } from '@zf/config/jest';
