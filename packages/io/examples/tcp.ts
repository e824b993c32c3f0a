// A framed protocol over loopback TCP: tsx examples/tcp.ts
import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import type { Reader, Writer } from '@zf/io';
import { readMessages, StreamWriter } from '@zf/io/node';

interface Frame {
  id: number;
  text: string;
}

// Written as if the whole frame were there. If it is not, this runs again when more has come.
function readFrame(reader: Reader): Frame {
  const body = reader.readPrefixed('UInt32BE');
  return { id: body.readVarUInt(), text: body.readString(body.available) };
}

function writeFrame(writer: Writer, { id, text }: Frame): void {
  writer.writePrefixed('UInt32BE', () => writer.writeVarUInt(id).writeString(text));
}

async function serve(socket: Socket): Promise<void> {
  const replies = new StreamWriter(socket);
  for await (const { id, text } of readMessages(socket, readFrame, { maxBufferedBytes: 65536 })) {
    await replies.write((writer) => writeFrame(writer, { id, text: text.toUpperCase() }));
  }
  await replies.close();
}

async function ask(socket: Socket, texts: string[]): Promise<void> {
  const requests = new StreamWriter(socket);
  for (const [id, text] of texts.entries()) {
    await requests.write((writer) => writeFrame(writer, { id, text }));
  }
  await requests.close();
}

async function listen(socket: Socket): Promise<void> {
  const signal = AbortSignal.timeout(30_000);
  for await (const { id, text } of readMessages(socket, readFrame, { signal })) {
    console.log(`${id}: ${text}`);
  }
}

// Half-open connections let the server go on replying after the client has finished asking.
const server = createServer({ allowHalfOpen: true }, (socket) => {
  serve(socket).catch(console.error);
});
await once(server.listen(0, '127.0.0.1'), 'listening');
try {
  const client = connect((server.address() as AddressInfo).port, '127.0.0.1');
  await Promise.all([ask(client, ['hello', 'grüße', 'bye']), listen(client)]);
} finally {
  server.close();
}
