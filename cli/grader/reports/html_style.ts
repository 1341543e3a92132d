/** The style of the HTML report. It is a string, so that the bundle and the package carry it as they do code. */
export const STYLE = `
:root {
  color-scheme: light dark;
  --paper: light-dark(#fff, #16181d);
  --ink: light-dark(#1c2128, #e3e6ea);
  --faint: light-dark(#59636e, #9aa4af);
  --rule: light-dark(#d5dae0, #363c45);
  --shade: light-dark(#f3f5f7, #20242b);
  --good: light-dark(#d7f2dd, #1b3d27);
  --bad: light-dark(#ffd5d2, #612623);
  --slow: light-dark(#ffe7b0, #574212);
  --unbuilt: light-dark(#e6dbfb, #3e3063);
}
body {
  margin: 0; height: 100vh; display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) auto;
  font: 15px/1.4 system-ui, sans-serif; background: var(--paper); color: var(--ink);
}
header { padding: 1rem 1.5rem 0; }
main { grid-row: 2; overflow: auto; margin: 0 0 0 1.5rem; }
h1 { font-size: 1.5rem; margin: 0; }
h2 { font-size: 1.2rem; margin: 0 4rem 0 0; overflow-wrap: anywhere; }
h3 { font-size: .9rem; margin: 1.2rem 0 .3rem; }
p { margin: .4rem 0; }
small, dt, i, thead td { color: var(--faint); }
b { padding: .1rem .45rem; border-radius: 4px; }
.legend { display: flex; flex-wrap: wrap; gap: .4rem 1rem; list-style: none; padding: 0; margin: .6rem 0; }

table { border-spacing: 2px; font-variant-numeric: tabular-nums; margin-bottom: 1rem; }
thead { position: sticky; top: 0; z-index: 1; background: var(--paper); }
tbody::before { content: ""; display: block; height: .7rem; }
th { text-align: left; vertical-align: bottom; padding: .2rem .8rem .2rem 0; }
th[scope=row] {
  font-weight: normal; position: sticky; left: 0; background: var(--paper);
  max-width: 22rem; overflow: hidden; text-overflow: ellipsis; white-space: nowrap;
}
th.case { padding: .3rem 0; text-align: center; }
th.case span { writing-mode: vertical-rl; rotate: 180deg; max-height: 10rem; text-align: left; }
td { min-width: 2.5rem; padding: 0; text-align: center; border-radius: 3px; }
thead td { font-size: .8rem; }
.score { text-align: right; padding-right: .8rem; white-space: nowrap; }
.rate { color: var(--ink); background: linear-gradient(to right, var(--good) var(--share), var(--bad) var(--share)); }
tbody tr:hover th { background: var(--shade); }
td a { display: block; padding: .2rem; color: inherit; font-weight: bold; text-decoration: none; }
td a:hover, td a:focus { outline: 2px solid var(--ink); border-radius: 3px; }
.pass, .expected { background: var(--good); }
.wrong-output, .runtime-error, .actual { background: var(--bad); }
.step-limit, .time-limit, .memory-limit, .output-limit { background: var(--slow); }
.compile-error { background: var(--unbuilt); }
.missing { background: var(--rule); }

aside {
  display: none; grid-area: 1 / 2 / 3; width: min(36rem, 46vw); padding: 1rem 1.5rem;
  overflow: auto; border-left: 1px solid var(--rule);
}
aside:target { display: block; }
.close { float: right; }
pre, dd { background: var(--shade); padding: .5rem .7rem; border-radius: 4px; margin: .2rem 0 .5rem; }
pre, code { font: 13px/1.45 ui-monospace, Menlo, Consolas, monospace; white-space: pre-wrap; overflow-wrap: anywhere; }
mark { color: inherit; }
dl { margin: 0; }

@media print {
  body { display: block; height: auto; }
  aside { display: block; width: auto; border: 0; break-inside: avoid; }
  .close { display: none; }
}
`;
