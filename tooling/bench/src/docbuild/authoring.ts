import { readFileSync } from 'node:fs';
import path from 'node:path';
import { corpusPath } from '@zf/conformance/corpus';
import { printTable, ratio, verdict } from '../harness/table';
import { seconds, timeCommand, withScratch, ZF, type CommandTiming } from './commands';

const ROUNDS = 3;

/** `zf check` and `zf lint` on the English manual, against a cold HTML build of it. */
export function runAuthoring(): void {
  const commands = [['build'], ['check'], ['lint'], ['lint', '--disable', 'example-syntax']];
  // They take turns, so that a busy moment does not fall on one alone.
  const rounds = Array.from({ length: ROUNDS }, () => commands.map(timeCold));
  const [build, check, lint, rules] = commands.map((_, index) =>
    rounds.map((round) => round[index]!).reduce((a, b) => (a.cpuMs <= b.cpuMs ? a : b)),
  ) as [CommandTiming, CommandTiming, CommandTiming, CommandTiming];

  const row = (name: string, ...parts: CommandTiming[]): string[] => {
    const cpuMs = parts.reduce((sum, part) => sum + part.cpuMs, 0);
    const wallMs = parts.reduce((sum, part) => sum + part.wallMs, 0);
    return [name, seconds(cpuMs), seconds(wallMs), ratio(cpuMs, build.cpuMs)];
  };
  printTable(
    'Checking and linting the English manual',
    ['Command', 'CPU', 'Clock', 'CPU of a build'],
    [
      row('`zf build manual`, cold', build),
      row('`zf check manual`', check),
      row('`zf lint manual`', lint),
      row('Both', check, lint),
      row('Both, without `example-syntax`', check, rules),
    ],
  );
  const isMet = check.cpuMs + lint.cpuMs <= build.cpuMs;
  console.log(`\n${verdict('check plus lint within the time of a build', isMet)}`);
}

function timeCold(command: string[]): CommandTiming {
  return withScratch((cwd) => {
    const zf = [process.execPath, ZF, ...command, '--root', corpusPath('manual-zf'), '--json'];
    // Findings exit 1, as a failure does, so it is the result that shows the work was done.
    const timing = timeCommand('sh', ['-c', '"$@" > result.json || true', 'sh', ...zf], { cwd });
    JSON.parse(readFileSync(path.join(cwd, 'result.json'), 'utf8'));
    return timing;
  });
}
