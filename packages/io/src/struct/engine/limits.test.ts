import { failure, fromHex } from '../../../test/support';
import { array, bytes, pointer, recursive, struct, u32be, u8, varuint } from '../../struct';

const Branch: any = struct({
  left: pointer(
    recursive(() => Branch),
    { offset: u8, nullable: true },
  ),
  right: pointer(
    recursive(() => Branch),
    { offset: u8, nullable: true },
  ),
});
const Root = pointer(Branch, { offset: u8 });

test('a false count fails before any item is made', () => {
  const count = fromHex('ffffffff00');
  expect(failure(() => array(u8, { length: u32be }).decode(count))).toMatchObject({
    code: 'SHORT_READ',
    wanted: 2 ** 32 - 1,
  });
  expect(failure(() => bytes({ length: u32be }).decode(count)).code).toBe('SHORT_READ');
  expect(failure(() => array(struct({}), { length: u32be }).decode(count))).toMatchObject({
    option: 'maxItems',
    limit: 1_000_040,
  });
  expect(failure(() => array(struct({})).decode(count)).message).toContain(
    'an item takes no bytes',
  );
});

test('a pointer loop meets maxDepth, with a message of sane length', () => {
  const error = failure(() => Root.decode(fromHex('010101')));
  expect(error).toMatchObject({ code: 'LIMIT_EXCEEDED', option: 'maxDepth', limit: 500 });
  expect(error.message.length).toBeLessThan(400);
  expect(failure(() => Root.decode(fromHex('010101'), { maxDepth: Infinity })).code).toBe(
    'LIMIT_EXCEEDED',
  );
});

test('pointers that share their targets cannot multiply without bound', () => {
  const levels = Array.from({ length: 60 }, (_, i) => [2 * i + 3, 2 * i + 3]);
  const bomb = Uint8Array.from([1, ...levels.flat(), 0, 0]);
  expect(failure(() => Root.decode(bomb, { maxItems: 5000 })).option).toBe('maxItems');
  const copies = struct({
    all: array(pointer(bytes({ length: 64_000 }), { offset: u8 }), { length: varuint }),
  });
  const input = new Uint8Array(70_000);
  input.set([0xff, 0x7f]);
  expect(failure(() => copies.decode(input))).toMatchObject({
    option: 'maxItems',
    limit: 1_560_000,
  });
});

test('a value that holds itself is refused on writing', () => {
  const Wide: any = array(
    pointer(
      recursive(() => Wide),
      { offset: u32be },
    ),
    { length: 2 },
  );
  const loop: unknown[] = [];
  loop.push(loop, loop);
  expect(failure(() => Wide.encode(loop)).option).toBe('maxDepth');
});

test('a lazy pointer reads nothing until asked, may loop, and is written like a value', () => {
  const Link: any = struct({
    id: u8,
    next: pointer(
      recursive(() => Link),
      { offset: u8, lazy: true, nullable: true },
    ),
  });
  const looped = Link.decode(fromHex('0102 0702'));
  expect([looped.next.offset, looped.next.get().next.get().id]).toEqual([2, 7]);
  expect(failure(() => Link.decode(fromHex('0102 0709')).next.get().next.get())).toMatchObject({
    code: 'SHORT_READ',
    path: 'next.next',
  });
  expect([...Link.encode(Link.decode(fromHex('0103 ff 0700')))]).toEqual([1, 2, 7, 0]);
});
