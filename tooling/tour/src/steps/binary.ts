import { FileReader, FileWriter } from '@zf/io/node';
import { output, say } from '../tour';

const PRICES = { 'Grüner Tee': 450, Tasse: 1290 };

export function writeAndReadBinary(): void {
  const file = output('prices.bin');
  const writer = new FileWriter(file);
  for (const [name, cents] of Object.entries(PRICES)) {
    writer.writePrefixedString(name, 'UInt8').writeUInt32LE(cents);
  }
  writer.close();

  const reader = new FileReader(file);
  say(`Wrote ${reader.size} bytes to ${file}`);
  while (reader.available > 0) {
    say(
      `At offset ${reader.offset}: ${reader.readPrefixedString('UInt8')}, ${reader.readUInt32LE()} cents`,
    );
  }
  reader.close();
}
