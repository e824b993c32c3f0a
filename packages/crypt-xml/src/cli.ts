import { runCommand } from '@zf/core/node';
import { Command } from 'commander';
import { version } from '../package.json';
import { allowCommand } from './cli/commands/allow';
import { checkCommand } from './cli/commands/check';
import { decryptCommand, encryptCommand, rotateCommand } from './cli/commands/crypt';
import { editCommand } from './cli/commands/edit';
import { execCommand } from './cli/commands/exec';
import { mergeCommand, textconvCommand } from './cli/commands/git-drivers';
import { gitSetupCommand } from './cli/commands/git-setup';
import { initCommand } from './cli/commands/init';
import { keygenCommand } from './cli/commands/keygen';
import { signCommand, verifyCommand } from './cli/commands/signature';
import { syncCommand } from './cli/commands/sync';
import { uiCommand } from './cli/commands/ui';
import { getCommand, setCommand } from './cli/commands/value';
import { withoutValues } from './cli/io';
import { KEY_HELP } from './cli/keys';

const output = {
  outputError: (text: string, write: (text: string) => void) => write(withoutValues(text)),
};

const program = new Command('zf-crypt-xml')
  .description('Keep secrets in XML files, with W3C XML Encryption 1.1')
  .version(version)
  .configureOutput(output)
  .addHelpText('after', KEY_HELP);

for (const command of [
  initCommand(),
  syncCommand(),
  gitSetupCommand(),
  allowCommand(),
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
  textconvCommand(),
  mergeCommand(),
  uiCommand(new URL('ui/', import.meta.url)),
]) {
  program.addCommand(command.configureOutput(output));
}

await runCommand(program);
