import { childElements, firstChild, isElement, wordsOf } from '../xml/elements';
import type { XmlElement } from '../xml/types';
import type { Context } from './context';
import { plainText } from './walk';
import { nameOf } from './title-page';
import { convertInstruction } from './instructions';
import type { Credit, Refentry } from './types';

/** What heads a reference entry, or a division around it. */
export interface Division {
  info?: XmlElement;
  title?: XmlElement;
}

const CREDITED = ['author', 'corpauthor', 'editor', 'othercredit', 'corpcredit', 'collab'];
const NOT_IN_NAME = /^(email|address|affiliation|contrib|authorblurb|personblurb|uri)$/;

/** Gathers an entry's metadata. `divisions` are the entry itself and then those around it. */
export function describeRefentry(
  element: XmlElement,
  divisions: readonly Division[],
  context: Context,
): Refentry {
  const meta = childElements(element, 'refmeta');
  const infos = divisions.flatMap(({ info }) => info ?? []);
  const misc = (...classes: string[]): XmlElement[] =>
    classes.flatMap((name) =>
      within(meta, 'refmiscinfo').filter(
        ({ attributes }) => (attributes.otherclass ?? attributes.class ?? '') === name,
      ),
    );
  const nearest = (...names: string[]): XmlElement[] =>
    infos.flatMap((info) => names.flatMap((name) => childElements(info, name)));
  const names = within(childElements(element, 'refnamediv'), 'refname').map(wordsOf);
  const notices = infos.map((info) => childElements(info, 'copyright', 'legalnotice'));
  const ownInfo = divisions.slice(0, 1).flatMap(({ info }) => info ?? []);
  const ownDates = [...misc('date'), ...within(ownInfo, 'date', 'pubdate')];
  const dated = (date: XmlElement): XmlElement => withTimestamps(date, context);
  return {
    title: firstText(within(meta, 'refentrytitle')) ?? names[0] ?? '',
    volume: firstText(within(meta, 'manvolnum')),
    names: names.filter(Boolean),
    date:
      firstText(ownDates.map(dated)) ??
      nearest('date', 'pubdate').map(dated).map(wordsOf).find(namesDay),
    source: firstText([...misc('source', 'software'), ...nearest('productname', 'orgname')]),
    version: firstText([...misc('version'), ...nearest('productnumber', 'edition', 'releaseinfo')]),
    manual: firstText([
      ...misc('manual', 'sectdesc'),
      ...divisions.slice(0, 1).flatMap(({ title }) => title ?? []),
      ...misc(''),
      ...divisions.flatMap(({ title }) => title ?? []),
    ]),
    credits: infos.map(creditsOf).find((credits) => credits.length > 0) ?? [],
    notices: (notices.find((found) => found.length > 0) ?? []).flatMap(
      (notice) => context.infoBlocks.get(notice) ?? [],
    ),
    words: context.words,
  };
}

function within(parents: XmlElement[], ...names: string[]): XmlElement[] {
  return parents.flatMap((parent) => childElements(parent, ...names));
}

function firstText(elements: XmlElement[]): string | undefined {
  return elements.map(wordsOf).find(Boolean);
}

/** A book is often dated by its year alone, which says too little of one page. */
function namesDay(date: string): boolean {
  return /\d{4}/.test(date) && /\d\D+\d/.test(date) && !/^\d{4}\D+\d+$/.test(date);
}

function withTimestamps(date: XmlElement, { settings }: Context): XmlElement {
  const children = date.children.map((node) =>
    typeof node === 'object' && node.type === 'instruction'
      ? plainText(convertInstruction(node, settings))
      : node,
  );
  return { ...date, children };
}

function creditsOf(holder: XmlElement): Credit[] {
  return childElements(holder, 'authorgroup', ...CREDITED).flatMap((person) => {
    if (person.name === 'authorgroup') return creditsOf(person);
    const affiliations = childElements(person, 'affiliation');
    const places = [person, ...affiliations];
    const children = person.children.filter(
      (node) => !isElement(node) || !NOT_IN_NAME.test(node.name),
    );
    const blurbs = childElements(person, 'authorblurb', 'personblurb');
    const texts = (elements: XmlElement[]): string[] => elements.map(wordsOf).filter(Boolean);
    return {
      name: nameOf(firstChild(person, 'collabname') ?? { ...person, children }),
      emails: texts(within([...places, ...within(places, 'address')], 'email')),
      affiliations: texts(within(affiliations, 'jobtitle', 'orgname', 'orgdiv', 'org')),
      contributions: texts([...childElements(person, 'contrib'), ...within(blurbs)]),
    };
  });
}
