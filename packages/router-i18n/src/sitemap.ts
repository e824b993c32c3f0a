export {
  generateSitemaps,
  type GenerateSitemapsOptions,
  type SitemapFile,
} from './sitemap/generate';
export type { SitemapPage } from './sitemap/pages';
