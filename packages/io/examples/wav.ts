import type { Reader, Writer } from '@zf/io';

const INTEGER = 1;
const FLOAT = 3;
const EXTENSIBLE = 0xfffe;

export interface Format {
  /** 1 for integers, 3 for floating point. */
  tag: number;
  channels: number;
  sampleRate: number;
  bitsPerSample: number;
}

export interface Wav extends Format {
  frames: number;
  /** The interleaved samples, which stay in the file until they are read. */
  data: Reader;
}

export function readWav(reader: Reader): Wav {
  if (reader.readHex(4) !== '52494646' || reader.skip(4).readString(4) !== 'WAVE') {
    throw new Error('not a WAV file');
  }
  let format: Format | undefined;
  for (;;) {
    const id = reader.readString(4, { encoding: 'latin1' });
    // A program that writes to a pipe cannot go back to correct a length.
    const data = reader.subReader(Math.min(reader.readUInt32LE(), reader.available));
    if (id === 'fmt ') format = readFormat(data);
    if (id === 'data' && format) {
      const frameBytes = format.channels * (format.bitsPerSample / 8);
      return { ...format, frames: Math.floor(data.size / frameBytes), data };
    }
    reader.align(2);
  }
}

function readFormat(chunk: Reader): Format {
  const tag = chunk.readUInt16LE();
  return {
    channels: chunk.readUInt16LE(),
    sampleRate: chunk.readUInt32LE(),
    bitsPerSample: chunk.skip(6).readUInt16LE(),
    // The extensible format has the real tag as the first group of a GUID.
    tag: tag === EXTENSIBLE ? parseInt(chunk.skip(8).readGuid().slice(0, 8), 16) : tag,
  };
}

const SAMPLE_READERS: Record<string, (data: Reader) => number> = {
  [`${INTEGER}/8`]: (data) => (data.readUInt8() - 2 ** 7) / 2 ** 7,
  [`${INTEGER}/16`]: (data) => data.readInt16LE() / 2 ** 15,
  [`${INTEGER}/24`]: (data) => data.readInt24LE() / 2 ** 23,
  [`${INTEGER}/32`]: (data) => data.readInt32LE() / 2 ** 31,
  [`${FLOAT}/32`]: (data) => data.readFloatLE(),
  [`${FLOAT}/64`]: (data) => data.readDoubleLE(),
};

/** Every sample, from -1 to 1. */
export function* readSamples({
  tag,
  bitsPerSample,
  frames,
  channels,
  data,
}: Wav): Generator<number> {
  const read = SAMPLE_READERS[`${tag}/${bitsPerSample}`];
  if (!read) throw new Error(`cannot read ${bitsPerSample}-bit samples in format ${tag}`);
  data.seek(0);
  for (let left = frames * channels; left > 0; left--) yield read(data);
}

/** Writes 16-bit mono. The lengths are patched in afterwards, so the samples can be streamed. */
export function writeWav(writer: Writer, sampleRate: number, samples: Iterable<number>): void {
  writer.writeString('RIFF').writePrefixed('UInt32LE', () => {
    writer.writeString('WAVE');
    writer.writeString('fmt ').writePrefixed('UInt32LE', () => {
      writer.writeUInt16LE(INTEGER).writeUInt16LE(1).writeUInt32LE(sampleRate);
      writer
        .writeUInt32LE(sampleRate * 2)
        .writeUInt16LE(2)
        .writeUInt16LE(16);
    });
    writer.writeString('data').writePrefixed('UInt32LE', () => {
      for (const sample of samples) {
        writer.writeInt16LE(Math.min(Math.round(sample * 2 ** 15), 2 ** 15 - 1));
      }
    });
  });
}
