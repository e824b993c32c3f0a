import type { Block, Box, Definitions, List, Listing, Row, Table } from '../../model/types';
import { renderIndex } from './index-page';
import { renderInlines, type PageState } from './inlines';
import { attribute, joinAll, text } from './markup';

const LIST_TYPES = {
  arabic: undefined,
  loweralpha: 'a',
  upperalpha: 'A',
  lowerroman: 'i',
  upperroman: 'I',
};

export function renderBlocks(blocks: readonly Block[], state: PageState): string {
  let html = '';
  for (const block of blocks) html += render(block, state);
  return html;
}

function render(block: Block, state: PageState): string {
  const id = attribute('id', block.id);
  switch (block.type) {
    case 'paragraph': {
      const content = renderInlines(block.children, state);
      const isUnseen = block.children.every(
        (node) => typeof node !== 'string' && node.type === 'anchor',
      );
      return `<p${id}${attribute('class', isUnseen ? 'anchors' : block.role)}>${content}</p>\n`;
    }
    case 'heading': {
      const tag = `h${Math.min(state.level + 1, 6)}`;
      return `<${tag}${id} class="minor">${renderInlines(block.children, state)}</${tag}>\n`;
    }
    case 'listing':
      return renderListing(block, id, state);
    case 'list':
      return renderList(block, id, state);
    case 'definitions':
      return renderDefinitions(block, id, state);
    case 'table':
      return renderTable(block, id, state);
    case 'box':
      return renderBox(block, id, state);
    case 'index':
      return renderIndex(state);
  }
}

function renderListing(listing: Listing, id: string, state: PageState): string {
  const { kind, language, firstLine } = listing;
  const content = renderInlines(state.highlight(listing), state);
  if (kind === 'lines') return `<p${id} class="lines">${content}</p>\n`;
  // Numbers stand in a column of their own, so that they are not selected with the code.
  const numbers =
    firstLine === undefined ? [] : content.split('\n').map((_, index) => firstLine + index);
  const gutter =
    numbers.length > 0
      ? `<span class="gutter" aria-hidden="true">${numbers.join('\n')}</span>`
      : '';
  const code = `<code${attribute('data-language', language)}>${content}</code>`;
  return `<div${id} class="listing ${kind}" dir="ltr">${gutter}<pre>${code}</pre></div>\n`;
}

function renderList(
  { kind, numbering = 'arabic', start = 1, items }: List,
  id: string,
  state: PageState,
): string {
  const content = joinAll(
    items,
    (item) => `<li${attribute('id', item.id)}>${renderBlocks(item.children, state)}</li>`,
  );
  return kind === 'ordered'
    ? `<ol${id}${attribute('type', LIST_TYPES[numbering])}${attribute('start', start !== 1 && start)}>${content}</ol>\n`
    : `<ul${id}${attribute('class', kind === 'plain' && kind)}>${content}</ul>\n`;
}

function renderDefinitions({ kind, items }: Definitions, id: string, state: PageState): string {
  const content = joinAll(items, (item) => {
    const terms = joinAll(item.terms, (term) => `<dt>${renderInlines(term, state)}</dt>`);
    return `<div${attribute('id', item.id)}>${terms}<dd>${renderBlocks(item.children, state)}</dd></div>`;
  });
  return `<dl${id} class="${kind}">${content}</dl>\n`;
}

function renderTable({ columns, head, body, foot }: Table, id: string, state: PageState): string {
  const widths = joinAll(columns, ({ width }) =>
    width === undefined ? '' : `<col style="width:${(width * 100).toFixed(1)}%">`,
  );
  const part = (tag: string, rows: Row[]): string =>
    rows.length > 0 ? `<${tag}>${joinAll(rows, (row) => renderRow(row, state))}</${tag}>` : '';
  const content = part('thead', head) + part('tbody', body) + part('tfoot', foot);
  return `<div${id} class="grid"><table>${widths && `<colgroup>${widths}</colgroup>`}${content}</table></div>\n`;
}

function renderRow(row: Row, state: PageState): string {
  const cells = joinAll(row.cells, ({ id, header, colSpan, rowSpan, align, valign, children }) => {
    const tag = header ? 'th' : 'td';
    const style =
      (align ? `text-align:${align};` : '') + (valign ? `vertical-align:${valign};` : '');
    const attributes =
      attribute('id', id) +
      attribute('colspan', colSpan > 1 && colSpan) +
      attribute('rowspan', rowSpan > 1 && rowSpan) +
      attribute('style', style || undefined);
    return `<${tag}${attributes}>${renderBlocks(children, state)}</${tag}>`;
  });
  return `<tr${attribute('id', row.id)}>${cells}</tr>\n`;
}

function renderBox({ kind, label, title, children }: Box, id: string, state: PageState): string {
  const lead = label ? `<span class="label">${text(label)}</span>` : '';
  const heading = [lead, title && renderInlines(title, state)].filter(Boolean).join(' ');
  const content = renderBlocks(children, state);
  if (/^(example|figure|table|equation|procedure)$/.test(kind)) {
    const caption = heading && `<figcaption>${heading}</figcaption>`;
    return `<figure${id} class="${kind}">${kind === 'figure' ? content + caption : caption + content}</figure>\n`;
  }
  const body = (heading && `<p class="title">${heading}</p>`) + content;
  if (kind === 'quote') return `<blockquote${id}>${body}</blockquote>\n`;
  const isAdmonition = !/^(sidebar|abstract|group)$/.test(kind);
  return `<div${id} class="${kind}${isAdmonition ? ' admonition" role="note' : ''}">${body}</div>\n`;
}
