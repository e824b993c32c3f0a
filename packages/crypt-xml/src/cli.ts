import { runCommand } from '@zf/core/node';
import { Command } from 'commander';
import { version } from '../package.json';
import { checkCommand } from './cli/commands/check';
import { decryptCommand, encryptCommand, rotateCommand } from './cli/commands/crypt';
import { editCommand } from './cli/commands/edit';
import { execCommand } from './cli/commands/exec';
import { keygenCommand } from './cli/commands/keygen';
import { signCommand, verifyCommand } from './cli/commands/signature';
import { uiCommand } from './cli/commands/ui';
import { getCommand, setCommand } from './cli/commands/value';
import { KEY_HELP } from './cli/keys';

const program = new Command('zf-crypt-xml')
  .description('Keep secrets in XML files, with W3C XML Encryption 1.1')
  .version(version)
  .addHelpText('after', KEY_HELP);

for (const command of [
  keygenCommand(),
  encryptCommand(),
  decryptCommand(),
  getCommand(),
  setCommand(),
  editCommand(),
  rotateCommand(),
  checkCommand(),
  signCommand(),
  verifyCommand(),
  execCommand(),
  uiCommand(new URL('ui/', import.meta.url)),
]) {
  program.addCommand(command);
}

await runCommand(program);
