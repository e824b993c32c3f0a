import { memoize } from '../memoize';
import { compilePatterns, type Matchers, type WhoisPatterns } from '../parse/patterns';
import { PATTERN_KINDS, WORDINGS } from '../parse/wordings';
import { contains, narrowest, parseBlock, type Block } from '../target/address';
import { parseTarget, type Target } from '../target/parse-target';
import {
  endpointOfUrl,
  formatEndpoint,
  parseEndpoint,
  WHOIS_PORT,
  type Endpoint,
} from '../transport/endpoint';
import { builtInServers, builtInZones, DISCOVERY } from './built-in';
import {
  zoneKey,
  type WhoisConfigSettings,
  type WhoisServerSettings,
  type WhoisZone,
} from './settings';

/** All that is known of one server. */
export interface Server extends WhoisServerSettings {
  readonly host: string;
  readonly port: number;
  /** `host`, or `host:port` for a port other than 43. */
  readonly name: string;
  readonly matchers: Matchers;
}

type BlockZone = { block: Block; zone: WhoisZone };

/** A config's settings laid over the built-in ones, and indexed. */
export class Directory {
  readonly discovery: WhoisZone;
  readonly #ownZones: Map<string, WhoisZone>;
  readonly #zones: Map<string, WhoisZone>;
  readonly #servers: Map<string, WhoisServerSettings>;
  readonly #patterns: WhoisPatterns;
  readonly #matchers = new Map<WhoisPatterns | undefined, Matchers>();
  #blocks?: [own: BlockZone[], all: BlockZone[]];
  #listed?: Set<string>;

  constructor(settings: WhoisConfigSettings) {
    const { replace, replacePatterns, zones = {}, servers = {}, patterns = {} } = settings;
    this.discovery = settings.discovery ?? (replace ? {} : DISCOVERY);
    this.#ownZones = new Map(Object.entries(zones).map(([name, zone]) => [zoneKey(name)!, zone]));
    this.#zones = new Map([...(replace ? [] : builtInZones()), ...this.#ownZones]);
    this.#servers = replace ? new Map() : builtInServers();
    for (const [host, server] of Object.entries(servers)) {
      const name = formatEndpoint(parseEndpoint(host)!);
      const given = Object.entries(server).filter(([, value]) => value !== undefined);
      this.#servers.set(name, { ...this.#servers.get(name), ...Object.fromEntries(given) });
    }
    this.#patterns = Object.fromEntries(
      PATTERN_KINDS.map((kind) => [
        kind,
        [...(patterns[kind] ?? []), ...(replacePatterns ? [] : WORDINGS[kind])],
      ]),
    );
  }

  target(input: unknown): Target {
    return parseTarget(input, (suffix) => this.#zones.has(suffix));
  }

  /** The zone that holds a target. Undefined where none is listed. */
  zone(target: Target): WhoisZone | undefined {
    const zone =
      target.type === 'domain' ? this.#bySuffix(target.name) : this.#byBlock(target.block);
    return zone ?? this.#zones.get('*');
  }

  /** The server at `host` or `host:port`. */
  readonly serverAt: (endpoint: string) => Server = memoize(
    (text) => this.server(parseEndpoint(text)),
    2000,
    300,
  );

  /** With null, the settings for a server of which nothing is known. */
  server(endpoint: Endpoint | null): Server {
    const host = endpoint?.host ?? '';
    const general = this.#servers.get(formatEndpoint({ host }));
    const port = endpoint?.port ?? general?.port ?? WHOIS_PORT;
    const name = formatEndpoint({ host, port });
    const settings = { ...general, ...this.#servers.get(name) };
    return { ...settings, host, port, name, matchers: this.#matchersFor(settings.patterns) };
  }

  /** Whether the config itself names a server, which may then have a private address. */
  lists(server: Server): boolean {
    this.#listed ??= new Set(
      [...this.#zones.values(), this.discovery]
        .flatMap(({ whois, rdap }) => [
          ...(whois ? [parseEndpoint(whois)] : []),
          ...(rdap ? [endpointOfUrl(new URL(rdap))] : []),
        ])
        .concat([...this.#servers.keys()].map(parseEndpoint))
        .map((endpoint) => this.server(endpoint).name),
    );
    return this.#listed.has(server.name);
  }

  /** Settings that give this directory with no help from the built-in ones. */
  flatten(): Required<WhoisConfigSettings> {
    return {
      replace: true,
      replacePatterns: true,
      zones: Object.fromEntries([...this.#zones].filter(([name]) => !this.#isShadowed(name))),
      servers: Object.fromEntries(this.#servers),
      patterns: this.#patterns,
      discovery: this.discovery,
    };
  }

  #bySuffix(name: string): WhoisZone | undefined {
    for (let dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
      const zone = this.#zones.get(name.slice(dot + 1));
      if (zone) return zone;
    }
    return undefined;
  }

  // A user's block wins over the narrower built-in ones inside it.
  #byBlock(wanted: Block): WhoisZone | undefined {
    const [own, all] = (this.#blocks ??= [blocksOf(this.#ownZones), blocksOf(this.#zones)]);
    const holds = ({ block }: BlockZone): boolean => contains(block, wanted);
    return (narrowest(own.filter(holds)) ?? narrowest(all.filter(holds)))?.zone;
  }

  #isShadowed(name: string): boolean {
    const block = parseBlock(name);
    return block !== null && this.#byBlock(block) !== this.#zones.get(name);
  }

  #matchersFor(own: WhoisPatterns | undefined): Matchers {
    let matchers = this.#matchers.get(own);
    if (!matchers) this.#matchers.set(own, (matchers = compilePatterns(own, this.#patterns)));
    return matchers;
  }
}

function blocksOf(zones: Map<string, WhoisZone>): BlockZone[] {
  return [...zones].flatMap(([name, zone]) => {
    const block = parseBlock(name);
    return block ? [{ block, zone }] : [];
  });
}
