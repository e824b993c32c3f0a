import { spawn } from 'node:child_process';
import { getEventListeners, once } from 'node:events';
import net from 'node:net';
import { PassThrough, Readable, Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { collect, fromHex, hex } from '../../test/support';
import { readMessages, StreamReader, StreamWriter, Writer, type Reader } from '../index';

const parse = (reader: Reader) => reader.readPrefixedString('VarUInt');
const frame = (text: string) => new Writer().writePrefixedString(text, 'VarUInt').toBytes();
const tick = () => new Promise(setImmediate);

test('under any chunking, cancellation and reset, each whole message arrives once', async () => {
  const step = fc.tuple(fc.integer({ min: 1, max: 20 }), fc.constantFrom('none', 'read', 'loop'));
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.string({ unit: 'binary' })),
      fc.array(step),
      fc.boolean(),
      async (texts, steps, resets) => {
        const bytes = Buffer.concat(texts.map(frame));
        const source = new PassThrough();
        const input = new StreamReader(source);
        const received: string[] = [];
        let sent = 0;
        for (const [size, action] of steps) {
          source.write(bytes.subarray(sent, (sent += size)));
          if (action === 'read') {
            const controller = new AbortController();
            const read = input.read(parse, { signal: controller.signal }).then(
              (text) => received.push(text),
              (error) => expect(error.code).toBe('ABORTED'),
            );
            if (size % 2) await tick();
            controller.abort();
            await read;
          } else if (action === 'loop') {
            const messages = input.messages(parse);
            const next = messages.next();
            if (size % 2) await tick();
            await messages.return();
            const { done, value } = await next;
            if (!done) received.push(value);
          }
        }
        await tick();
        if (resets) source.destroy(new Error('reset'));
        else source.end(bytes.subarray(sent));
        await tick();
        let code = null;
        try {
          for await (const text of input.messages(parse)) received.push(text);
        } catch (error: any) {
          code = error.code;
        }
        let end = 0;
        const whole = texts.filter((text) => (end += frame(text).length) <= sent || !resets);
        expect([received, code]).toEqual([whole, resets ? 'STREAM_FAILED' : null]);
      },
    ),
  );
});

test('the output of a child that has exited is still there', async () => {
  const child = spawn(process.execPath, ['-e', 'process.stdout.write("\\x02ok")']);
  const input = new StreamReader(child.stdout);
  await once(child, 'exit');
  await tick();
  expect(await collect(input.messages(parse))).toEqual(['ok']);
});

test('stopping readMessages destroys the source, whether it waits or has not started', async () => {
  const [waiting, unstarted] = [new PassThrough(), new PassThrough()];
  const messages = Readable.from(readMessages(waiting, parse))
    .on('error', () => {})
    .resume();
  await tick();
  messages.destroy(new Error('enough'));
  await once(waiting, 'close');
  await readMessages(unstarted, parse).return();
  expect(unstarted.destroyed).toBe(true);
});

test('an error thrown into the iterator comes out of it', async () => {
  const messages = readMessages([frame('a'), frame('b')], parse);
  await messages.next();
  await expect(messages.throw(new Error('mine'))).rejects.toThrow('mine');
});

test('a signal forgets streams that have closed, and still aborts their readers', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const node = new PassThrough();
  const web = new TransformStream();
  const input = new StreamReader(node, { signal });
  new StreamWriter(node, { signal });
  new StreamReader(new ReadableStream({ start: (stream) => stream.close() }), { signal });
  await web.readable.cancel();
  new StreamWriter(web.writable, { signal });
  node.write(frame('left'));
  await once(node.destroy(), 'close');
  await tick();
  expect(getEventListeners(signal, 'abort')).toEqual([]);
  controller.abort();
  await expect(input.read(parse)).rejects.toMatchObject({ code: 'ABORTED' });
});

test('awaited writes let a sink that keeps up confirm them', async () => {
  const sink = new Writable({ write: (_chunk, _encoding, done) => done() });
  const output = new StreamWriter(sink);
  let unconfirmed = 0;
  for (let i = 0; i < 5000; i++) {
    await output.write(Uint8Array.of(1));
    unconfirmed = Math.max(unconfirmed, (sink as any)._writableState.pendingcb);
  }
  expect(unconfirmed).toBeLessThan(1000);
  expect(unconfirmed).toBeGreaterThan(0);
});

test('a body far beyond maxBufferedBytes is skipped or passed on in pieces', async () => {
  const bytes = Buffer.concat([
    Buffer.alloc(5000, 1),
    Buffer.alloc(5000, 2),
    frame('end'),
    fromHex('0708'),
  ]);
  const parts = Array.from({ length: 101 }, (_, i) => bytes.subarray(i * 101, (i + 1) * 101));
  const input = new StreamReader(parts, { maxBufferedBytes: 16 });
  await input.skip(5000);
  const chunks = await collect(input.chunks(5000));
  expect(Math.max(...chunks.map(({ length }) => length))).toBe(101);
  expect(Buffer.concat(chunks)).toEqual(Buffer.alloc(5000, 2));
  expect(await input.read(parse)).toBe('end');
  await expect(input.skip(3)).rejects.toMatchObject({
    code: 'SHORT_READ',
    offset: 10_004,
    available: 2,
  });
  expect(await collect(input.chunks())).toEqual([]);
});

test('release hands on a socket with its unread bytes, even during a read', async () => {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const client = net.connect((server.address() as any).port, '127.0.0.1');
  const [socket] = await once(server, 'connection');
  server.close();
  const input = new StreamReader(socket);
  client.write(Buffer.concat([frame('hi'), fromHex('0901')]));
  expect(await input.read(parse)).toBe('hi');
  const waiting = input.read(parse).catch((error) => error.code);
  await tick();
  const rest = await input.release();
  input.close();
  client.end(fromHex('0203'));
  expect([await waiting, hex(rest) + hex(await buffer(socket))]).toEqual(['CLOSED', '09010203']);
});

test('release unlocks a web stream', async () => {
  const source = Readable.toWeb(Readable.from([fromHex('016102'), fromHex('03')]));
  const input = new StreamReader(source);
  await input.read(parse);
  expect(hex(await input.release()) + hex(await buffer(source as any))).toBe('0203');
});
