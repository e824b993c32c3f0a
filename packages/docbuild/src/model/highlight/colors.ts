import type { TokenKind } from '../types';

/** Colours for code on a light ground. The HTML theme has these too, and dark ones beside them. */
export const TOKEN_COLORS: Record<TokenKind, string> = {
  comment: '#5f6b78',
  keyword: '#b3264e',
  string: '#0f6b3f',
  number: '#9a4a00',
  function: '#6639ba',
  type: '#00667f',
  variable: '#0a50a8',
  tag: '#b3264e',
  attribute: '#6639ba',
  inserted: '#0f6b3f',
  deleted: '#b42318',
};
