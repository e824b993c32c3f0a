export { nodeHandler, type NodeHandlerOptions } from './adapters/node';
