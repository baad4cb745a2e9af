import { useLayoutEffect, useMemo, useRef, type MouseEvent } from 'react';
import { contains, freshPen, useInk } from '../canvas';
import type { Moment } from '../moment';
import styles from '../replay.module.css';
import type { ShownDesign } from '../shown-design';
import { countUpTo } from '../timeline';
import { drawCar, drawErrorTags } from './draw-cars';
import { drawFloor, type Floor } from './draw-floor';
import { layOut, type Scale } from './layout';
import { assignSides } from './sides';
import { beltLag, spritesOf, type Frame } from './sprites';

interface StageProps {
  shown: ShownDesign;
  moment: Moment;
  frame: Frame;
  scale: Scale;
  chosenCar: number | undefined;
  onChooseCar: (car: number) => void;
}

function describe({ bands }: Moment): string {
  const cars = bands.flatMap((band) => band.cars.map(({ car, spot }) => (spot ? `${car} (parked)` : car)));
  return cars.length > 0 ? `cars ${cars.slice(0, 60).join(', ')}` : 'no cars';
}

function arrange({ design, timeline }: ShownDesign, scale: Scale) {
  const { bands, height } = layOut(design, scale);
  const withSides = timeline.bands.flatMap((band, index) => {
    const layout = bands[index];
    return layout
      ? { ...layout, sides: assignSides(band, scale.carLength / (layout.xAt(1) - layout.xAt(0))) }
      : [];
  });
  return { bands: withSides, height };
}

/** One design's floor and cars at one instant. */
export function Stage({ shown, moment, frame, scale, chosenCar, onChooseCar }: StageProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const ink = useInk(shown.series.colour);
  const { bands, height } = useMemo(() => arrange(shown, scale), [shown, scale]);

  const floors = bands.flatMap((layout, index): Floor[] => {
    const [timeline, state] = [shown.timeline.bands[index], moment.bands[index]];
    if (!timeline || !state) return [];
    const travelled =
      layout.band.layout === 'flexible'
        ? Math.min(frame.time, shown.timeline.completion) * layout.band.speed
        : countUpTo(timeline.moves, frame.time) - beltLag(timeline, frame);
    const sprites = spritesOf(timeline, state, layout, scale, frame);
    return [
      { layout, moment: state, sprites, travelled, placeInSeries: bands.length > 1 ? index : undefined },
    ];
  });

  useLayoutEffect(() => {
    const pen = freshPen(canvas.current, scale.width, height);
    if (!pen) return;
    const easel = { pen, ink, scale };
    for (const floor of floors) drawFloor(easel, floor);
    for (const { sprites, layout } of floors) {
      drawErrorTags(easel, sprites, layout.track, frame.time);
      for (const sprite of sprites) drawCar(easel, sprite, sprite.car === chosenCar);
    }
  });

  function carUnder({ nativeEvent: { offsetX, offsetY } }: MouseEvent) {
    const sprites = floors.flatMap((floor) => floor.sprites);
    const within = (slack: number) => sprites.findLast((sprite) => contains(sprite, offsetX, offsetY, slack));
    return (within(0) ?? within(10))?.car;
  }

  return (
    <canvas
      ref={canvas}
      className={styles.canvas}
      style={{ height }}
      role="img"
      aria-label={`${shown.series.label}, from the exit back: ${describe({ ...moment, bands: moment.bands.toReversed() })}`}
      onMouseMove={(event) => {
        event.currentTarget.style.cursor = carUnder(event) === undefined ? '' : 'pointer';
      }}
      onClick={(event) => {
        const car = carUnder(event);
        if (car !== undefined) onChooseCar(car);
      }}
    />
  );
}
