import { markup } from './markup.js';

/** For A4 and US Letter. Arial and its look-alikes are equally wide everywhere, so lines break alike too. */
export const STYLE = markup`
@page { margin: 11mm 12mm; }
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
html { color-scheme: light; color: #161b26; }
body { margin: 0; font: 8.25pt/1.35 Arial, 'Liberation Sans', Helvetica, sans-serif; }
main { overflow-wrap: break-word; }
h1, h2, p, dl, dd, ul { margin: 0; padding: 0; }
header { display: flex; gap: 6mm; justify-content: space-between; align-items: baseline; border-bottom: 1.5pt solid; padding-bottom: 1.5mm; }
h1 { font-size: 15pt; line-height: 1.2; letter-spacing: -0.01em; min-width: 0; }
header p { flex: none; max-width: 40%; text-align: right; }
h2 { font-size: 9pt; margin-bottom: 1mm; break-after: avoid; }
section { margin-top: 3.5mm; min-width: 0; break-inside: avoid; }
.answer { font-size: 11.5pt; line-height: 1.3; font-weight: 600; margin-bottom: 1mm; }
.pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(80mm, 100%), 1fr)); column-gap: 7mm; }
.warnings { margin-top: 2mm; padding: 1.2mm 2.5mm; list-style: none; background: #fdf3dc; border-left: 2pt solid #875200; }
header p, .note, footer { color: #4b5466; }
.note, footer, dl { font-size: 7.25pt; }
.note { margin-top: 0.8mm; }
table { width: 100%; border-collapse: collapse; font-size: 7.75pt; font-variant-numeric: tabular-nums; }
th, td { padding: 0.45mm 0 0.45mm 2.5mm; text-align: left; border-bottom: 0.5pt solid #e1e4ea; }
th:first-child, td:first-child { padding-left: 0; }
th { font-size: 7.25pt; font-weight: 600; color: #4b5466; vertical-align: bottom; border-color: #8a93a3; }
td { overflow-wrap: anywhere; }
.numeric + :not(.numeric) { padding-left: 5mm; }
.pair + table { margin-top: 1.5mm; }
.payoff { margin-bottom: 1mm; font-size: 9pt; }
.numeric { text-align: right; }
td.numeric { white-space: nowrap; }
tr { break-inside: avoid; }
.chosen td { background: #eaf0fe; font-weight: 600; }
dl { display: grid; grid-template-columns: fit-content(36mm) minmax(0, 1fr); gap: 0.3mm 3mm; }
dt { font-weight: 600; overflow-wrap: anywhere; }
dd::first-letter { text-transform: uppercase; }
svg { display: block; width: 100%; max-width: 92mm; font-size: 9.5px; overflow: visible; }
svg text { fill: #4b5466; }
svg .strong { fill: #161b26; font-weight: 600; }
.legend { display: flex; flex-wrap: wrap; gap: 0 3mm; list-style: none; font-size: 7.25pt; }
.legend li { display: flex; align-items: center; gap: 1mm; min-width: 0; }
.legend svg { width: 3mm; height: 3mm; flex: none; }
footer { margin-top: 3mm; padding-top: 1.2mm; border-top: 0.5pt solid #8a93a3; }
@media screen {
  html { background: #eceff3; }
  main { max-width: 210mm; margin: 0 auto; padding: 11mm min(12mm, 4vw); background: #fff; }
}
@media screen and (min-width: 1060px) {
  main { zoom: 1.25; margin: 6mm auto; box-shadow: 0 2px 16px rgb(16 24 40 / 14%); }
}
`;
