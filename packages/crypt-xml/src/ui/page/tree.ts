import type { OutlineNode } from '../protocol';
import { create } from './dom';

// Large documents open with their branches folded, and each is drawn when it is unfolded.
const OPEN_UP_TO = 500;

/** Draws the outline, and gives the live set of ticked indexes. */
export function drawTree(container: HTMLElement, nodes: OutlineNode[]): Set<number> {
  const ticked = new Set<number>();
  const children = nodes.map((): number[] => []);
  nodes.forEach(({ parent }, index) => children[parent]?.push(index));

  function row(index: number): HTMLElement {
    const { name, attributes, preview, state } = nodes[index]!;
    const box = create('input', {
      type: 'checkbox',
      checked: state !== 'plain',
      disabled: state !== 'plain',
      onchange: () => (box.checked ? ticked.add(index) : ticked.delete(index)),
    });
    return create(
      'label',
      { className: state },
      box,
      create('b', {}, name),
      create('span', { className: 'attributes' }, attributes),
      state === 'plain' ? '' : create('span', { className: 'badge' }, state),
      create('span', { className: 'preview' }, preview),
    );
  }

  function item(index: number): HTMLElement {
    const branch = children[index]!;
    if (branch.length === 0) return create('li', {}, row(index));
    const list = create('ul');
    const toggle = create('button', {
      className: 'fold',
      ariaLabel: `Contents of ${nodes[index]!.name}`,
    });
    const setOpen = (isOpen: boolean): void => {
      if (isOpen && !list.hasChildNodes()) for (const inner of branch) list.append(item(inner));
      list.hidden = !isOpen;
      toggle.ariaExpanded = String(isOpen);
    };
    toggle.onclick = () => setOpen(toggle.ariaExpanded === 'false');
    setOpen(index === 0 || nodes.length <= OPEN_UP_TO);
    return create('li', {}, toggle, row(index), list);
  }

  container.replaceChildren(...(nodes.length > 0 ? [create('ul', {}, item(0))] : []));
  return ticked;
}
