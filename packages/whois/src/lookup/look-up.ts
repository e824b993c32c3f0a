import type { WhoisZone } from '../config/settings';
import { bareRecord, unknown, type WhoisRecord } from '../parse/record';
import type { Cancellation } from '../schedule/cancellation';
import type { Target } from '../target/parse-target';
import { WhoisError } from '../whois-error';
import type { Answer, WhoisHop } from './answer';
import { tooManyRedirects, type Network } from './network';
import { rdapStep, whoisStep, type Step } from './protocols';

export interface Lookup {
  readonly network: Network;
  readonly target: Target;
  readonly followReferrals: boolean;
  readonly cancellation: Cancellation;
}

type Outcome = Pick<Answer, 'record' | 'source' | 'isComplete'>;

/** Asks a zone's servers until one gives a verdict. It throws only if none replied. */
export async function lookUp(lookup: Lookup, zone: WhoisZone): Promise<Answer> {
  const chain: WhoisHop[] = [];
  let best: Outcome | undefined;
  let failure: WhoisError | undefined;
  for (const step of firstSteps(lookup, zone)) {
    const record = await take(step, chain, lookup, false);
    if (record instanceof WhoisError) {
      failure = record;
      continue;
    }
    const outcome = await followReferrals(step, record, chain, lookup);
    // Of two non-answers, the one that says why is the more useful.
    if (!best || outcome.record.reason !== 'unrecognised') best = outcome;
    if (outcome.record.status !== 'unknown') break;
  }
  if (!best) throw failure;
  const { record, source, isComplete } = best;
  return {
    record: guardBlock(record, lookup.target),
    chain,
    source,
    isComplete,
    fetchedAt: Date.now(),
  };
}

function* firstSteps({ network, target }: Lookup, { rdap, whois }: WhoisZone): Generator<Step> {
  const { protocol } = network.options;
  const usesRdap = rdap && protocol !== 'whois';
  const usesWhois = whois && protocol !== 'rdap';
  if (usesRdap) yield rdapStep(network, rdap, target);
  if (usesWhois) yield whoisStep(network, whois, target);
  if (usesRdap || usesWhois) return;
  const wanted = protocol === 'auto' ? 'WHOIS or RDAP' : protocol.toUpperCase();
  const advice = rdap || whois ? 'use the protocol auto' : 'name one in the config';
  throw new WhoisError('NO_SERVER', `no ${wanted} server is known for ${target.name}; ${advice}`);
}

/** Sends a request and adds it to the chain. A failure is returned, unless the lookup is over. */
async function take(
  step: Step,
  chain: WhoisHop[],
  { cancellation, network }: Lookup,
  isOptional: boolean,
): Promise<WhoisRecord | WhoisError> {
  try {
    const { hop, record } = await step.send({ cancellation, isOptional });
    chain.push(hop);
    return record;
  } catch (error) {
    if (!(error instanceof WhoisError) || error.code === 'ABORTED') throw error;
    network.options.logger?.warn(`whois: ${error.message}`);
    chain.push(failedHop(step, error));
    return error;
  }
}

async function followReferrals(
  first: Step,
  firstRecord: WhoisRecord,
  chain: WhoisHop[],
  lookup: Lookup,
): Promise<Outcome> {
  const { maxRedirects } = lookup.network.options;
  const asked = [first.server];
  let [step, reply, record, source] = [first, firstRecord, firstRecord, chain.length - 1];
  while (lookup.followReferrals && reply.referral && record.status !== 'available') {
    const next = step.follow(reply.referral);
    if (!next || isRepeat(next, asked, chain)) break;
    if (asked.push(next.server) > maxRedirects + 1) {
      chain.push(failedHop(next, tooManyRedirects(first.server, maxRedirects)));
      break;
    }
    const hasVerdict = record.status !== 'unknown';
    const referred = await take(next, chain, lookup, hasVerdict && lookup.target.type === 'domain');
    if (referred instanceof WhoisError) return { record, source, isComplete: false };
    const combined = combine(record, referred, lookup.target);
    if (!combined) return { record, source, isComplete: referred.status !== 'unknown' };
    [step, reply, record, source] = [next, referred, combined, chain.length - 1];
  }
  return { record, source, isComplete: true };
}

// One RDAP host may serve both a registry and its registrars, under different paths.
function isRepeat(
  { protocol, server, request }: Step,
  asked: string[],
  chain: WhoisHop[],
): boolean {
  return protocol === 'whois'
    ? asked.includes(server)
    : chain.some((hop) => hop.request.toLowerCase() === request.toLowerCase());
}

/** What stands after a referral, or null where the earlier record stands alone. */
function combine(earlier: WhoisRecord, referred: WhoisRecord, target: Target): WhoisRecord | null {
  if (earlier.status === 'unknown') {
    // A server that turned the query away has not handed it over, so the next one's "no" is not final.
    const isHandOver = earlier.reason === 'unrecognised' && earlier.evidence === null;
    return isHandOver || referred.status !== 'available' ? referred : null;
  }
  // A registrar that knows nothing of a name cannot unregister it.
  if (referred.status !== 'registered' && referred.status !== 'reserved') return null;
  if (target.type !== 'domain') return referred.range ? referred : null;
  return {
    ...earlier,
    created: earlier.created ?? referred.created,
    updated: earlier.updated ?? referred.updated,
    expires: earlier.expires ?? referred.expires,
    registrar: earlier.registrar ?? referred.registrar,
    nameservers: earlier.nameservers.length > 0 ? earlier.nameservers : referred.nameservers,
  };
}

/** No record of a whole block does not mean that its parts are free. */
function guardBlock(record: WhoisRecord, { name }: Target): WhoisRecord {
  return record.status === 'available' && name.includes('/')
    ? bareRecord(unknown('unrecognised', record.evidence))
    : record;
}

function failedHop({ protocol, server, request }: Step, { code, message }: WhoisError): WhoisHop {
  return { protocol, server, request, response: null, error: { code, message } };
}
