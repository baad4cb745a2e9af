import { useEffect, useState } from 'react';

/** Simulated seconds in a real one. */
export const SPEEDS = [1, 5, 15, 30, 60, 120, 300, 900, 3600] as const;

/** A longer gap between two frames is a hidden tab, and the clock should not leap over it. */
const LONGEST_FRAME_SECONDS = 0.25;

export interface Clock {
  time: number;
  end: number;
  playing: boolean;
  speed: number;
  seek: (time: number) => void;
  /** Plays or pauses; at the end, plays from the start. */
  toggle: () => void;
  pause: () => void;
  setSpeed: (speed: number) => void;
}

export function useClock(end: number, initial: Pick<Clock, 'time' | 'playing' | 'speed'>): Clock {
  const [wanted, setTime] = useState(initial.time);
  const [started, setStarted] = useState(initial.playing);
  const [speed, setSpeed] = useState(initial.speed);
  const time = Math.min(end, Math.max(0, wanted));
  const playing = started && time < end;

  useEffect(() => {
    if (!playing) return;
    let last: number | undefined;
    let frame = requestAnimationFrame(function advance(now) {
      const seconds = Math.min(LONGEST_FRAME_SECONDS, (now - (last ?? now)) / 1000);
      last = now;
      setTime((before) => before + seconds * speed);
      frame = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(frame);
  }, [playing, speed]);

  return {
    time,
    end,
    playing,
    speed,
    setSpeed,
    pause: () => setStarted(false),
    seek(next) {
      setTime(Math.max(0, next));
      setStarted(playing);
    },
    toggle() {
      if (time >= end) setTime(0);
      setStarted(!playing);
    },
  };
}
