export const pageStyle = `
:root { color-scheme: light; --ink: #1c2128; --muted: #57606a; --rule: #d5d9de;
  --sans: Helvetica, Arial, "Liberation Sans", sans-serif }
* { box-sizing: border-box }
body { margin: 0; background: #fff; color: var(--ink); overflow-wrap: break-word;
  font: 1.0625rem/1.5 Charter, "Bitstream Charter", Cambria, Georgia, "Liberation Serif", serif }
main { max-width: 58rem; margin: 0 auto; padding: clamp(1.5rem, 5vw, 3.5rem) 1rem 4rem }
h1 { margin: 0; font-size: clamp(1.5rem, 5vw, 2.1rem); line-height: 1.2 }
h2 { margin: 0 0 .7rem; font-size: 1.25rem; line-height: 1.3 }
header p { margin: .4rem 0 0; color: var(--muted) }
section { margin-top: 2.4rem }
p, ul { margin: .4rem 0 }
ul { padding-left: 1.2rem }
.verdict { margin-top: 1.6rem; padding: 1rem 1.25rem; border-left: 6px solid var(--tone); background: var(--tint) }
.verdict h2 { margin: 0; color: var(--tone); font: bold 1.2rem/1.3 var(--sans) }
.verdict p { font-size: 1.15rem }
.verdict ul { font-size: 1rem }
.identified { --tone: #17663f; --tint: #edf7f1 }
.weak { --tone: #9a4a00; --tint: #fff4e3 }
.assumed { --tone: #1d5186; --tint: #eef4fa }
.warning { margin: .8rem 0; padding-left: 1rem; border-left: 3px solid #d9912b }
.warning p { margin: .15rem 0 }
.warning code { margin-right: .3rem; color: #9a4a00; font: bold .875rem var(--sans) }
.scroll { overflow-x: auto; margin-bottom: .5rem }
table { min-width: min(100%, 22rem); border-collapse: collapse; border-block: 1.5px solid var(--ink);
  font: .9rem/1.35 var(--sans); font-variant-numeric: tabular-nums }
thead { border-bottom: 1px solid var(--ink) }
th, td { padding: .3rem .75rem; font-weight: normal; text-align: left; vertical-align: baseline }
tr > :first-child { padding-left: .2rem }
th { max-width: 22rem }
thead th { font-weight: bold; vertical-align: bottom }
th.spanner { border-bottom: 1px solid var(--rule); color: var(--muted); font-weight: normal; text-align: center }
.number { text-align: right }
td.number { white-space: nowrap }
.secondary td { padding-top: 0; padding-right: calc(.75rem - .333em); color: var(--muted) }
tr:has(+ .secondary) > * { padding-bottom: 0 }
.note { margin: .15rem 0; color: var(--muted); font-size: .9375rem }
figure { margin: 0 0 .6rem }
figcaption { margin-top: 1rem; font-style: italic }
figure svg { display: block; width: 100%; height: auto; min-width: calc(var(--width) * .55); max-width: calc(var(--width) * .85) }
details { padding: .5rem 0; border-top: 1px solid var(--rule) }
details[open] > summary { margin-bottom: .7rem }
summary { cursor: pointer }
.values details { padding: 0; border: 0 }
.values summary { color: var(--muted); font-size: .9375rem }
footer { margin-top: 2.4rem; color: var(--muted) }
dl { display: grid; grid-template-columns: fit-content(45%) 1fr; gap: .2rem 1.5rem; margin: 0; font: .875rem/1.4 var(--sans) }
dt, dd { margin: 0; overflow-wrap: anywhere }
dd { color: var(--ink) }
@media screen and (max-width: 30rem) {
  table { font-size: .8rem }
  th, td { padding-inline: .35rem }
  .secondary td { padding-right: calc(.35rem - .333em) }
}
@page { margin: 18mm }
@media print {
  html { font-size: 10pt }
  main { max-width: none; padding: 0 }
  .scroll { overflow: visible }
  .verdict { print-color-adjust: exact }
  figure svg { min-width: 0; max-height: 22cm }
  figure, tr, .verdict, .warning, section:not(:has(> details, figure + figure, > .scroll tr:nth-child(30))) { break-inside: avoid }
  h2, summary, tr:has(+ .secondary) { break-after: avoid }
  .values details:not([open]) { display: none }
  details::details-content { content-visibility: visible }
}
`;
