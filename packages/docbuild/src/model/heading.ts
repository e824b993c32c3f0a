import { firstChild, isElement } from '../xml/elements';
import type { XmlElement, XmlNode } from '../xml/types';

/** An element's children, sorted into what heads it and the rest. */
export interface Headed {
  title?: XmlElement;
  subtitle?: XmlElement;
  info?: XmlElement;
  body: XmlNode[];
}

const INFO =
  /^(|set|book|part|reference|article|preface|chapter|appendix|glossary|bibliography|(set)?index|section|sect\d|refentry|refsynopsisdiv|refsection|refsect\d|sidebar|block|object)info$|^(artheader|docinfo|bookbiblio)$/;

/** DocBook lets a title stand in an element or in its info, which has many names in version 4. */
export function splitHeading(element: XmlElement): Headed {
  const headed: Headed = { body: [] };
  for (const child of element.children) {
    if (!isElement(child)) headed.body.push(child);
    else if (child.name === 'title' && !headed.title) headed.title = child;
    else if (child.name === 'subtitle' && !headed.subtitle) headed.subtitle = child;
    else if (!headed.info && INFO.test(child.name)) headed.info = child;
    else headed.body.push(child);
  }
  if (headed.info) {
    headed.title ??= firstChild(headed.info, 'title');
    headed.subtitle ??= firstChild(headed.info, 'subtitle');
  }
  return headed;
}
