import { formatCell, formatHeading, type Cell, type Table } from '../tables/table.js';
import type { Assumption } from '../words/assumptions.js';
import { markup, type Content, type Markup } from './markup.js';
import { STYLE } from './style.js';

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
    const cells = row.map((cell, index) => markup`<td${align(index)}>${formatCell(cell)}</td>`);
    return markup`<tr${isChosen?.(row) && markup` class="chosen"`}>${cells}</tr>\n`;
  });
  return markup`<table><thead><tr>${headings}</tr></thead>\n<tbody>${body}</tbody></table>`;
}

const LONGEST_FACT = 520;

export function facts(list: Assumption[]): Markup {
  const items = list.map(
    ({ topic, text }) => markup`<dt>${topic}</dt><dd>${shorten(text, LONGEST_FACT)}</dd>\n`,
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

/** A whole HTML file that loads nothing and runs nothing. */
export function page({ title, byline, answer, reasons, warnings, body, footer }: Page): string {
  const cautions = warnings.map(
    (warning) =>
      markup`<li>${warning.title && markup`<strong>${warning.title}.</strong> `}${warning.text}</li>`,
  );
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${title} · Overtakt</title>
<style>${STYLE}</style>
</head>
<body><main>
<header><h1>${shorten(title, 120)}</h1><p>${byline.filter(Boolean).join(' · ')}</p></header>
<section>
<p class="answer">${answer}</p>
<p>${reasons.filter(Boolean).join(' ')}</p>
${cautions.length > 0 && markup`<ul class="warnings">${cautions}</ul>`}
</section>
${body}
<footer>${footer} Figures are means; ± and whiskers give the 95% interval, which covers chance and not faults in the inputs.</footer>
</main></body>
</html>
`.source;
}
