import { useEffect, useState } from 'react';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const relative = new Intl.RelativeTimeFormat('en', { numeric: 'auto' });

function describe(time: Date, now: number): string {
  const gap = time.getTime() - now;
  const size = Math.abs(gap);
  if (size < MINUTE) return 'just now';
  if (size < HOUR) return relative.format(Math.trunc(gap / MINUTE), 'minute');
  if (size < DAY) return relative.format(Math.trunc(gap / HOUR), 'hour');
  if (size < 14 * DAY) return relative.format(Math.round(gap / DAY), 'day');
  return time.toLocaleDateString('en-GB', { dateStyle: 'medium' });
}

/** An instant as "5 minutes ago" or "in 6 days", with the exact time on hover. */
export function TimeAgo({ time }: { time: string | number }) {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), MINUTE);
    return () => clearInterval(timer);
  }, []);
  const date = new Date(time);
  return (
    <time dateTime={date.toISOString()} title={date.toLocaleString('en-GB')}>
      {describe(date, now)}
    </time>
  );
}
