import { digestOfFile } from '../digest';
import { dayOf, now, readEnv } from './environment';
import { readdirSync, realpathSync, statSync } from './fs';
import { InputRecord, type Input, type InputKind } from './record';

const QUESTIONS: Partial<Record<InputKind, (name: string) => unknown>> = {
  stat: (file) => statSync(file, { throwIfNoEntry: false }),
  folder: (dir) => readdirSync(dir),
  link: realpathSync,
  env: readEnv,
  day: () => dayOf(now()),
};

/** True if every question gets the answer that it got before. Unknown kinds count as changed. */
export function areUnchanged(inputs: readonly Input[]): boolean {
  const record = new InputRecord();
  return record.capture(() =>
    inputs.every(([kind, name, answer]) => {
      if (kind === 'file') return digestOfFile(name) === answer;
      try {
        QUESTIONS[kind]?.(name);
      } catch {
        // A failure is an answer too, and has been recorded.
      }
      return record.answerTo(kind, name) === answer;
    }),
  );
}
