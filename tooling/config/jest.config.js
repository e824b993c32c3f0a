export { default } from './src/jest.js';
