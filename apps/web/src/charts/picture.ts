/** Styles that come from the page's sheets, which a drawing loses once it stands alone. */
const INHERITED = ['fill', 'stroke', 'stop-color', 'font-family', 'font-size', 'font-weight'];
const PIXEL_RATIO = 2;
const MARGIN = 24;
const FOOTNOTE_HEIGHT = 24;

async function standAlone(svg: SVGSVGElement): Promise<HTMLImageElement> {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  const copies = copy.querySelectorAll<SVGElement>('*');
  svg.querySelectorAll('*').forEach((original, index) => {
    const style = getComputedStyle(original);
    for (const name of INHERITED) copies[index]?.style.setProperty(name, style.getPropertyValue(name));
  });
  const { width, height } = svg.getBoundingClientRect();
  copy.removeAttribute('style');
  copy.setAttribute('width', String(width));
  copy.setAttribute('height', String(height));
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(copy))}`;
  await image.decode();
  return image;
}

/** Writes each word where the page has it, so that lines break in the picture as they do on the screen. */
function paintText(context: OffscreenCanvasRenderingContext2D, node: Text, parent: Element) {
  const style = getComputedStyle(parent);
  context.save();
  if (style.overflow === 'hidden') {
    const { x, y, width, height } = parent.getBoundingClientRect();
    context.beginPath();
    context.rect(x, y, width, height);
    context.clip();
  }
  context.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  context.letterSpacing = style.letterSpacing === 'normal' ? '0px' : style.letterSpacing;
  context.fillStyle = style.color;
  const ascent = context.measureText('').fontBoundingBoxAscent;
  const range = document.createRange();
  for (const { 0: word, index } of node.data.matchAll(/[^\s-]+-?|-/g)) {
    range.setStart(node, index);
    range.setEnd(node, index + word.length);
    const box = range.getClientRects()[0];
    if (box) context.fillText(word, box.x, box.y + ascent);
  }
  context.restore();
}

async function paint(context: OffscreenCanvasRenderingContext2D, element: Element): Promise<void> {
  if (element.matches('[data-not-pictured], .recharts-tooltip-wrapper')) return;
  const { x, y, width, height } = element.getBoundingClientRect();
  if (element instanceof SVGSVGElement || element instanceof HTMLCanvasElement) {
    if (width === 0 || height === 0) return;
    const image = element instanceof SVGSVGElement ? await standAlone(element) : element;
    context.drawImage(image, x, y, width, height);
    return;
  }
  for (const child of element.childNodes) {
    if (child instanceof Text) paintText(context, child, element);
    else if (child instanceof Element) await paint(context, child);
  }
}

/** A PNG of the text, SVG and canvas inside an element, in the colours of the current theme. */
export async function pictureOf(element: HTMLElement, footnote?: string): Promise<Blob> {
  const { x, y, width, height } = element.getBoundingClientRect();
  const bottom = height + (footnote ? FOOTNOTE_HEIGHT : 0);
  const canvas = new OffscreenCanvas((width + 2 * MARGIN) * PIXEL_RATIO, (bottom + 2 * MARGIN) * PIXEL_RATIO);
  const context = canvas.getContext('2d');
  if (!context) throw new Error('This browser cannot draw the picture.');
  const style = getComputedStyle(element);
  context.fillStyle = style.getPropertyValue('--surface');
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(PIXEL_RATIO, PIXEL_RATIO);
  context.translate(MARGIN, MARGIN);
  if (footnote) {
    context.font = `11px ${style.fontFamily}`;
    context.fillStyle = style.getPropertyValue('--text-faint');
    context.fillText(footnote, 0, bottom, width);
  }
  context.translate(-x, -y);
  await paint(context, element);
  return canvas.convertToBlob({ type: 'image/png' });
}
