import type { WhoisOptions } from '../node/options';
import type { WhoisStatus } from '../parse/record';

/** The flags that are options of the library. */
export const OPTION_FLAGS = [
  'protocol',
  'followReferrals',
  'allowPrivateAddresses',
  'confirmDns',
  'timeout',
  'retries',
  'concurrency',
  'rate',
  'serverConcurrency',
  'serverRate',
  'maxReplyBytes',
  'maxPause',
  'maxTableAge',
] as const;

/** The command's flags, as commander gives them. Durations are in milliseconds. */
export interface Flags extends Pick<WhoisOptions, (typeof OPTION_FLAGS)[number]> {
  file?: string[];
  encoding?: string;
  column?: string;
  keepColumns?: boolean;
  tlds?: string[];
  raw?: boolean;
  json?: boolean;
  csv?: boolean;
  out?: string;
  resume?: boolean;
  quiet?: boolean;
  expect?: WhoisStatus;
  expiresWithin?: number;
  criticalWithin?: number;
  nagios?: boolean;
  config?: string;
  printConfig?: boolean;
  dnsServer?: string[];
  /** False for `--no-proxy`. */
  proxy?: string | false;
}
