import path from 'node:path';
import { Output } from '../../../support/output/output';
import { publish } from '../../../support/output/publish';
import type { StatusReport } from '../../../translation/types';
import { renderDashboard } from './dashboard';

/** Writes the dashboard as a build does, so that `clean` removes it. Gives the page's path. */
export async function writeDashboard(report: StatusReport, dir: string): Promise<string> {
  const output = new Output();
  output.write('index.html', renderDashboard(report));
  await publish(dir, output, { owner: 'status' });
  return path.join(dir, 'index.html');
}
