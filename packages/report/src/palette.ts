/** How a design is drawn. Its marker and dashes tell it apart where colour cannot. */
export interface DesignStyle {
  /** On a light background. */
  colour: string;
  darkColour: string;
  /** Named as in d3-shape and Recharts. */
  marker: Marker;
  /** An SVG `stroke-dasharray`; undefined for a solid line. */
  dash: string | undefined;
}

const MARKERS = ['circle', 'square', 'triangle', 'diamond', 'cross', 'star', 'wye'] as const;
export type Marker = (typeof MARKERS)[number];

// The hues of Okabe and Ito's colour-blind palette, each made dark or light enough for 3:1 on its background.
const COLOURS = [
  ['#0072b2', '#56b4e9'],
  ['#c97400', '#f0a830'],
  ['#00875f', '#35c79a'],
  ['#b4548c', '#e296c0'],
  ['#4a4f59', '#c3c8d2'],
  ['#b53d00', '#f47b4d'],
  ['#3d97c9', '#a5d8f5'],
  ['#857a00', '#e6dc5a'],
] as const;

const DASHES = [undefined, undefined, '7 4', '2 3', '10 3 2 3'] as const;

/** The style of the design at this place, from 0, in its scenario or comparison. */
export function designStyle(index: number): DesignStyle {
  const [colour, darkColour] = COLOURS[index % COLOURS.length] ?? COLOURS[0];
  const marker = MARKERS[index % MARKERS.length] ?? MARKERS[0];
  return { colour, darkColour, marker, dash: DASHES[index % DASHES.length] };
}
