import fs from 'node:fs';
import fc from 'fast-check';
import { hex, scratchFiles } from '../../test/support';
import { Writer } from '../index';
import { FileWriter } from '../node';

const scratch = scratchFiles();

/** A writer as a plain array, with none of the buffering or sharing. */
class Model {
  bytes: number[] = [];
  at = 0;
  zero = 0;
  bodyStart = 0;
  reserved: { at: number; isCut: boolean; patch: (value: number) => void }[] = [];
  handedOut: [Uint8Array, string][] = [];

  put(bytes: Iterable<number>) {
    for (const byte of bytes) this.bytes[this.at++] = byte;
  }

  seek(at: number) {
    while (this.bytes.length < at) this.bytes.push(0);
    this.at = at;
  }

  cut(size: number) {
    this.bytes.length = size;
    this.at = Math.min(this.at, size);
    for (const slot of this.reserved) slot.isCut ||= slot.at + 2 > size;
  }
}

const varint = (value: number): number[] =>
  value < 128 ? [value] : [(value & 127) | 128, ...varint(value >> 7)];

const { steps } = fc.letrec<any>((tie) => ({
  steps: fc.array(tie('step'), { maxLength: 8 }),
  step: fc.oneof(
    { maxDepth: 3, depthSize: 'medium' },
    fc.record({ bytes: fc.uint8Array({ maxLength: 150, size: 'max' }) }),
    fc.record({ text: fc.string({ unit: 'binary', maxLength: 12 }) }),
    fc.record({ invalid: fc.string({ maxLength: 5 }) }),
    fc.record({ seek: fc.nat(1000) }),
    fc.record({ align: fc.constantFrom(2, 4, 16) }),
    fc.record({ truncate: fc.nat(1000) }),
    fc.record({ patch: fc.nat(), value: fc.nat(0xffff) }),
    fc.constantFrom({ reserve: true }, { reserve: true }, { flush: true }, { look: true }),
    fc.record({
      body: tie('steps'),
      type: fc.constantFrom('VarUInt', 'UInt16BE'),
      includesSelf: fc.boolean(),
      relative: fc.boolean(),
      fails: fc.constantFrom(false, false, false, true),
    }),
  ),
}));

function run(step: any, writer: Writer, model: Model) {
  const inBody = (share: number) =>
    model.bodyStart + (share % (model.bytes.length - model.bodyStart + 3));
  if ('bytes' in step) {
    writer.writeBytes(step.bytes);
    model.put(step.bytes);
  } else if ('text' in step) {
    writer.writePrefixedString(step.text, 'UInt16BE');
    model.put([0, Buffer.byteLength(step.text), ...Buffer.from(step.text)]);
  } else if ('invalid' in step) {
    expect(() => writer.writeString(`${step.invalid}\ud800`)).toThrow('U+D800');
  } else if ('seek' in step) {
    model.seek(inBody(step.seek));
    writer.seek(model.at - model.zero);
  } else if ('align' in step) {
    writer.align(step.align);
    model.seek(model.zero + Math.ceil((model.at - model.zero) / step.align) * step.align);
  } else if ('truncate' in step) {
    const size = Math.min(inBody(step.truncate), model.bytes.length);
    writer.truncate(size - model.zero);
    model.cut(size);
  } else if ('reserve' in step) {
    model.reserved.push({ at: model.at, isCut: false, patch: writer.reserve('UInt16BE') });
    model.put([0, 0]);
  } else if ('patch' in step) {
    patch(step, model);
  } else if ('flush' in step) {
    if (writer instanceof FileWriter) writer.flush();
  } else if ('look' in step) {
    model.handedOut.push([writer.toBytes(), hex(Uint8Array.from(model.bytes.slice(model.zero)))]);
  } else {
    prefixed(step, writer, model);
  }
  expect([writer.offset, writer.size]).toEqual([
    model.at - model.zero,
    model.bytes.length - model.zero,
  ]);
}

function patch({ patch: index, value }: any, model: Model) {
  const slot = model.reserved[index % model.reserved.length];
  if (!slot) return;
  if (slot.isCut) return expect(() => slot.patch(value)).toThrow('cut off');
  slot.patch(value);
  model.bytes.splice(slot.at, 2, value >> 8, value & 255);
}

function prefixed(
  { body, type, includesSelf, relative, fails }: any,
  writer: Writer,
  model: Model,
) {
  model.seek(model.bytes.length);
  writer.seek(writer.size);
  const { at: start, zero, bodyStart } = model;
  const width = type === 'VarUInt' ? 1 : 2;
  model.put(Array(width).fill(0));
  Object.assign(model, { bodyStart: model.at, zero: relative ? model.at : zero });
  const build = () => {
    for (const step of body) run(step, writer, model);
    if (fails) throw new Error('on purpose');
  };
  const write = () => writer.writePrefixed({ type, includesSelf }, build, { relative });
  if (fails) {
    expect(write).toThrow('on purpose');
    model.cut(start);
  } else {
    write();
    const length = model.bytes.length - start - width;
    const encode = (value: number) => (width === 1 ? varint(value) : [value >> 8, value & 255]);
    const prefix = [1, 2, 3]
      .map((size) => encode(length + (includesSelf ? size : 0)))
      .find((bytes, index) => bytes.length === index + 1)!;
    model.bytes.splice(start, width, ...prefix);
    for (const slot of model.reserved) if (slot.at > start) slot.at += prefix.length - width;
  }
  Object.assign(model, { zero, bodyStart, at: model.bytes.length });
}

test.each<[string, (size: number) => [Writer, string?]]>([
  ['in memory', (capacity) => [new Writer({ capacity })]],
  ...[false, true].map((append): any => [
    append ? 'on a file, appending' : 'on a file',
    (bufferBytes: number) => {
      const file = scratch();
      return [new FileWriter(file, { bufferBytes, append }), file];
    },
  ]),
])('any sequence of calls %s gives what a plain array does', (_, open) => {
  fc.assert(
    fc.property(steps, steps, fc.constantFrom(1, 7, 64, 4096), (first: any, second: any, size) => {
      const [writer, file] = open(size);
      const model = new Model();
      try {
        for (const step of [...first, ...second]) run(step, writer, model);
        model.reserved.forEach((_, index) => patch({ patch: index, value: 0xa000 + index }, model));
      } finally {
        if (writer instanceof FileWriter) writer.close();
      }
      expect(hex(file ? fs.readFileSync(file) : writer.toBytes())).toBe(
        hex(Uint8Array.from(model.bytes)),
      );
      for (const [bytes, then] of model.handedOut) expect(hex(bytes)).toBe(then);
    }),
    { numRuns: 300 },
  );
});
