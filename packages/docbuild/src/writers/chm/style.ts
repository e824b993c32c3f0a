import { TOKEN_COLORS } from '../../model/highlight/colors';
import { COLORS, TINTS } from '../print/design';

/** A style sheet for Internet Explorer 11, which has neither variables nor logical sides. */
export function helpStyle(direction: 'ltr' | 'rtl'): string {
  const [start, end] = direction === 'rtl' ? ['right', 'left'] : ['left', 'right'];
  const rule = `1px solid ${COLORS.rule}`;
  const tints = Object.entries(TINTS).map(
    ([kind, { edge, fill = 'none' }]) =>
      `.${kind} { border-color: ${edge}; background: ${fill}; }\n.${kind} > .title { color: ${edge}; }`,
  );
  const tokens = Object.entries(TOKEN_COLORS).map(
    ([kind, color]) => `.t-${kind} { color: ${color}; }`,
  );
  return `body { margin: 12px 20px; color: #1c2128; background: #fff; font: 15px/1.5 "Segoe UI", Tahoma, sans-serif; word-wrap: break-word; }
section, nav, figure, figcaption { display: block; }
h1, h2, h3, h4, h5, h6, figcaption { color: ${COLORS.heading}; font-weight: 600; line-height: 1.25; }
h1 { font-size: 1.7em; }
h2 { margin-top: 1.5em; font-size: 1.3em; }
h1 .label, h2 .label, h3 .label, .subtitle, .number { color: ${COLORS.muted}; }
a { color: ${COLORS.link}; text-decoration: none; }
a:hover { text-decoration: underline; }
img { max-width: 100%; border: 0; }
code, kbd, pre, .gutter { font-family: Consolas, "Courier New", monospace; font-size: 13px; }
h1 code, h2 code, h3 code { font-size: inherit; }
figure { margin: 1em 0; }
figcaption, .title, dt { font-weight: 600; }
.steps { margin: .5em 0; text-align: ${end}; font-size: 13px; }
.steps a { margin-${start}: 1em; }
.notice { padding: .5em 1em; border: ${rule}; background: ${COLORS.shade}; }
.listing { margin: .7em 0; padding: 8px 10px; border: ${rule}; background: ${COLORS.shade}; }
.listing pre { margin: 0; overflow: auto; word-wrap: normal; }
.gutter { float: left; margin-right: 1em; color: ${COLORS.muted}; text-align: right; white-space: pre; }
.lines { white-space: pre-wrap; }
.media, .caption { text-align: center; }
.attribution { text-align: ${end}; }
.anchors { margin: 0; }
.plain, .contents ul { list-style: none; }
.callout { padding: 0 .45em; border-radius: 1em; background: ${COLORS.heading}; color: #fff; font-size: 11px; }
.callouts dt, .questions dt, .footnotes dt { float: ${start}; margin-${end}: .5em; }
.footnotes { padding-top: .5em; border-top: ${rule}; font-size: 13px; }
dd > p:first-child, td > p:first-child, th > p:first-child { margin-top: 0; }
td > p:last-child, th > p:last-child { margin-bottom: 0; }
.grid { margin: .7em 0; overflow-x: auto; }
table { border-collapse: collapse; }
td, th { padding: 4px 8px; border: ${rule}; vertical-align: top; }
th { background: ${COLORS.tableHead}; text-align: ${start}; }
.admonition, .sidebar, blockquote { margin: 1em 0; padding: 1px 1em; border-${start}: 3px solid ${COLORS.rule}; }
${[...tints, ...tokens].join('\n')}
`;
}
