export { fetchHandler, type FetchHandlerOptions } from './adapters/fetch';
