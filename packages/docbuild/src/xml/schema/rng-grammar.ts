import { errorAt } from '../../support/errors/diagnostic';
import { exactly, schemaType, tokenize, type Datatype } from './datatypes';
import { Deriver } from './derive';
import { nameIn, resolveName } from './names';
import {
  EMPTY,
  named,
  NOT_ALLOWED,
  Patterns,
  TEXT,
  type Grammar,
  type NameClass,
  type Pattern,
} from './pattern';
import {
  childrenOf,
  contentOf,
  nameAttribute,
  readRng,
  type RngFiles,
  type RngNode,
} from './rng-files';

// No definition can have this name.
const START = '#start';

/** One `<grammar>`'s definitions. */
interface Scope {
  parent?: Scope;
  definitions: Map<string, RngNode[]>;
  /** Null while it is being compiled. */
  compiled: Map<string, Pattern | null>;
}

/** Compiles a RELAX NG schema in XML syntax. Embedded Schematron rules are left out. */
export function compileRng(file: string, files: RngFiles): Grammar {
  const compiler = new Compiler(files);
  const start = compiler.compile(readRng(file, files), {
    definitions: new Map(),
    compiled: new Map(),
  });
  const { patterns, elements } = compiler;
  return { patterns, start, elements, hasNamespaces: true, strictlyEmpty: new Set() };
}

class Compiler {
  readonly patterns = new Patterns();
  readonly elements = new Map<string, (() => Pattern)[]>();
  private readonly compiledElements = new Map<RngNode['element'], Pattern>();

  constructor(private readonly files: RngFiles) {}

  compile(node: RngNode, scope: Scope): Pattern {
    const { patterns } = this;
    const parts = (): Pattern[] => childrenOf(node).map((child) => this.compile(child, scope));
    const group = (): Pattern => patterns.all('group', parts());
    switch (node.name) {
      case 'empty':
        return EMPTY;
      case 'notAllowed':
        return NOT_ALLOWED;
      case 'text':
        return TEXT;
      case 'choice':
        return patterns.choice(...parts());
      case 'interleave':
        return patterns.all('interleave', parts());
      case 'group':
      case 'define':
      case 'start':
        return group();
      case 'optional':
      case 'zeroOrMore':
      case 'oneOrMore':
        return patterns[node.name](group());
      case 'mixed':
        return patterns.pair('interleave', TEXT, group());
      case 'value':
        return patterns.data(exactly(contentOf(node), node.element.attributes.type === 'string'));
      case 'data':
        return patterns.data(this.compileData(node, scope));
      case 'list':
        return patterns.data(this.listOf(group()));
      case 'element':
      case 'attribute':
        return this.compileNamed(node, scope);
      case 'ref':
      case 'parentRef':
        return this.refer(nameAttribute(node), node.name === 'ref' ? scope : scope.parent, node);
      case 'externalRef':
        return this.compile(this.open(node), scope);
      case 'grammar':
        return this.compileGrammar(node, scope);
      default:
        throw errorAt('INVALID_SCHEMA', node.element, `<${node.name}> is not a RELAX NG pattern`);
    }
  }

  private compileGrammar(node: RngNode, parent: Scope): Pattern {
    const scope: Scope = { parent, definitions: new Map(), compiled: new Map() };
    for (const definition of this.definitionsIn(node)) {
      const name = nameOf(definition);
      scope.definitions.set(name, [...(scope.definitions.get(name) ?? []), definition]);
      this.registerElements(definition, scope);
    }
    return this.refer(START, scope, node);
  }

  private definitionsIn(node: RngNode): RngNode[] {
    return childrenOf(node).flatMap((child) => {
      if (child.name === 'div') return this.definitionsIn(child);
      if (child.name !== 'include') return child;
      const overrides = this.definitionsIn(child);
      const replaced = new Set(overrides.map(nameOf));
      const included = this.definitionsIn(this.open(child));
      return [...included.filter((definition) => !replaced.has(nameOf(definition))), ...overrides];
    });
  }

  /** Notes where each name is defined, without compiling what a manual may never use. */
  private registerElements(node: RngNode, scope: Scope): void {
    if (node.name === 'grammar') return;
    if (node.name === 'element') {
      for (const name of splitName(node).nameClass.names) {
        const define = (): Pattern => this.compileNamed(node, scope);
        this.elements.set(name, [...(this.elements.get(name) ?? []), define]);
      }
    }
    for (const child of childrenOf(node)) this.registerElements(child, scope);
  }

