import { formatClock, formatNumber } from '@overtakt/report';
import { Pause, Play, RotateCcw, SkipBack, SkipForward } from 'lucide-react';
import { useEffect, useEffectEvent, useMemo, type ReactNode } from 'react';
import { Button, Select } from '@/ui';
import styles from './replay.module.css';
import type { ShownDesign } from './shown-design';
import { SPEEDS, type Clock } from './use-clock';

interface TransportProps {
  designs: ShownDesign[];
  clock: Clock;
  /** Further controls, at the far end. */
  children: ReactNode;
}

/** Space plays and pauses; N and P go to the next and the previous error. */
function useShortcuts(actions: Partial<Record<string, () => void>>) {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const action = actions[event.key.toLowerCase()];
    const typing = 'select, textarea, input:not([type=range]), [role=menu]';
    const ownKeys = event.key === ' ' ? `${typing}, button` : typing;
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.target instanceof Element && event.target.closest(ownKeys)) return;
    event.preventDefault();
    action();
  });
  useEffect(() => {
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
}

export function Transport({ designs, clock, children }: TransportProps) {
  const { time, end, playing, speed } = clock;
  const strikes = useMemo(
    () => designs.flatMap(({ timeline }) => timeline.errors.map(({ start }) => start)).sort((a, b) => a - b),
    [designs],
  );
  const next = strikes.find((strike) => strike > time && strike <= end);
  // While it plays, the error just jumped to is already behind: going back must get past it.
  const previous = strikes.findLast((strike) => strike < time - (playing ? speed : 0));
  const goTo = (strike: number | undefined) => () => strike !== undefined && clock.seek(strike);
  useShortcuts({ ' ': clock.toggle, n: goTo(next), p: goTo(previous) });

  const [label, icon] = playing
    ? ['Pause', <Pause />]
    : time < end
      ? ['Play', <Play />]
      : ['Play again', <RotateCcw />];
  return (
    <div className={styles.transport} data-not-pictured>
      <Button
        variant="primary"
        icon={icon}
        className={styles.play}
        title={`${label} (Space)`}
        onClick={clock.toggle}
      >
        {label}
      </Button>
      <span className={styles.clock} role="timer" aria-label="Clock">
        {formatClock(time)}
      </span>
      <Select
        label="Speed"
        hideLabel
        title="Speed"
        value={speed}
        options={SPEEDS.map((value) => ({ value, label: `${formatNumber(value)}×` }))}
        onChange={clock.setSpeed}
      />
      <Button
        icon={<SkipBack />}
        aria-label="Previous error"
        title="Previous error (P)"
        disabled={previous === undefined}
        onClick={goTo(previous)}
      />
      <Button
        icon={<SkipForward />}
        title="Next error (N)"
        disabled={next === undefined}
        onClick={goTo(next)}
      >
        Next error
      </Button>
      <div className={styles.extras}>{children}</div>
    </div>
  );
}
