import { createRequire } from 'node:module';
import { iconvCharsets, type Charset } from '@zf/core';

/** For core's `charsets` option: the Korean and Cantonese that Node lacks, loaded on first use. */
export const CHARSETS: readonly Charset[] = /* @__PURE__ */ iconvCharsets(() =>
  createRequire(import.meta.url)('iconv-lite'),
);