  private refer(name: string, scope: Scope | undefined, from: RngNode): Pattern {
    const known = scope?.compiled.get(name);
    if (known) return known;
    const definitions = scope?.definitions.get(name);
    if (!scope || !definitions || known === null) {
      const why = definitions ? 'is defined by itself' : 'is not defined';
      throw errorAt('INVALID_SCHEMA', from.element, `the pattern "${name}" ${why}`);
    }
    scope.compiled.set(name, null);
    const parts = definitions.map((definition) => this.compile(definition, scope));
    const pattern = definitions.some(({ element }) => element.attributes.combine === 'interleave')
      ? this.patterns.all('interleave', parts)
      : this.patterns.choice(...parts);
    scope.compiled.set(name, pattern);
    return pattern;
  }

  private compileNamed(node: RngNode, scope: Scope): Pattern {
    const { patterns, compiledElements } = this;
    const { nameClass, content } = splitName(node);
    const compileContent = (): Pattern =>
      patterns.all(
        'group',
        content.map((child) => this.compile(child, scope)),
      );
    if (node.name === 'attribute') {
      return patterns.attribute(nameClass, content.length > 0 ? compileContent() : TEXT);
    }
    const element =
      compiledElements.get(node.element) ?? patterns.element(nameClass, compileContent);
    compiledElements.set(node.element, element);
    return element;
  }

  private compileData(node: RngNode, scope: Scope): Datatype {
    const children = childrenOf(node);
    const facets = children
      .filter(({ name }) => name === 'param')
      .map((facet): [string, string] => [nameAttribute(facet), contentOf(facet)]);
    const type = schemaType(node.element.attributes.type?.trim() ?? '', facets);
    const except = children.find(({ name }) => name === 'except');
    if (!except) return type;
    const excluded = this.compile({ ...except, name: 'choice' }, scope);
    const derive = new Deriver(this.patterns);
    return {
      ...type,
      allows: (text) => type.allows(text) && !derive.text(excluded, text).isNullable,
    };
  }

  private listOf(items: Pattern): Datatype {
    const derive = new Deriver(this.patterns);
    const allows = (text: string): boolean =>
      (tokenize(text).match(/[^ ]+/g) ?? []).reduce((rest, item) => derive.text(rest, item), items)
        .isNullable;
    return { description: 'a list of the values that the schema gives', allows };
  }

  private open(node: RngNode): RngNode {
    const file = this.files.locate(node.element.attributes.href ?? '', node.element);
    return readRng(file, this.files, node);
  }
}

function nameOf(definition: RngNode): string {
  return definition.name === 'start' ? START : nameAttribute(definition);
}

/** An element's or attribute's name is in its `name` attribute, or else in its first child. */
function splitName(node: RngNode): { nameClass: NameClass; content: RngNode[] } {
  const content = childrenOf(node);
  const name = nameAttribute(node);
  if (name) {
    const unprefixed = node.name === 'attribute' ? (node.element.attributes.ns ?? '') : node.ns;
    return { nameClass: named(resolveName(name, node.namespaces, unprefixed)), content };
  }
  const [first, ...rest] = content;
  if (!first) throw errorAt('INVALID_SCHEMA', node.element, `this <${node.name}> has no name`);
  return { nameClass: compileNameClass(first), content: rest };
}

function compileNameClass(node: RngNode): NameClass {
  if (node.name === 'name') {
    return named(resolveName(contentOf(node).trim(), node.namespaces, node.ns));
  }
  const parts = childrenOf(node).map(compileNameClass);
  const isInParts = (name: string): boolean => parts.some((part) => part.contains(name));
  if (node.name === 'choice' || node.name === 'except') {
    return { names: parts.flatMap((part) => part.names), contains: isInParts };
  }
  const prefix = nameIn(node.ns, '');
  const isInNamespace = (name: string): boolean =>
    node.name === 'anyName' || (prefix ? name.startsWith(prefix) : !name.startsWith('{'));
  return { names: [], contains: (name) => isInNamespace(name) && !isInParts(name) };
}
