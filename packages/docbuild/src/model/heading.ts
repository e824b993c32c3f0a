import { firstChild, isElement } from '../xml/elements';
import type { XmlElement, XmlNode } from '../xml/types';

/** An element's children, sorted into what heads it and the rest. */
export interface Headed {
  title?: XmlElement;
  subtitle?: XmlElement;
  info?: XmlElement;
  body: XmlNode[];
}

const WITH_INFO =
  'set book part reference article preface chapter appendix glossary bibliography index setindex ' +
  'section sect1 sect2 sect3 sect4 sect5 sect6 refentry refsynopsisdiv refsection refsect1 refsect2 ' +
  'refsect3 sidebar block object';

/** The names that an info element has had since DocBook 3. */
export const INFO_NAMES = [
  ...WITH_INFO.split(' ').map((name) => `${name}info`),
  ...['info', 'artheader', 'docinfo', 'bookbiblio'],
];
const INFO = new Set(INFO_NAMES);

/** DocBook lets a title stand in an element or in its info, which has many names in version 4. */
export function splitHeading(element: XmlElement): Headed {
  const headed: Headed = { body: [] };
  for (const child of element.children) {
    if (!isElement(child)) headed.body.push(child);
    else if (child.name === 'title' && !headed.title) headed.title = child;
    else if (child.name === 'subtitle' && !headed.subtitle) headed.subtitle = child;
    else if (!headed.info && INFO.has(child.name)) headed.info = child;
    else headed.body.push(child);
  }
  if (headed.info) {
    headed.title ??= firstChild(headed.info, 'title');
    headed.subtitle ??= firstChild(headed.info, 'subtitle');
  }
  return headed;
}
