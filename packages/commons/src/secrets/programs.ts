/** Where a program takes a password that no name gives away. */
export interface PasswordFlags {
  /** Flags whose value is joined to them or is the next word. */
  flags?: string[];
  /** Flags whose value is joined to them. Alone, they make the program prompt. */
  joined?: string[];
  /** Flags that are named like a credential, and take no value. */
  switches?: string[];
  /** Whether the program goes on to run another, whose flags mean something else. */
  isWrapper?: boolean;
  /** Whether its `-u` may end a run of switches, as in `curl -su`. */
  joinsSwitches?: boolean;
}

const PROGRAMS: [name: RegExp, flags: PasswordFlags][] = [
  [/^(mysql[a-z_]*|mariadb(-[a-z]+)?|7z[arz]?|(un)?rar)$/, { joined: ['-p'] }],
  [/^(mongo[a-z]*|login|twine|cqlsh|htpasswd)$/, { flags: ['-p'] }],
  [/^sshpass$/, { flags: ['-p'], isWrapper: true }],
  [/^(redis|valkey)-cli$/, { flags: ['-a'] }],
  [/^(sqlcmd|bcp|zip|unzip|ipmitool|mosquitto_[ps]ub)$/, { flags: ['-P'] }],
  [/^ldap[a-z]+$/, { flags: ['-w'] }],
  [/^ssh-keygen$/, { flags: ['-N', '-P'] }],
  [/^openssl$/, { flags: ['-k', '-K', '-passin', '-passout'] }],
  [/^curl$/, { flags: ['-b'], joinsSwitches: true }],
  [/^(psql|pg_[a-z]+|(create|drop|vacuum)db|(create|drop)user)$/, { switches: ['--password'] }],
];

/** The flags of the program that this word names, with or without a folder or `.exe`. */
export function passwordFlagsOf(word: string): PasswordFlags | undefined {
  const name = word.slice(Math.max(word.lastIndexOf('/'), word.lastIndexOf('\\')) + 1);
  const bare = name.toLowerCase().replace(/\.(exe|cmd|bat)$/, '');
  return PROGRAMS.find(([pattern]) => pattern.test(bare))?.[1];
}
