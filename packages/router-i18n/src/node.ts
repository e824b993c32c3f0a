export { nodeHandler, type NodeHandlerOptions } from './adapters/node';
export { urlDetector, type UrlDetector } from './adapters/language-detector';
export { writeSitemaps } from './sitemap/write';
