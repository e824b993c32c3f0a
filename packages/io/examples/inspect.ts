// Describes PNG, ZIP, ELF and WAV files: tsx examples/inspect.ts FILE...
import type { Reader } from '@zf/io';
import { FileReader } from '@zf/io/node';
import { Elf } from './elf';
import { Png } from './png';
import { readSamples, readWav } from './wav';
import { extract, Zip } from './zip';

function describe(reader: Reader): object {
  const magic = reader.peek(() => reader.readString(4, { encoding: 'latin1' }));
  if (magic === '\x89PNG') {
    return Png.read(reader).chunks.map(({ body }) =>
      body.tag === 'IHDR' ? body.value : (body.tag ?? body.unknownTag),
    );
  }
  if (magic === '\x7fELF') return Elf.read(reader).file.sections.map(({ name }) => name);
  if (magic === 'RIFF') {
    const wav = readWav(reader);
    let peak = 0;
    for (const sample of readSamples(wav)) peak = Math.max(peak, Math.abs(sample));
    const { data, ...format } = wav;
    return { ...format, peak };
  }
  return Zip.read(reader).entries.map((entry) => [entry.name, extract(entry).length]);
}

for (const file of process.argv.slice(2)) {
  let reader: FileReader | undefined;
  try {
    reader = new FileReader(file);
    console.log(JSON.stringify(describe(reader)));
  } catch (error) {
    const { message } = error as Error;
    console.error(message.startsWith(file) ? message : `${file}: ${message}`);
    process.exitCode = 1;
  } finally {
    reader?.close();
  }
}
