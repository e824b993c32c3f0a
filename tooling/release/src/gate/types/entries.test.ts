import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { compareEntries } from './entries';

const fn = (signature) => `export function f${signature};`;
const cls = (members) => `export class C { ${members} }`;
const takes = (type) => fn(`(x: ${type}): void`);
const gives = (type) => fn(`(): Promise<${type}>`);
const codes = (union) => `export type Code = ${union}; ${cls('readonly code: Code')}`;
const factory = (table) => `interface T { ${table} } ${fn('<N extends keyof T>(name: N): T[N]')}`;
const hook = (context, more = '') =>
  `export abstract class C { protected abstract run(c: { ${context} }): void; ${more} }`;
const handedBack = (type) => `interface O { a?: ${type} } ${cls('constructor(o: O); toJSON(): O')}`;
const route = (names) => `${names} ${fn('<P extends string>(p: P): Record<Names<P>, string>')}`;
const NAMES =
  'type Names<P> = P extends `${infer A}/${infer B}` ? Names<A> | Names<B> : P extends `:${infer N}` ? N : never;';
const EVENTS = "{ type: 'a'; id: string } | { type: 'b'; id: string; size: number }";

// Each row is what changed, the released declarations, today's, and what the gate must say.
// prettier-ignore
const BREAKS = [
  ['removed export', fn('(): void'), 'export function g(): void;', 'f is removed'],
  ['removed type', 'export interface I { a: 1 }', 'export const b: 1;', 'I is removed'],
  ['class exported as a type', cls(''), 'declare class C {} export type { C };', 'C is now only a type'],
  ['removed method', cls('a(): void; b(): void'), cls('a(): void'), 'C.b is removed'],
  ['removed static', cls('static a(): void'), cls(''), 'C.a is removed'],
  ['member made private', cls('a: string'), cls('private a'), 'C.a is removed'],
  ['member made protected', cls('a(): void'), cls('protected a(): void'), 'C.a is now protected'],
  ['removed protected member', cls('protected a(): void'), cls(''), 'C.a is removed'],
  ['removed setter', cls('get a(): 1; set a(v: 1);'), cls('get a(): 1'), 'C.a is now read-only'],
  ['constructor made private', cls(''), cls('private constructor()'), 'C.constructor can no longer'],
  ['class made abstract', cls(''), 'export abstract class C {}', 'C is now abstract'],
  ['new abstract member', hook(''), hook('', 'abstract b(): void'), 'C.b must now be implemented'],
  ['removed overload', fn('(x: string): 1') + fn('(x: number): 2'), fn('(x: string): 1'), 'takes number'],
  ['narrowed parameter', takes('string | URL'), takes('string'), 'f(x) no longer takes URL'],
  ['narrowed method parameter', cls('a(x: string | number): void'), cls('#private; a(x: string): void'), 'C.a(x) no longer takes number'],
  ['narrowed constructor parameter', cls('constructor(x: string)'), cls("constructor(x: 'a')"), 'no longer takes string'],
  ['removed parameter', fn('(a: 1, b?: 1): void'), fn('(a: 1): void'), 'f(b) is removed'],
  ['new required argument', fn('(): void'), takes('string'), 'f(x) is now required'],
  ['argument made required', fn('(x?: 1): void'), takes('1 | undefined'), 'f(x) is now required'],
  ['removed option', takes('{ a?: 1; b?: 1 }'), takes('{ a?: 1 }'), 'f(x).b is removed'],
  ['narrowed option', takes("{ o?: { a?: 'x' | 'y' }[] }"), takes("{ o?: { a?: 'x' }[] }"), 'f(x).o[].a no longer takes "y"'],
  ['new required option', takes('{ a?: 1 }'), takes('{ a?: 1; b: 1 }'), 'f(x).b is now required'],
  ['option made required', takes('{ a?: 1 }'), takes('{ a: 1 }'), 'f(x).a is now required'],
  ['narrowed option that is handed back', handedBack('string | URL'), handedBack('string'), 'no longer takes URL'],
  ['array made mutable', takes('readonly string[]'), takes('string[]'), 'read-only array'],
  ['narrowed record', takes('Record<string, 1 | 2>'), takes('Record<string, 1>'), 'no longer takes 2'],
  ['removed result field', gives('{ a: 1; b?: 1 }'), gives('{ a: 1 }'), 'f().b is removed'],
  ['result field made optional', gives('{ a: 1 }'), gives('{ a?: 1 }'), 'f().a may now be missing'],
  ['result that may be null', gives('string'), gives('string | null'), 'may now be null'],
  ['result made a promise', fn('(): string'), gives('string'), 'may now be Promise'],
  ['removed error code', codes("'A' | 'B'"), codes("'A' | 'C'"), 'has lost "B"'],
  ['changed constant', "export const A = 'a';", "export const A = 'b';", 'has lost "a"'],
  ['removed event', gives(EVENTS), gives("{ type: 'a'; id: string }"), 'has lost'],
  ['removed event field', gives(EVENTS), gives(EVENTS.replace('; size: number', '')), 'size is removed'],
  ['callback that is given less', takes('(e: { a: 1 }) => void'), takes('(e: {}) => void'), 'f(x)(e).a is removed'],
  ['callback that must give more', takes('() => 1 | Promise<1>'), takes('() => 1'), 'no longer takes Promise'],
  ['new method to implement', takes('{ get(): 1 }'), takes('{ get(): 1; set(): 1 }'), 'set is now required'],
  ['hook that is given less', hook('a: 1'), hook(''), 'C.run(c).a is removed'],
  ['narrowed constraint', fn('<T extends string | number>(x: T): T'), fn('<T extends string>(x: T): T'), 'no longer takes number'],
  ['removed name of a factory', factory('a: 1; b: 2'), factory('a: 1'), 'no longer takes "b"'],
  ['changed product of a factory', factory('a: string; b: number'), factory('a: number; b: string'), 'may now be'],
  ['lost inference', fn('<T>(x: T): T'), fn('<T>(x: T): unknown'), 'may now be unknown'],
  ['changed inference', route(NAMES), route(NAMES.replace('`:$', () => '`=$')), 'f().id is removed'],
  ['new required type argument', 'export interface I { a: 1 }', 'export interface I<T> { a: T }', 'I<T> is now required'],
  ['narrowed method of a generic class', 'export class C<T> { a<K extends keyof T>(k: K, v: T[K] | null): C<T> }', 'export class C<T> { a<K extends keyof T>(k: K, v: T[K]): C<T> }', 'no longer takes null'],
  ['lost type guard', fn('(x: unknown): x is string'), fn('(x: unknown): boolean'), 'type guard'],
];

