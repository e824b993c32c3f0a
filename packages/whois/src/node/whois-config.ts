import { brand, mergeOptions } from '@zf/core';
import { type Rule } from '@zf/core/check';
import { readTextFile } from './read-text-file';
import type { WhoisQuery } from '../target/parse-target';
import { show, WhoisError } from '../support/whois-error';
import { Directory } from '../config/directory';
import { checkConfig, type WhoisConfigSettings } from '../config/settings';
import { writeXml } from '../config/write-xml';

/**
 * Which server to ask about what, how to ask it, and how to read its replies.
 *
 * @example
 * ```ts
 * import { WhoisConfig } from '@zf/whois';
 *
 * const config = new WhoisConfig({ zones: { 'corp.example': { whois: 'whois.corp.example' } } });
 * console.log(config.getWhoisServer('fern.corp.example')); // => whois.corp.example
 * ```
 */
export class WhoisConfig {
  static {
    brand(this, 'WhoisConfig');
  }

  readonly #settings: WhoisConfigSettings;

  /** The built-in config, extended or replaced by `settings`. */
  constructor(settings: WhoisConfigSettings = {}) {
    if (typeof settings === 'string') {
      throw new WhoisError('INVALID_ARGUMENT', 'to read a file, use WhoisConfig.fromFile(file)');
    }
    checkConfig(settings);
    this.#settings = mergeOptions(settings);
  }

  /** Reads settings from an XML file. */
  static async fromFile(file: string | URL): Promise<WhoisConfig> {
    if (typeof file !== 'string' && typeof Object(file).href !== 'string') {
      throw new WhoisError('INVALID_ARGUMENT', `file must be a path or a URL, not ${show(file)}`);
    }
    const [{ readXml }, { text }] = await Promise.all([
      import('../config/read-xml'),
      readTextFile(file),
    ]);
    return new WhoisConfig(readXml(text, String(file)));
  }

  /** The WHOIS server listed for a name, as `host` or `host:port`. */
  getWhoisServer(query: WhoisQuery): string | null {
    const directory = directoryOf(this);
    const whois = directory.zone(directory.target(query))?.whois;
    return whois ? directory.servers.at(whois).name : null;
  }

  /** The base URL of the RDAP service listed for a name. */
  getRdapServer(query: WhoisQuery): string | null {
    const directory = directoryOf(this);
    return directory.zone(directory.target(query))?.rdap ?? null;
  }

  /** Everything in force, built-in settings included, in the form that `fromFile` reads. */
  toXml(): string {
    return writeXml(directoryOf(this).flatten());
  }

  /** The settings that this config was made from. */
  toJSON(): WhoisConfigSettings {
    return mergeOptions(this.#settings);
  }
}

/** The rule for an option that takes a `WhoisConfig`. */
export const CONFIG: Rule = ['a WhoisConfig', (value) => value instanceof WhoisConfig];

const directories = new WeakMap<WhoisConfig, Directory>();
let builtIn: WhoisConfig | undefined;

/** A config's index. It goes through `toJSON`, so that one from the other module format works too. */
export function directoryOf(config: WhoisConfig = (builtIn ??= new WhoisConfig())): Directory {
  let directory = directories.get(config);
  if (!directory) directories.set(config, (directory = new Directory(config.toJSON())));
  return directory;
}
