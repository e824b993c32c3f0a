import { writeFileAtomic } from '@zf/core/node';
import { tooLarge } from '../commons-error';
import { changeFile } from '../io/change-file';
import type { OperationContext } from '../operation/context';
import { networkError } from './network-error';
import { discard } from './redirects';
import { HttpResponse } from './response';
import type { HttpSettings } from './types';

/** Reads a response's body: into the download file if it is a success, else into memory. */
export async function receive(
  response: Response,
  { downloadFile, createMissedParents, maxResponseBytes }: HttpSettings,
  context: OperationContext,
): Promise<HttpResponse> {
  const { status, headers, url } = response;
  // A response that cannot have a body, as to HEAD or with 204, must not empty the file.
  const isDownload = downloadFile !== undefined && response.ok && response.body !== null;
  const option =
    isDownload && maxResponseBytes === undefined ? 'maxDownloadBytes' : 'maxResponseBytes';
  const body = chunksOf(response, option, maxResponseBytes ?? context.options[option], context);
  try {
    if (isDownload) {
      await changeFile(
        downloadFile,
        createMissedParents,
        context,
        () => writeFileAtomic(downloadFile, body, { signal: context.signal }),
        true,
      );
      return new HttpResponse({ status, headers, url });
    }
    const chunks: Uint8Array[] = [];
    for await (const chunk of body) chunks.push(chunk);
    return new HttpResponse({ status, headers, url, body: Buffer.concat(chunks) });
  } finally {
    await discard(response);
  }
}

async function* chunksOf(
  { body, headers }: Response,
  option: string,
  limit: number,
  { notify }: OperationContext,
): AsyncGenerator<Uint8Array> {
  if (body === null) return;
  // The length of a compressed body says nothing of what it unpacks to.
  const length = headers.has('content-encoding') ? null : headers.get('content-length');
  const totalBytes = length === null ? null : Number(length);
  if (totalBytes && totalBytes > limit) throw tooLarge('the response', option, limit, totalBytes);
  let bytes = 0;
  try {
    for await (const chunk of body as AsyncIterable<Uint8Array>) {
      bytes += chunk.length;
      if (bytes > limit) throw tooLarge('the response', option, limit, bytes);
      yield chunk;
      notify({ type: 'progress', bytes, totalBytes });
    }
  } catch (error) {
    throw networkError(error);
  }
}
