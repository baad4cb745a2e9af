import { formatCell, formatHeading, type Cell, type Table } from '../tables/table.js';
import type { Assumption } from '../words/assumptions.js';
import { markup, type Content, type Markup } from './markup.js';
import { STYLE } from './style.js';

export const LONGEST_NAME = 64;
const LONGEST_FACT = 520;

/** Cuts text that would crowd the page, between whole characters. */
export function shorten(text: string, length: number): string {
  const characters = Array.from(text.replace(/\s+/g, ' '));
  return characters.length > length
    ? `${characters
        .slice(0, length - 1)
        .join('')
        .trimEnd()}…`
    : characters.join('');
}

export function section(title: string, ...content: Content[]): Markup {
  return markup`<section><h2>${title}</h2>${content}</section>`;
}

/** Side by side. */
export function pair(...sections: Content[]): Markup {
  return markup`<div class="pair">${sections}</div>`;
}

export function note(text: string | undefined): Content {
  return text && markup`<p class="note">${text}</p>`;
}

export function table({ columns, rows }: Table, isChosen?: (row: Cell[]) => boolean): Markup {
  const align = (index: number) => columns[index]?.numeric && markup` class="numeric"`;
  const headings = columns.map(
    (column, index) => markup`<th scope="col"${align(index)}>${formatHeading(column)}</th>`,
  );
  const body = rows.map((row) => {
    const cells = row.map(
      (cell, index) => markup`<td${align(index)}>${shorten(formatCell(cell), LONGEST_NAME)}</td>`,
    );
    return markup`<tr${isChosen?.(row) && markup` class="chosen"`}>${cells}</tr>\n`;
  });
  return markup`<table><thead><tr>${headings}</tr></thead>\n<tbody>${body}</tbody></table>`;
}

export function facts(list: Assumption[]): Markup {
  const items = list.map(
    ({ topic, text }) =>
      markup`<dt>${shorten(topic, LONGEST_NAME)}</dt><dd>${shorten(text, LONGEST_FACT)}</dd>\n`,
  );
  return markup`<dl>${items}</dl>`;
}

interface Page {
  title: string;
  byline: (string | undefined)[];
  answer: string;
  /** Sentences that follow the answer. */
  reasons: (string | null | undefined)[];
  warnings: readonly { title?: string; text: string }[];
  body: Content[];
  footer: string;
}

/** Millimetres between the margins of US Letter, the shorter of the two papers. */
const PAGE_HEIGHT = 257;
const SMALLEST_ZOOM = 0.66;

/** How far to shrink a crowded page so that it prints on one sheet. Without a script, its height is a guess. */
function printZoom({ source }: Markup): number {
  const count = (tag: string) => source.split(tag).length - 1;
  const text = source.replace(/<svg.*?<\/svg>|<[^>]*>/gs, '');
  const height = 80 + 3.2 * count('<tr') + 1.5 * count('<dt') + 6 * count('role="img"') + text.length / 31;
  return Math.max(SMALLEST_ZOOM, Math.min(1, PAGE_HEIGHT / height));
}

/** A whole HTML file that loads nothing and runs nothing. */
export function page({ title, byline, answer, reasons, warnings, body, footer }: Page): string {
  const cautions = warnings.map(
    (warning) =>
      markup`<li>${warning.title && markup`<strong>${warning.title}.</strong> `}${warning.text}</li>`,
  );
  const content = markup`<header><h1>${shorten(title, 100)}</h1><p>${byline.flatMap((part) => (part ? shorten(part, LONGEST_NAME) : [])).join(' · ')}</p></header>
<section>
<p class="answer">${answer}</p>
<p>${reasons.filter(Boolean).join(' ')}</p>
${cautions.length > 0 && markup`<ul class="warnings">${cautions}</ul>`}
</section>
${body}
<footer>${footer} ± and whiskers give a mean’s 95% interval, which covers chance and not wrong inputs.</footer>
`;
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${title} · Overtakt</title>
<style>${STYLE}@media print { main { zoom: ${printZoom(content)}; } }</style>
</head>
<body><main>
${content}</main></body>
</html>
`.source;
}
