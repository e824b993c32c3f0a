import { decodeReply } from '../parse/decode-reply';
import { CHARSETS } from './charsets';

test.each([
  ['euc-kr', '8c63b9e6', '똠방'],
  ['big5', '9defa451', '嘅十'],
])("a reply in %s is read with that charset's extension", (charset, bytes, text) => {
  expect(decodeReply(Buffer.from(bytes, 'hex'), charset, CHARSETS)).toEqual({ text, warnings: [] });
});
