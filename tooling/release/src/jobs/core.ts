import { decodeText, encodeText } from '@zf/core';

export function job(): unknown {
  const saved = encodeText('<?xml version="1.0" encoding="windows-1252"?>5 €', {
    encoding: 'cp1252',
  });
  return [saved.at(-1), decodeText(saved).text.slice(-3)];
}
