import { Check } from 'lucide-react';
import { useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { Button, type ButtonProps } from './button';
import { classNames } from './class-names';
import styles from './menu.module.css';

export interface MenuItem {
  label: string;
  icon?: ReactNode;
  onSelect: () => void;
  /** Makes the item one of a choice. */
  checked?: boolean;
  danger?: boolean;
  disabled?: boolean;
}

interface MenuProps extends ButtonProps {
  /** A `false` is left out, so that items can be conditional. */
  items: readonly (MenuItem | 'divider' | false)[];
  heading?: ReactNode;
}

const WIDTH = 248;
const MARGIN = 8;

/** A button that opens a list of actions. */
export function Menu({ items, heading, ...button }: MenuProps) {
  const id = useId();
  const trigger = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState(false);
  const enabledItems = () => [...(list.current?.querySelectorAll<HTMLElement>('button:enabled') ?? [])];

  function place() {
    if (!trigger.current || !list.current) return;
    const box = trigger.current.getBoundingClientRect();
    const below = box.bottom < innerHeight * 0.65;
    const left = box.left + WIDTH + MARGIN < innerWidth ? box.left : Math.max(MARGIN, box.right - WIDTH);
    Object.assign(list.current.style, {
      width: `${WIDTH}px`,
      left: `${left}px`,
      top: below ? `${box.bottom + 4}px` : 'auto',
      bottom: below ? 'auto' : `${innerHeight - box.top + 4}px`,
      maxHeight: `${(below ? innerHeight - box.bottom : box.top) - 2 * MARGIN}px`,
    });
  }

  function move(event: KeyboardEvent) {
    if (event.key === 'Tab') list.current?.hidePopover();
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    const all = enabledItems();
    const at = all.findIndex((item) => item === document.activeElement);
    all.at((at + (event.key === 'ArrowDown' ? 1 : -1)) % all.length)?.focus();
  }

  return (
    <>
      <Button ref={trigger} popoverTarget={id} aria-haspopup="menu" aria-expanded={open} {...button} />
      <div
        ref={list}
        id={id}
        popover="auto"
        className={styles.menu}
        onKeyDown={move}
        onBeforeToggle={place}
        onToggle={({ newState }) => {
          setOpen(newState === 'open');
          if (newState === 'open') enabledItems()[0]?.focus();
        }}
      >
        {heading && <div className={styles.heading}>{heading}</div>}
        <div role="menu">
          {items.map((item, index) => {
            if (item === false) return null;
            if (item === 'divider') return <hr key={index} />;
            return (
              <button
                key={index}
                type="button"
                role={item.checked === undefined ? 'menuitem' : 'menuitemradio'}
                aria-checked={item.checked}
                disabled={item.disabled}
                className={classNames(item.danger && styles.danger)}
                onClick={() => {
                  list.current?.hidePopover();
                  item.onSelect();
                }}
              >
                {item.icon}
                <span className="truncate">{item.label}</span>
                {item.checked && <Check />}
              </button>
            );
          })}
        </div>
      </div>
    </>
  );
}
