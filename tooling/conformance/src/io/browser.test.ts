import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { launchBrowser } from '../support/browser';
import { report } from '../support/report';

async function bundle(names: string): Promise<string> {
  // For a browser, esbuild fails on any import of a Node module.
  const { outputFiles } = await build({
    stdin: { contents: `export ${names} from '@zf/io'`, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    write: false,
    platform: 'browser',
    globalName: 'io',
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
  return { messages, disagreements };
})()`;

test('the main entry runs in Chromium from a bundle, and agrees with its Float16', async () => {
  const content = await bundle('*');
  expect(content).not.toMatch(/\b(eval|Function)\(/);
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content });
    expect(await page.evaluate(SCRIPT)).toEqual({ messages: ['€😀,€,-2'], disagreements: 0 });
  } finally {
    await browser.close();
  }
  const size = (code: string) => `${(gzipSync(code).length / 1000).toFixed(1)} kB`;
  report(
    `minified and gzipped: ${size(content)}; Reader alone ${size(await bundle('{ Reader }'))}`,
  );
});
