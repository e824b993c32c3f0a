export { createSlugResolver, type SlugResolverOptions } from './slugs/slug-resolver';
export type { SlugRow } from './slugs/slug-store';
