import { parseTable } from '../table/format';
import { TABLE } from '../table/table.generated';
import type { WhoisServerSettings, WhoisZone } from './settings';

export const DISCOVERY: WhoisZone = {
  whois: 'whois.iana.org',
  rdap: 'https://data.iana.org/rdap/dns.json',
};

/**
 * Registries below a top-level domain, which IANA does not list. The parent's server knows nothing
 * of their names and would call them free, so those with no server of their own are listed too.
 */
const SECOND_LEVEL: [suffixes: string, zone: WhoisZone][] = [
  [
    `ae.org br.com cn.com co.com com.de com.se de.com eu.com gb.net gr.com hu.net in.net jp.net jpn.com
    mex.com ru.com sa.com se.net uk.com uk.net us.com us.org za.com`,
    { whois: 'whois.centralnic.com' },
  ],
  ['eu.org', { whois: 'whois.eu.org' }],
  ['za.net', { whois: 'whois.za.net' }],
  ['za.org', { whois: 'whois.za.org' }],
  ['priv.at', { whois: 'whois.nic.priv.at' }],
  ['co.ca', { whois: 'whois.co.ca' }],
  ['edu.cn', { whois: 'whois.edu.cn' }],
  ['co.pl', { whois: 'whois.co.pl' }],
  ['biz.ua', { whois: 'whois.biz.ua' }],
  ['co.ua', { whois: 'whois.co.ua' }],
  ['pp.ua', { whois: 'whois.pp.ua' }],
  ['ac.uk gov.uk', { whois: 'whois.ja.net' }],
  ['ac.za', { whois: 'whois.ac.za' }],
  ['co.za', { whois: 'whois.registry.net.za' }],
  ['gov.za', { whois: 'whois.gov.za' }],
  ['net.za', { whois: 'net-whois.registry.net.za' }],
  ['org.za', { whois: 'org-whois.registry.net.za' }],
  ['web.za', { whois: 'web-whois.registry.net.za' }],
  [
    `bl.uk british-library.uk mod.uk nhs.uk nls.uk parliament.uk police.uk
    com.ru edu.ru gov.ru mil.ru msk.ru net.ru org.ru pp.ru spb.ru in-addr.arpa ip6.arpa`,
    {},
  ],
];

const QUIRKS: [hosts: string, settings: WhoisServerSettings][] = [
  [
    // Without the keyword, Verisign also lists name servers that start with the name.
    'whois.verisign-grs.com ccwhois.verisign-grs.com tvwhois.verisign-grs.com',
    { domainQuery: 'domain {query}' },
  ],
  ['whois.denic.de', { domainQuery: '-T dn,ace {query}' }],
  ['whois.jprs.jp', { domainQuery: '{query}/e', charset: 'iso-2022-jp' }],
  ['whois.nic.ad.jp', { ipQuery: '{query}/e', asnQuery: 'AS {start}/e', charset: 'iso-2022-jp' }],
  ['whois.arin.net', { ipQuery: 'n + {start}', asnQuery: 'a + {start}' }],
  [
    'whois.punktum.dk whois.dk-hostmaster.dk',
    { domainQuery: '--charset=utf-8 --show-handles {query}' },
  ],
  ['whois.norid.no', { domainQuery: '-c utf-8 {query}' }],
  [
    // Tonic's record is nothing but lines of a label and one of its name servers.
    'whois.tonic.to',
    { patterns: { registered: [String.raw`^[\w-]+ [\w-]+\.[\w.-]+$`] } },
  ],
  ['whois.kr whois.nic.or.kr', { charset: 'euc-kr' }],
  ['whois.cnnic.cn cwhois.cnnic.cn whois.edu.cn', { charset: 'gbk' }],
  ['whois.twnic.net.tw', { charset: 'big5' }],
  ['whois.kg', { charset: 'windows-1251' }],
  ['whois.ua whois.in.ua', { charset: 'koi8-u' }],
  ['whois.nic.hu', { charset: 'iso-8859-2' }],
  ['whois.trabis.gov.tr whois.nic.tr', { charset: 'windows-1254' }],
  [
    `whois.nic.fr whois.nic.pm whois.nic.re whois.nic.tf whois.nic.wf whois.nic.yt whois.nic.es
    whois.dns.pt whois.dns.lu whois.nic.sm whois.nic.im whois.register.bg whois.domain-registry.nl
    whois.hkirc.hk whois.isoc.org.il whois.registry.hm whois.registry.pf whois.ati.tn
    whois.co.ug whois.nic.dz`,
    { dateOrder: 'dmy' },
  ],
  ['whois.dot.tk whois.dot.cf whois.dominio.gq', { dateOrder: 'mdy' }],
  ['whois.iana.org', { patterns: { available: ['^this query returned 0 objects'] } }],
];

export function builtInZones(): Map<string, WhoisZone> {
  return new Map([...parseTable(TABLE), ...spread(SECOND_LEVEL)]);
}

export function builtInServers(): Map<string, WhoisServerSettings> {
  return new Map(spread(QUIRKS));
}

function spread<Value>(groups: [names: string, value: Value][]): [string, Value][] {
  return groups.flatMap(([names, value]) =>
    names.split(/\s+/).map((name): [string, Value] => [name, value]),
  );
}
