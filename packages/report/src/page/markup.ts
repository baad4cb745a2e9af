/** Text that is HTML already. Anything else is escaped on its way into a page. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | null | undefined | readonly Content[];

function render(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === 'string') return content.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
  // Bare numbers are coordinates; figures for people are formatted first.
  if (typeof content === 'number') return String(Math.round(content * 100) / 100);
  return content ? content.map(render).join('') : '';
}

/** A template tag that escapes every value, so that a name such as `<b>` stays text. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.map((part, index) => part + render(values[index])).join(''));
}
