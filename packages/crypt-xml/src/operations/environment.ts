import type { Settings } from '../options/settings';
import { dropUnsigned } from '../signature/unsigned';
import { parseDocument } from '../xml/parse';
import { errorAt } from '../xml/place';
import type { Source } from '../xml/source';
import {
  attribute,
  isElement,
  lineage,
  textOf,
  walk,
  XMLNS,
  type Range,
  type XmlAttribute,
  type XmlElement,
} from '../xml/tree';
import { reveal } from './decrypt';
import { requireKnownEntities } from './get';

const IDENTIFIERS = ['name', 'key', 'id'];

// The names come from the document, which should not get to choose what code the child runs.
const LOADS_CODE =
  /^(PATH|IFS|ENV|BASH_ENV|SHELLOPTS|CLASSPATH|RUBY(OPT|LIB)|PERL5?(OPT|LIB)|NODE_(OPTIONS|PATH)|PYTHON(PATH|HOME|STARTUP)|(JDK_)?JAVA_(TOOL_)?OPTIONS|DOTNET_STARTUP_HOOKS|(LD|DYLD)_.*)$/;

/**
 * Every decrypted value under a variable name made from its path below the root, where a `name`,
 * `key` or `id` attribute stands in for its element's name.
 */
export async function secretsAsVariables(
  source: Source,
  settings: Settings,
  prefix: string,
): Promise<Map<string, string>> {
  const { text, secrets } = await reveal(source, settings);
  const variables = new Map<string, string>();

  function define(element: XmlElement, suffix: string[], value: string): void {
    const name = prefix + nameOf(element, suffix);
    if (variables.has(name) || LOADS_CODE.test(name)) {
      // The name is made of decrypted text, and so stays out of the message.
      const problem = variables.has(name) ? 'that another secret has too' : 'that would load code';
      const advice = 'choose names with --env or --prefix';
      const host = lineage(element).find((one) => !isSecret(one)) ?? element;
      throw errorAt(host, 'AMBIGUOUS_MATCH', `gives a variable name ${problem}; ${advice}`);
    }
    requireKnownEntities(element);
    variables.set(name, value);
  }

  let next = 0;
  const isSecret = ({ start }: XmlElement): boolean => contains(secrets[next], start);
  const document = parseDocument(text, settings);
  dropUnsigned(document, false);
  walk(document.root, (element) => {
    while (next < secrets.length && secrets[next]!.end <= element.start) next++;
    const nodes = element.children;
    const isLeaf = !nodes.some(isElement);
    const values = isSecret(element) ? element.attributes.filter(isValue) : [];
    for (const { local, value } of values) define(element, local === 'value' ? [] : [local], value);
    const holdsSecret = (secrets[next]?.start ?? Infinity) < element.end;
    if (isLeaf && holdsSecret && (nodes.length > 0 || values.length === 0)) {
      define(element, [], nodes.map(textOf).join(''));
    }
  });
  return variables;
}

function contains(range: Range | undefined, offset: number): boolean {
  return range !== undefined && range.start <= offset && offset < range.end;
}

function isValue({ uri, local }: XmlAttribute): boolean {
  return uri !== XMLNS && local !== 'encrypt' && !IDENTIFIERS.includes(local);
}

function nameOf(element: XmlElement, suffix: string[]): string {
  const path = element.parent ? lineage(element).reverse().slice(1) : [element];
  const words = path.map(
    (step) => IDENTIFIERS.map((name) => attribute(step, name)).find(Boolean) ?? step.local,
  );
  return [...words, ...suffix]
    .join('_')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1_$2')
    .replace(/[^\p{L}\p{N}]+/gu, '_')
    .toUpperCase();
}
