import { existsSync } from 'node:fs';
import { Command } from 'commander';
import { CryptXml } from '../../crypt-xml';
import { hasCode, invalidOption } from '../../error';
import { importKeys } from '../../keys/import';
import { optionsFor, readingOptions } from '../configure';
import { collect, READING, withFlags, type Flags } from '../flags';
import { withInput, writeOutput } from '../io';
import { identities, keysFrom, passphrasesFrom, recipients, requireKeys } from '../keys';

interface DataFlags extends Flags {
  data?: boolean;
  partial?: boolean;
}

interface RotateFlags extends Flags {
  add?: string[];
  addPassphraseFile?: string[];
  remove?: string[];
}

const INPUT = 'an XML file, or - for standard input';

export function encryptCommand(): Command {
  const command = new Command('encrypt')
    .description('encrypt the content of every element marked encrypt="true"')
    .argument('<file>', INPUT)
    .option('--data', 'encrypt the whole file as bytes, whatever it holds');
  withFlags(
    command,
    'recipient',
    'key',
    'passphrase',
    'xpath',
    'namespace',
    'cipher',
    'legacy',
    'out',
    'inPlace',
  );
  return command.action(async (file: string, flags: DataFlags) => {
    if (flags.data && flags.xpath) throw invalidOption('--xpath', 'does not go with --data');
    const keys = requireKeys(recipients(flags), '--recipient', 'RECIPIENT_FILE');
    const crypt = new CryptXml(optionsFor(file, flags, keys));
    const sealed = await withInput<string | Buffer>(file, flags, (input) =>
      flags.data
        ? crypt.encryptData(input)
        : crypt.encrypt(input, { xpath: flags.xpath, namespaces: flags.namespace }),
    );
    await writeOutput(file, flags, sealed);
  });
}

export function decryptCommand(): Command {
  const command = new Command('decrypt')
    .description('decrypt a file')
    .argument('<file>', INPUT)
    .option('--partial', 'leave the nodes that are for other keys encrypted')
    .option('--data', 'print only the bytes that one node holds')
    .option('-x, --xpath <xpath>', 'with --data: the node, where there are several', collect);
  withFlags(command, ...READING, 'namespace', 'out', 'inPlace');
  return command.action(async (file: string, flags: DataFlags) => {
    if (flags.xpath && !flags.data) throw invalidOption('--xpath', 'needs --data; or use get');
    const crypt = new CryptXml(
      readingOptions(file, flags, flags.partial ? identities(flags) : undefined),
    );
    const plain = await withInput(file, flags, (input) => decrypt(crypt, input, flags));
    await writeOutput(file, flags, plain, { isPlaintext: true });
  });
}

async function decrypt(crypt: CryptXml, input: Buffer, flags: DataFlags): Promise<Buffer> {
  const { data, partial, xpath, namespace } = flags;
  if (data) return crypt.decryptData(input, { xpath: xpath?.join(' | '), namespaces: namespace });
  try {
    return await crypt.decrypt(input, { partial });
  } catch (error) {
    // A document that is only an envelope for some bytes has nothing else to lose.
    if (!hasCode(error, 'NOT_XML') || !/^\/([^/]+:)?EncryptedData$/.test(error.path ?? ''))
      throw error;
    return crypt.decryptData(input);
  }
}

export function rotateCommand(): Command {
  const command = new Command('rotate')
    .description('encrypt every secret under a new data key; add and remove recipients')
    .argument('<file>', INPUT)
    .option('--add <file>', 'a public key, certificate or AES key to add (repeatable)', collect)
    .option('--add-passphrase-file <file>', 'a passphrase to add (repeatable)', collect)
    .option('--remove <recipient>', 'a name, fingerprint or public key file (repeatable)', collect);
  withFlags(command, ...READING, 'cipher', 'out', 'inPlace');
  return command.action(async (file: string, flags: RotateFlags) => {
    const crypt = new CryptXml(readingOptions(file, flags));
    const add = [...keysFrom(flags.add, flags), ...passphrasesFrom(flags.addPassphraseFile)];
    const remove = flags.remove?.flatMap((name) => fingerprintsIn(name, flags));
    const rotated = await withInput(file, flags, (input) => crypt.rotate(input, { add, remove }));
    await writeOutput(file, flags, rotated);
  });
}

function fingerprintsIn(nameOrFile: string, flags: Flags): string[] {
  if (!/\.\w+$/.test(nameOrFile) || !existsSync(nameOrFile)) return [nameOrFile];
  return importKeys(keysFrom([nameOrFile], flags), '--remove').map(({ type, id }) => {
    if (type === 'pair') return id;
    throw invalidOption(
      '--remove',
      'takes an AES key by the name that check lists, not by its file',
    );
  });
}
