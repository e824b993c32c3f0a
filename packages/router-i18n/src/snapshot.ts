export { createSnapshot } from './snapshot/create';
export { readSnapshot } from './snapshot/read';
