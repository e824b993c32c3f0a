import path from 'node:path';
import type { ApiConfig } from '../project/config';
import { readUrlMap } from '../project/read-config';
import type { Project } from '../project/types';
import { fillPattern } from '../support/url';
import type { Settings } from './context';

const CLASS_ELEMENTS = new Set(['classname', 'interfacename', 'exceptionname']);
const IDENTIFIER = /^[\p{L}_$][\p{L}\p{N}_$]*([\\.][\p{L}_$][\p{L}\p{N}_$]*)*$/u;

type ResolvedApi = ApiConfig & { map: Record<string, string> };

/** The config's API settings, with the map read from its file. */
export function readApiConfig({ config: { api }, baseDir }: Project): ResolvedApi | undefined {
  const { map = {} } = api ?? {};
  return (
    api && { ...api, map: typeof map === 'string' ? readUrlMap(path.resolve(baseDir, map)) : map }
  );
}

/** Finds the API documentation of a class, method or function, by the config's map or patterns. */
export function apiLinker(api: ResolvedApi): NonNullable<Settings['apiUrl']> {
  const { classUrl, methodUrl = classUrl, prefixes, map } = api;
  const urls = new Map(Object.entries(map));
  return (element, text) => {
    const name = text.trim().replace(/^\\|\s*\([^]*$/g, '');
    const known = urls.get(name);
    if (known) return known;
    const member =
      /^(.+)(?:::|->|#)(\w+)$/.exec(name) ??
      (CLASS_ELEMENTS.has(element) ? null : /^(.+)\.(\w+)$/.exec(name));
    if (!member && !CLASS_ELEMENTS.has(element)) return undefined;
    const [, type = name, method = ''] = member ?? [];
    const pattern = member ? methodUrl : classUrl;
    // `$db->query()` names a variable, not a class.
    const isOurs =
      IDENTIFIER.test(type) &&
      !/^(\$|(this|self|parent|static)$)/.test(type) &&
      (prefixes?.some((prefix) => type.startsWith(prefix)) ?? true);
    if (!pattern || !isOurs || (urls.has(type) && methodUrl === classUrl)) return urls.get(type);
    return fillPattern(pattern, { class: type, path: type.replace(/[\\._]/g, '/'), method });
  };
}
