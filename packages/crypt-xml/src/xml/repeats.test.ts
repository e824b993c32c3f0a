import fc from 'fast-check';
import { XENC } from '../../test/foreign';
import { DEFAULT_LIMITS } from '../options/limits';
import { parseDocument } from './parse';
import { findOutermost, isElement, sourceOf } from './tree';

const shape = (node) =>
  isElement(node) ? [node.name, node.uri, sourceOf(node), node.children.map(shape)] : node;

function outcome(xml) {
  try {
    return shape(parseDocument(xml, DEFAULT_LIMITS).root);
  } catch (error) {
    return (error as Error).message;
  }
}

test('copies share their children, and still count towards maxNodes', () => {
  const xml = `<c xmlns="${XENC}">${'<EncryptedData><KeyInfo><a/><b/><d/></KeyInfo></EncryptedData>'.repeat(3)}</c>`;
  const { root } = parseDocument(xml, DEFAULT_LIMITS);
  const [first, , third] = findOutermost(root, ({ local }) => local === 'KeyInfo');
  expect(third.children).toBe(first.children);
  expect(() => parseDocument(xml, { ...DEFAULT_LIMITS, maxNodes: 16 })).toThrow(/reaches 17 nodes/);
});

test("elements that only have the same names are the user's, and share nothing", () => {
  const xml = `<c>${'<EncryptedData><KeyInfo><a/></KeyInfo></EncryptedData>'.repeat(2)}</c>`;
  const found = findOutermost(
    parseDocument(xml, DEFAULT_LIMITS).root,
    ({ local }) => local === 'a',
  );
  expect(found[0].start).toBeLessThan(found[1].start);
});

test('skipping copies changes neither the tree nor an error', () => {
  const keyInfo = fc.constantFrom(
    '<KeyInfo><p:a/>\r\n<KeyInfo>x</KeyInfo></KeyInfo>',
    '<KeyInfo><p:a/>\r\n<KeyInfo>x</KeyInfo>more</KeyInfo>',
    '<KeyInfo xmlns="urn:k"><a/></KeyInfo>',
    '<KeyInfo><EncryptedData><KeyInfo></KeyInfo></EncryptedData></KeyInfo>',
    '<KeyInfo/>',
  );
  const node = fc
    .tuple(
      fc.constantFrom('', '', '', ' xmlns:p="urn:2"'),
      keyInfo,
      fc.constantFrom('$&', '$&', '<!--$&-->'),
    )
    .map(
      ([scope, inner, wrap]) =>
        `<EncryptedData${scope}>${inner.replace(/[^]+/, wrap)}</EncryptedData>`,
    );
  fc.assert(
    fc.property(fc.array(node), fc.constantFrom('</c>', '</c>', '<x></c>', '&'), (nodes, end) => {
      const xml = `<c xmlns="${XENC}" xmlns:p="urn:1">${nodes.join('\n')}${end}`;
      const unskipped = JSON.stringify(outcome(xml.replaceAll('KeyInfo', 'KeyIxfo')));
      expect(JSON.stringify(outcome(xml))).toBe(unskipped.replaceAll('KeyIxfo', 'KeyInfo'));
    }),
    { numRuns: 300 },
  );
});
