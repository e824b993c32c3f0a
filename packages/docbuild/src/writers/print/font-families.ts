import { subtags } from '../../support/words';
import type { PdfSettings } from './settings';

export type FontRole = 'body' | 'heading' | 'mono';

// The first of `body` and `mono` come with Typst. The rest are what Linux, macOS and Windows have.
const LATIN: Record<FontRole, string[]> = {
  body: ['Libertinus Serif', 'Noto Serif', 'Liberation Serif', 'Times New Roman', 'DejaVu Serif'],
  heading: ['Noto Sans', 'Segoe UI', 'Liberation Sans', 'Arial', 'DejaVu Sans', 'Libertinus Serif'],
  mono: ['DejaVu Sans Mono', 'Liberation Mono', 'Menlo', 'Courier New'],
};

// One character is drawn differently in each of these, so the manual's own language goes first.
const EAST_ASIAN: Record<string, { noto: string; serif: string[]; sans: string[] }> = {
  ja: {
    noto: 'JP',
    serif: ['Hiragino Mincho ProN', 'Yu Mincho', 'IPAexMincho'],
    sans: ['Hiragino Sans', 'Yu Gothic', 'IPAexGothic'],
  },
  zh: { noto: 'SC', serif: ['Songti SC', 'SimSun'], sans: ['PingFang SC', 'Microsoft YaHei'] },
  'zh-hant': {
    noto: 'TC',
    serif: ['Songti TC', 'PMingLiU'],
    sans: ['PingFang TC', 'Microsoft JhengHei'],
  },
  ko: {
    noto: 'KR',
    serif: ['AppleMyungjo', 'Batang'],
    sans: ['Apple SD Gothic Neo', 'Malgun Gothic'],
  },
};

const RIGHT_TO_LEFT = {
  serif: ['Noto Serif Hebrew', 'Noto Naskh Arabic'],
  // FOP cannot join the letters of Noto Sans Arabic.
  sans: ['Noto Sans Hebrew', 'Noto Naskh Arabic', 'Noto Sans Arabic'],
};

/** The families to try for each character, best first. */
export function fontFamilies(role: FontRole, language: string, { fonts }: PdfSettings): string[] {
  const [primary, ...rest] = subtags(language);
  const own =
    primary === 'zh' && rest.some((tag) => /^(hant|tw|hk|mo)$/.test(tag)) ? 'zh-hant' : primary;
  const style = role === 'body' ? 'serif' : 'sans';
  const eastAsian = Object.entries(EAST_ASIAN)
    .sort(([a], [b]) => Number(b === own) - Number(a === own))
    .flatMap(([, { noto, ...others }]) => [
      `Noto ${role === 'body' ? 'Serif' : 'Sans'} CJK ${noto}`,
      ...others[style],
    ]);
  const latin = LATIN[role];
  return [
    ...(fonts[role] ?? []),

    ...latin.slice(0, -1),
    ...RIGHT_TO_LEFT[style],
    ...latin.slice(-1),
    ...eastAsian,
  ];
}

/** The distance between lines, as a multiple of the font's size. */
export function lineHeight(language: string): number {
  return ['ja', 'zh', 'ko', 'ar', 'fa', 'th'].includes(subtags(language)[0]) ? 1.6 : 1.36;
}
