import { WindowsProject } from './support/project';

const project = new WindowsProject('io');
project.testMainJob();

test('writes, edits and reads a file, with no translation of line ends or Ctrl-Z', async () => {
  const read = await project.evaluate(async (file) => {
    const { FileEditor, FileReader, FileWriter } = await import('@zf/io/node');
    new FileWriter(file).writeUInt32BE(0x0a1a0d0a).close();
    new FileEditor(file).writeUInt8(0x0d).close();
    const reader = new FileReader(file);
    const value = reader.readUInt32BE();
    reader.close();
    return value;
  }, project.windowsPath('some data.bin'));
  expect([read, project.read('some data.bin')]).toEqual([0x0d1a0d0a, '\r\x1a\r\n']);
});

test("appends after another writer's bytes, and patches its own", async () => {
  project.write('shared log.bin', 'head;');
  await project.evaluate(async (file) => {
    const { FileWriter } = await import('@zf/io/node');
    const [first, second] = [0, 1].map(() => new FileWriter(file, { append: true }));
    first.writeString('one;').flush();
    const patch = second.reserve('UInt8');
    second.writeString('two;').flush();
    patch(0x21);
    first.skip(1).writeString('three;').close();
    second.close();
  }, project.windowsPath('shared log.bin'));
  expect(project.read('shared log.bin')).toBe('head;one;!two;\0three;');
});

test('follows pointers in a file, through a FileReader and a FileHandle', async () => {
  const read = await project.evaluate(async (file) => {
    const { open } = await import('node:fs/promises');
    const { RandomAccessReader } = await import('@zf/io');
    const { FileReader, FileWriter } = await import('@zf/io/node');
    const { array, cstring, pointer, u32le, u8 } = await import('@zf/io/struct');
    const Names = array(pointer(cstring(), { offset: u32le, align: 100_000 }), { length: u8 });
    const writer = new FileWriter(file);
    Names.write(writer, ['Zoë', 'a\r\n']);
    writer.close();
    const reader = new FileReader(file);
    const handle = await open(file);
    const results = [
      Names.read(reader),
      await (await RandomAccessReader.open(handle)).read(Names.read),
    ];
    reader.close();
    await handle.close();
    return results;
  }, project.windowsPath('names.bin'));
  expect(read).toEqual(Array(2).fill(['Zoë', 'a\r\n']));
});