// prettier-ignore
const GROWTH = [
  ['new export', fn('(): void'), `${fn('(): void')} export const a: 1;`],
  ['comments and renamed internal types', `interface A { a?: 1 } ${takes('A')}`, `/** B */ type B = { a?: 1 }; ${fn('(renamed: B): void')}`],
  ['optional parameter', takes('1'), fn('(x: 1, y?: 2): void')],
  ['widened parameter', takes('string'), takes('string | URL')],
  ['array widened to an iterable', takes('{ a?: 1 }[]'), takes('Iterable<{ a?: 1; b?: 1 }>')],
  ['new option and choice', takes("{ a?: 'x' }"), takes("{ a?: 'x' | 'y'; b?: 1 }")],
  ['option made optional', takes('{ a: 1 }'), takes('{ a?: 1 }')],
  ['widened option that is handed back', handedBack('string'), handedBack('string | URL')],
  ['new overload', takes('string'), fn('(x: number): 1') + takes('string')],
  ['new members', cls('a(): this'), cls('#private; private p; static s: 1; a(): this; b(): void')],
  ['new member of a class that is passed in', cls('') + takes('C'), cls('private p; b(): void') + takes('C')],
  ['member moved to a base class', cls('a(): void'), 'declare class B { a(): void } export class C extends B {}'],
  ['new error code', codes("'A' | 'B'"), codes("'A' | 'B' | 'C'")],
  ['new result field', gives('{ a: 1 }[]'), gives('{ a: 1; b: 2 }[]')],
  ['result that is no longer null', gives('string | null'), gives('string')],
  ['result where there was none', gives('void'), gives('number')],
  ['new event', takes(`(e: ${EVENTS}) => void`), takes(`(e: ${EVENTS} | { type: 'c'; id: string }) => void`)],
  ['callback that is given more', takes('(e: { a: 1 }) => void'), takes('(e: { a: 1; b: 1 }, i: number) => void')],
  ['optional method to implement', takes('{ get(): 1 }'), takes('{ get(): 1; set?(): 1 }')],
  ['hook that is given more', hook('a: 1'), hook('a: 1; b: 1')],
  ['new name of a factory', factory('a: string'), factory('a: string; b: number')],
  ['function made generic', fn('(x: string): string'), fn('<T extends string | URL>(x: T): T extends string ? string : URL')],
  ['type argument with a default', 'export class C { a(): string }', 'export class C<T = string> { a(): T }'],
  ['new syntax in an inferred pattern', route(NAMES), route(NAMES.replace(': never', () => ': P extends `{${infer N}}` ? N : never'))],
  ['function made a constant', takes('1'), 'export const f: (x: 1) => void;'],
  ['type that nests without end', `interface L<T> { next: L<T[]> } ${gives('L<1>')}`, `interface L<T> { next: L<T[]>; a: T } ${gives('L<1>')}`],
];

const folder = mkdtempSync(path.join(tmpdir(), 'zf-types-'));
afterAll(() => rmSync(folder, { recursive: true }));

function entry(name, released, current) {
  const file = path.join(folder, `${name.replaceAll(' ', '-')}.d.ts`);
  writeFileSync(file, `${current}\nexport {};`);
  return { name, released, current: file };
}

let findings;
beforeAll(() => {
  findings = compareEntries([...BREAKS, ...GROWTH].map((row) => entry(...row)));
}, 300_000);
const about = (name) => findings.filter((finding) => finding.startsWith(`${name}: `));

test.each(BREAKS)('fails: %s', (name, _released, _current, finding) => {
  expect(about(name).join('\n')).toContain(finding);
});

test.each(GROWTH.map(([name]) => name))('passes: %s', (name) => {
  expect(about(name)).toEqual([]);
});

test('a released name that does not resolve is an error, not a match', () => {
  expect(() => compareEntries([entry('unresolved', takes('Gone'), takes('1'))])).toThrow('Gone');
});
