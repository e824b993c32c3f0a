import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { publishedPackages, root, type Package } from '../support/workspace';
import { commandReport } from './command-report';
import { typesReport } from './types-report';

function reportOf({ folder, manifest }: Package): string {
  const sections = [`# API report of ${manifest.name}\n\nWritten by \`pnpm api --update\`.`];
  for (const [subpath, target] of Object.entries(manifest.exports)) {
    if (typeof target === 'string') continue;
    const report = typesReport(folder, ('import' in target ? target.import : target).types);
    sections.push(`## ${manifest.name}${subpath.slice(1)}\n\n\`\`\`ts\n${report}\n\`\`\``);
  }
  const commands = Object.entries(manifest.bin ?? {});
  if (commands[0]) {
    const report = commandReport(path.join(folder, commands[0][1]));
    sections.push(
      `## ${commands.map(([name]) => name).join(', ')}\n\n\`\`\`text\n${report}\n\`\`\``,
    );
  }
  return `${sections.join('\n\n')}\n`;
}

const { values } = parseArgs({ options: { update: { type: 'boolean' } } });
for (const pkg of publishedPackages()) {
  const file = path.join(pkg.folder, `${pkg.short}.api.md`);
  const report = reportOf(pkg);
  if (values.update) {
    writeFileSync(file, report);
  } else if (existsSync(file) && readFileSync(file, 'utf8') === report) {
    console.log(`${pkg.manifest.name} matches its API report`);
  } else {
    console.error(
      `${path.relative(root, file)} differs from the build. ` +
        'Run `pnpm api --update`, and check that the diff breaks no program.',
    );
    process.exitCode = 1;
  }
}
