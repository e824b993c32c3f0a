import { types } from 'node:util';
import { createChecks, describeValue, type Rule } from '@zf/core/check';
import { CryptXmlError } from './error';

export const { checkArgument, checkNames, checkOptions, checkValues } = createChecks(
  (code, message, details) => new CryptXmlError(code, message, details),
  // A value in the wrong place may be a key or a secret.
  (value) =>
    /^(string|number|bigint)$/.test(typeof value) ? `this ${typeof value}` : describeValue(value),
);

export const TEXT_OR_BYTES: Rule = [
  'a string or a Uint8Array',
  (value) => typeof value === 'string' || types.isUint8Array(value),
];
