import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { launchBrowser } from '../support/browser';
import { report } from '../support/report';

async function bundle(names: string, entry = '@zf/io', globalName = 'io'): Promise<string> {
  // For a browser, esbuild fails on any import of a Node module.
  const { outputFiles } = await build({
    stdin: { contents: `export ${names} from '${entry}'`, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    write: false,
    platform: 'browser',
    globalName,
  });
  return outputFiles[0]!.text;
}

const SCRIPT = `(async () => {
  const pipe = new TransformStream();
  const output = new io.StreamWriter(pipe.writable);
  const sent = output
    .write((writer) => writer.writeCString('€😀').writeCString('€', { encoding: 'cp1252' }).writeInt64BE(-2n))
    .then(() => output.close());
  const messages = [];
  const parse = (reader) =>
    [reader.readCString(), reader.readCString({ encoding: 'cp1252' }), reader.readInt64BE()].join();
  for await (const message of io.readMessages(pipe.readable, parse)) messages.push(message);
  await sent;

  // The browser has Float16 of its own to compare with.
  const view = new DataView(new ArrayBuffer(2));
  let disagreements = 0;
  for (let bits = 0; bits < 0x10000; bits++) {
    view.setUint16(0, bits);
    const value = view.getFloat16(0);
    if (!Object.is(new io.Reader(view).readFloat16BE(), value)) disagreements++;
    for (const near of [value, value * (1 + 2 ** -11), value * 0.7].filter((n) => Math.abs(n) < 65520)) {
      view.setFloat16(0, near);
      if (io.decodeUInt16BE(io.encodeFloat16BE(near)) !== view.getUint16(0)) disagreements++;
    }
  }
  const resizable = new ArrayBuffer(300, { maxByteLength: 400 });
  new Uint8Array(resizable).set(io.encodeString('€'.repeat(100)));
  messages.push(new io.Reader(resizable).readString(300).slice(-1));
  const blob = await io.RandomAccessReader.open(new Blob(['abc']));
  messages.push(await blob.read((reader) => reader.seek(-2).readString(2)));
  return { messages, disagreements };
})()`;

test('the main entry runs in Chromium from a bundle, and agrees with its Float16', async () => {
  const content = await bundle('*');
  expect(content).not.toMatch(/\b(eval|Function)\(/);
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content });
    expect(await page.evaluate(SCRIPT)).toEqual({
      messages: ['€😀,€,-2', '€', 'bc'],
      disagreements: 0,
    });
  } finally {
    await browser.close();
  }
  const size = (code: string) => `${(gzipSync(code).length / 1000).toFixed(1)} kB`;
  report(
    `minified and gzipped: ${size(content)}; Reader alone ${size(await bundle('{ Reader }'))}`,
  );
});

test('a bundle holds only the parts that it imports', async () => {
  const reader = await bundle('{ Reader }');
  for (const trace of [
    'cp437',
    'modified-utf-8',
    'NOT_LOADED',
    'delimiter',
    'BYTES_PER_ELEMENT',
    'LE or BE',
    'maxItems',
    'has been cut off',
  ]) {
    expect([trace, reader.includes(trace)]).toEqual([trace, false]);
  }
  expect(await bundle('{ struct, array, u8, pointer, transform }', '@zf/io/struct')).not.toMatch(
    /\b(eval|Function)\(/,
  );
});

test('descriptions work under a policy that forbids eval, and compile says that it cannot', async () => {
  const script = `
    const Packet = s.struct({ id: s.u16be, items: s.array(s.u8, { length: s.u8 }) });
    const results = [Packet.decode(Packet.encode({ id: 1, items: [2, 3] }))];
    try { s.compile(Packet); } catch (error) { results.push(error.name); }
    document.title = JSON.stringify(results);`;
  const policy = `<meta http-equiv="Content-Security-Policy" content="script-src 'nonce-test'">`;
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.setContent(
      `${policy}<script nonce="test">${await bundle('*', '@zf/io/struct', 's')};${script}</script>`,
    );
    expect(JSON.parse(await page.title())).toEqual([{ id: 1, items: [2, 3] }, 'EvalError']);
  } finally {
    await browser.close();
  }
});
