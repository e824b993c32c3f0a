import { pipeline, type Transform } from 'node:stream';
import zlib from 'node:zlib';
import type { HttpRequest, Incoming } from './messages';
import { networkError } from './network-error';

type Decoder = (first: Uint8Array) => Transform;

// Each layer multiplies what a small response can unpack to.
const MAX_LAYERS = 5;

const DECODERS = new Map<string, Decoder>([
  ['gzip', () => zlib.createGunzip()],
  ['x-gzip', () => zlib.createGunzip()],
  ['br', () => zlib.createBrotliDecompress()],
  // Some servers leave out zlib's header, whose low four bits are 8.
  [
    'deflate',
    ([first = 0]) => ((first & 0x0f) === 8 ? zlib.createInflate() : zlib.createInflateRaw()),
  ],
]);

/** Undoes a response's `Content-Encoding`, if the request wants that and each coding is known. */
export function decompress(response: Incoming, request: HttpRequest): Incoming {
  const { body, headers } = response;
  const codings =
    headers
      .get('content-encoding')
      ?.toLowerCase()
      .match(/[\w-]+/g) ?? [];
  const layers = codings.filter((coding) => coding !== 'identity').reverse();
  const decoders = layers.flatMap((coding) => DECODERS.get(coding) ?? []);
  const isKnown =
    decoders.length > 0 && decoders.length === layers.length && layers.length <= MAX_LAYERS;
  if (!body || !isKnown || !request.decompresses(headers)) return response;
  return { ...response, body: decoders.reduce(decode, body), isDecompressed: true };
}

async function* decode(
  body: AsyncIterable<Uint8Array>,
  decoder: Decoder,
): AsyncGenerator<Uint8Array> {
  const iterator = body[Symbol.asyncIterator]();
  const first = await iterator.next();
  // An empty body is often labelled as compressed, and is no valid stream.
  if (first.done) return;
  async function* whole(): AsyncGenerator<Uint8Array> {
    yield first.value;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  try {
    // An error in either stream destroys the decoder, and so is thrown by reading it.
    yield* pipeline(whole(), decoder(first.value), () => {});
  } catch (error) {
    throw networkError(error);
  }
}
