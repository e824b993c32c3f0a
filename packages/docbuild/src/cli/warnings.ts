import { escapeTerminal, type Logger } from '@zf/core';
import type { Progress } from '@zf/core/node';

/** Prints a build's warnings on standard error, clear of the progress line. */
export function warningLogger(progress: Progress): Logger {
  const print = (message: string): void => {
    progress.clear();
    process.stderr.write(`warning: ${escapeTerminal(message.replace(/\s*\n\s*/g, ' '))}\n`);
  };
  return { debug() {}, info() {}, warn: print, error: print };
}
