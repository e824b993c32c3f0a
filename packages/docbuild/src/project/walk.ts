import path from 'node:path';
import { compareText } from '../support/errors/diagnostic';
import { asDocbuildError } from '../support/errors/wrap';
import { readdirSync } from '../support/inputs/fs';
import type { Project } from './types';

/** The XML files in and below a folder, without links, hidden folders and what a build wrote. */
export function xmlFilesIn(folder: string, project: Project): string[] {
  const walk = (dir: string): string[] =>
    readdirSync(dir, { withFileTypes: true }).flatMap((entry) => {
      const file = path.join(dir, entry.name);
      if (/^\.|^node_modules$/.test(entry.name) || file === project.buildDir) return [];
      if (entry.isDirectory()) return walk(file);
      const isMaster = entry.name === path.basename(project.master);
      return entry.isFile() && (isMaster || /\.(xml|dbk|docbook)$/.test(entry.name)) ? [file] : [];
    });
  try {
    return walk(folder).sort(compareText);
  } catch (error) {
    throw asDocbuildError(error);
  }
}
