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

// After Okabe and Ito, whose colours stay apart without colour vision. The dashboard's --series-N are the same.
const COLOURS = [
  ['#d5760b', '#f0a038'],
  ['#0072b2', '#4ba7e8'],
  ['#009e73', '#2cc498'],
  ['#c2619a', '#e08cbc'],
  ['#4aa8dc', '#9ad6f5'],
  ['#a89a0a', '#dcd04a'],
  ['#7357c4', '#a993ee'],
  ['#6b7280', '#9aa3b2'],
] as const;

const DASHES = [undefined, undefined, '7 4', '2 3', '10 3 2 3'] as const;

/** The style of the design at this place, from 0, in its scenario or comparison. */
export function designStyle(index: number): DesignStyle {
  const [colour, darkColour] = COLOURS[index % COLOURS.length] ?? COLOURS[0];
  const marker = MARKERS[index % MARKERS.length] ?? MARKERS[0];
  return { colour, darkColour, marker, dash: DASHES[index % DASHES.length] };
}
