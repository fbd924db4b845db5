import { markup, type Markup } from './markup.js';

export const stylesheet: Markup = markup`<style>
:root { --ink: #1b2430; --muted: #5b6675; --rule: #dde2e8; --blue: #1f5f99; --orange: #c8702a; --red: #a8231b; }
* { box-sizing: border-box; }
body { max-width: 62rem; margin: 0 auto; padding: 2rem 1rem 4rem; background: #fff; color: var(--ink); font: 1rem/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0 0 1rem; font-size: 1.9rem; line-height: 1.2; }
h2 { margin: 2.5rem 0 .6rem; padding-top: .6rem; border-top: 2px solid var(--ink); font-size: 1.35rem; }
h3 { margin: 1.8rem 0 .2rem; font-size: 1.1rem; }
p, ul { margin: .3rem 0 .7rem; }
a { color: var(--blue); }
nav { display: flex; flex-wrap: wrap; gap: .3rem 1.2rem; font-size: .9rem; }
dl { display: grid; grid-template-columns: fit-content(35%) 1fr; gap: .15rem 1.2rem; font-size: .9rem; }
dd { margin: 0; }
dt, .note, .unit, .nil { color: var(--muted); }
.note { font-size: .85rem; }
.description, .warnings li { white-space: pre-wrap; }
.warnings { padding: .8rem 1rem; border: 1px solid var(--red); border-left-width: 6px; background: #fdf2f0; }
.warnings h2 { margin: 0; padding: 0; border: 0; color: var(--red); font-size: 1.05rem; }
.warnings ul { margin-bottom: 0; padding-left: 1.2rem; }
.failed > * { color: var(--red); font-weight: 700; }
details { padding: .35rem 0; font-size: .9rem; }
summary { cursor: pointer; }

table { width: 100%; border-collapse: collapse; font-size: .9rem; }
th, td { padding: .25rem .5rem; border-bottom: 1px solid var(--rule); font-weight: 400; text-align: left; }
th:first-child { padding-left: 0; }
thead th { border-color: var(--ink); font-weight: 600; vertical-align: bottom; }
.number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
.narrow { max-width: 40rem; }
.inputs { table-layout: fixed; }
.inputs thead th:nth-child(1) { width: 32%; }
.inputs thead th:nth-child(2) { width: 22%; }
.scroll { overflow-x: auto; }
.scroll-hint { display: none; }
.by-year { width: auto; min-width: min(100%, 30rem); }
.by-year .number { width: 5.5rem; }
.by-year th:first-child { position: sticky; left: 0; min-width: 9rem; background: #fff; }
.by-year tr > :last-child { font-weight: 600; }
.levels summary { font-weight: 600; }
.levels .by-year { width: 100%; }
.levels summary + * { margin-top: .3rem; }
.caution { color: var(--red); }
.levels tbody th, .levels td { vertical-align: top; }
.levels small { display: block; color: var(--blue); font-size: .8rem; }
.curve { max-width: 42rem; margin: 1rem 0; }

.charts { display: grid; grid-template-columns: repeat(auto-fill, minmax(13rem, 1fr)); gap: 1rem; }
figure { display: flex; flex-direction: column; justify-content: space-between; margin: 0; }
figcaption { margin-bottom: .25rem; font-size: .85rem; line-height: 1.3; }
figcaption span { display: block; color: var(--muted); }
svg { display: block; width: 100%; overflow: visible; }
text { fill: var(--muted); font-size: 10px; }
circle, .rise { fill: var(--blue); }
.bars rect { transform: translateY(-6px); }
.fall { fill: var(--orange); }
.grid { stroke: var(--rule); }
.zero { stroke: var(--muted); }
.line { fill: none; stroke: var(--blue); stroke-width: 1.8; stroke-linejoin: round; }
.wide { grid-template-columns: repeat(auto-fill, minmax(min(100%, 24rem), 1fr)) !important; }
.spread { fill: var(--blue); fill-opacity: .2; }
.observed { stroke-width: .8; }
.fitted { stroke: var(--orange); }
.stem { stroke-width: 4; }
.band { stroke-dasharray: 4 3; }
.estimates { width: auto; min-width: min(100%, 34rem); margin: .5rem 0 1rem; }
.estimates th { overflow-wrap: normal; }
.bars { font-size: .85rem; line-height: 1.25; }
.bars th, .bars td { padding-block: .1rem; border-color: #f0f2f5; }
.bars th { width: 42%; }
.bars .number { width: 1%; }
.bars td:last-child { position: relative; }
.bars svg { position: absolute; inset: 0; height: 100%; }
.bar-grid { margin-bottom: 1rem; overflow-wrap: normal; }
.bar-grid caption { padding: .4rem 0 .1rem; font-weight: 600; text-align: left; }
.bar-grid th { width: 1%; white-space: nowrap; }
.bar-grid thead th { width: auto; text-align: center; }
.bar-grid .number { border-left: 1.2rem solid #fff; background: #f0f2f5; }
.bar-grid .bar { position: relative; min-width: 1.5rem; background: #f8f9fb; }
.series-1 { color: var(--blue); } .series-2 { color: var(--orange); } .series-3 { color: #2e7d5b; }
.series-4 { color: #7b4fa3; } .series-5 { color: var(--red); } .series-0 { color: var(--ink); }
.overlaid { stroke: currentColor; }
.key { display: inline-block; margin-right: 1.2rem; font-weight: 600; }
.key svg { display: inline; width: 28px; height: 9px; margin-right: .3rem; }
.lines { white-space: pre-line; }
.whole { fill: var(--muted); }
.whisker { stroke: var(--ink); stroke-width: 1.5; }
.ranges th, .ranges td { padding-block: .25rem; }
.ranges tbody th { width: 34%; }
.ranges small { display: block; color: var(--muted); }
.words th, .words td { overflow-wrap: break-word; }

@media screen and (max-width: 40rem) {
  h1 { font-size: 1.45rem; }
  table, .bars { font-size: .8rem; }
  th, td { padding-inline: .35rem; }
  .charts { grid-template-columns: 1fr 1fr; gap: .8rem .4rem; }
  text { font-size: 11px; }
  .by-year tr > :last-child { position: sticky; right: 0; background: #e9eef4; }
  .scroll-hint { display: block; }
  .bars:not(.bar-grid) th { width: 50%; }
  .bar-grid .number { border-left-width: .5rem; }
}
@page { margin: 16mm; }
@media print {
  :root { font-size: 10pt; }
  body { max-width: none; padding: 0; }
  nav { display: none; }
  h2, h3, h3 + .note, summary { break-after: avoid; }
  tr, figure, details, .by-year, .breakdown { break-inside: avoid; }
  .charts { grid-template-columns: repeat(4, 1fr); }
  .scroll { overflow: visible; }
  .by-year th:first-child { position: static; background: none; }
  summary { list-style: none; font-weight: 600; }
  details::details-content { content-visibility: visible; }
}
</style>`;
