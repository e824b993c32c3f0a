export const DASHBOARD_STYLE: string = `
:root {
  color-scheme: light dark;
  --page: #f6f7f9; --panel: #fff; --text: #1c2128; --muted: #59636e; --line: #d8dde3;
  --link: #0b5cc4; --good: #17753a; --bad: #c2252f; --added: #dcf8e3; --removed: #ffe6e5;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #11151b; --panel: #1a2029; --text: #e4e9ef; --muted: #9ba6b3; --line: #323b47;
    --link: #77b3ff; --good: #5fd080; --bad: #ff8d87; --added: #16351f; --removed: #44201f;
  }
}
.up-to-date { --state: #2a9d55; }
.outdated { --state: #eba31a; }
.unknown { --state: #9468d8; }
.missing { --state: #a9b2bd; }
.orphaned { --state: #1d9fb0; }
.reviewed { --state: #3b7fdb; }
.finding { --state: #dc3b45; }
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; }
main { max-width: 68rem; margin: auto; padding: 2rem 1rem 4rem; }
h1 { margin: 0; font-size: 1.6rem; }
h1 + p { margin: 0 0 1.25rem; }
h2 { display: flex; gap: .5rem; align-items: baseline; margin: 2.25rem 0 .6rem; font-size: 1.2rem; }
h2 a { margin-left: auto; font-size: .85rem; font-weight: 400; }
a { color: var(--link); text-decoration: none; }
a:hover { text-decoration: underline; }
ul, ol { margin: 0; padding: 0; list-style: none; }
code, pre { font: .85rem/1.5 ui-monospace, Menlo, Consolas, monospace; overflow-wrap: anywhere; }
small, .muted { color: var(--muted); font-size: .85rem; font-weight: 400; }
.good { color: var(--good); }
.bad { color: var(--bad); }
.card, .group, .notice { background: var(--panel); border: 1px solid var(--line); border-radius: 8px; }
.notice { padding: .6rem 1rem; border-left: 4px solid #9468d8; }
.cards { display: grid; gap: 1rem; grid-template-columns: repeat(auto-fill, minmax(min(20rem, 100%), 1fr)); }
.card { display: flex; flex-direction: column; gap: .6rem; padding: 1rem; }
.card header { display: flex; gap: .5rem; justify-content: space-between; align-items: baseline; }
.card header a { font-size: 1.05rem; font-weight: 600; }
.card header > span { color: var(--muted); font-size: .85rem; white-space: nowrap; }
.card header b { color: var(--text); font-size: 1.3rem; }
.card footer { margin-top: auto; }
.bar { display: flex; gap: 2px; height: .7rem; border-radius: 1rem; overflow: hidden; }
.bar span { min-width: 3px; background: var(--state); print-color-adjust: exact; }
.legend { display: flex; flex-wrap: wrap; gap: 0 .9rem; font-size: .85rem; }
.legend li::before, .group > summary::before {
  content: ''; display: inline-block; width: .6rem; height: .6rem; margin-right: .4rem;
  border-radius: 50%; background: var(--state);
}
summary { cursor: pointer; }
.group { margin-bottom: .6rem; }
.group > summary { padding: .55rem 1rem; font-weight: 600; }
.group > ul > li { padding: .45rem 1rem; border-top: 1px solid var(--line); }
.group p { margin: 0; overflow-wrap: anywhere; }
.row { display: flex; flex-wrap: wrap; gap: 0 1.25rem; align-items: baseline; }
.row code { margin-right: auto; font-weight: 600; }
.changes { font-size: .85rem; }
.changes > summary { color: var(--link); }
.changes ol { margin: .3rem 0; }
pre { margin: .4rem 0; border: 1px solid var(--line); border-radius: 6px; overflow: hidden; }
pre span { display: block; padding: 0 .6rem 0 2rem; text-indent: -1.4rem; white-space: pre-wrap; }
.added { background: var(--added); }
.removed { background: var(--removed); }
.hunk { background: var(--page); color: var(--muted); }
`;
