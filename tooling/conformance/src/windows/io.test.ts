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
