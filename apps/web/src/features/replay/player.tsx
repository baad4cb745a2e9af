import { carCount, uShapeOf, type Design, type Scenario } from '@overtakt/engine';
import { formatClock } from '@overtakt/report';
import { ImageDown, Maximize2 } from 'lucide-react';
import { use, useEffect, useEffectEvent, useMemo, useRef } from 'react';
import { ChartSource } from '@/charts';
import { pictureOf } from '@/charts/picture';
import { Button, Card, download, fileName, Notice, useAction, useSearchParam } from '@/ui';
import { useWidth } from './canvas';
import { CarPanel } from './gantt/car-panel';
import { Lane } from './lane';
import { momentAt } from './moment';
import styles from './replay.module.css';
import { Scrubber } from './scrubber';
import type { Replayed, ShownDesign } from './shown-design';
import { scaleFor } from './stage/layout';
import { Transport } from './transport';
import { SPEEDS, useClock } from './use-clock';
import { useWholeParam } from './use-whole-param';

/** Real seconds that a car is seen to take for a move of the belt, or to park. */
const GLIDE_SECONDS = 0.55;
/** A standstill that plays for fewer real seconds is not coloured, so that the picture does not flicker. */
const FLASH_SECONDS = 0.8;
/** At first, a car takes at least this many real seconds through the plant. */
const WATCHABLE_SECONDS = 15;

function watchableSpeed(designs: Design[]): number {
  const stays = designs.map(({ bands }) =>
    bands.reduce(
      (sum, band) =>
        sum + (band.layout === 'flexible' ? band.length / band.speed : band.stations * band.cycleTime),
      0,
    ),
  );
  return SPEEDS.findLast((speed) => Math.min(...stays) / speed >= WATCHABLE_SECONDS) ?? 1;
}

/** A clock that opens at the address's `t`, and writes itself there whenever it rests. */
function useSharedClock(designs: ShownDesign[], end: number) {
  const [written, write] = useSearchParam('t');
  const clock = useClock(end, {
    time: Number(written) || 0,
    playing: written === null && !matchMedia('(prefers-reduced-motion: reduce)').matches,
    speed: watchableSpeed(designs.map(({ design }) => design)),
  });
  const restingAt = clock.playing ? undefined : clock.time;
  // Up to the microsecond that the engine counts in, so that a link to an error opens on that error.
  const remember = useEffectEvent((time: number) => write(String(Number(time.toFixed(6)))));
  useEffect(() => {
    if (restingAt === undefined) return;
    // Browsers refuse an address that changes as often as a drag does.
    const timer = setTimeout(() => remember(restingAt), 250);
    return () => clearTimeout(timer);
  }, [restingAt]);
  return clock;
}

interface PlayerProps {
  scenario: Scenario;
  replayed: Replayed;
  designs: ShownDesign[];
  end: number;
}

/** The designs one above the other on one clock, and the tasks of the chosen car below them. */
export function Player({ scenario, replayed, designs, end }: PlayerProps) {
  const theatre = useRef<HTMLDivElement>(null);
  const lanes = useRef<HTMLDivElement>(null);
  const width = useWidth(lanes);
  const scale = useMemo(
    () =>
      scaleFor(
        designs.map(({ design }) => design),
        width,
      ),
    [designs, width],
  );
  const clock = useSharedClock(designs, end);
  const cars = carCount(scenario.cars);
  const [car, chooseCar] = useWholeParam('car', cars);

  const source = use(ChartSource);
  const savePicture = useAction(async () => {
    if (!lanes.current) return;
    const picture = await pictureOf(lanes.current, `At ${formatClock(clock.time)} · ${source ?? ''}`);
    download(fileName(`${scenario.name} replay`, 'png'), picture, 'image/png');
  });
  const toggleFullScreen = useAction(() =>
    document.fullscreenElement
      ? document.exitFullscreen()
      : (theatre.current?.requestFullscreen() ?? Promise.resolve()),
  );
  const failure = savePicture.failure ?? toggleFullScreen.failure;

  const pace = clock.playing ? clock.speed : 0;
  const frame = { time: clock.time, glide: pace * GLIDE_SECONDS };
  const states = designs.map((shown) => ({
    shown,
    moment: momentAt(shown.timeline, clock.time, pace * FLASH_SECONDS),
  }));
  const fewestOut = Math.min(...states.map(({ moment }) => moment.carsOut));
  const unrolled = designs.some(({ design }) =>
    design.bands.some((band) => band.layout === 'flexible' && uShapeOf(band)),
  );

  return (
    <div ref={theatre} className={styles.theatre}>
      <Card aria-label="Player">
        <Transport designs={designs} clock={clock}>
          <Button variant="ghost" icon={<ImageDown />} aria-label="Save as image" onClick={savePicture.run} />
          {document.fullscreenEnabled && (
            <Button
              variant="ghost"
              icon={<Maximize2 />}
              aria-label="Full screen"
              onClick={toggleFullScreen.run}
            />
          )}
        </Transport>
        <Scrubber designs={designs} clock={clock} />
        <div ref={lanes}>
          {states.map((state, index) => (
            <Lane
              key={index}
              {...state}
              {...{ frame, scale, cars }}
              lead={state.moment.carsOut - fewestOut}
              chosenCar={car}
              onChooseCar={chooseCar}
            />
          ))}
        </div>
        <p className={styles.key}>
          A car marked ! has an error, and one marked ✓ is finished.
          {unrolled && ' A U-shaped band is drawn unrolled, so a spot between its legs shows beside both.'}
        </p>
      </Card>
      {failure && <Notice tone="danger">{failure}</Notice>}
      <CarPanel
        {...{ scenario, replayed, designs, car }}
        time={clock.time}
        onChooseCar={chooseCar}
        onSeek={clock.seek}
      />
    </div>
  );
}
