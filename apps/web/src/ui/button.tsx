import { LoaderCircle } from 'lucide-react';
import Link from 'next/link';
import type { ComponentProps, ReactNode } from 'react';
import styles from './button.module.css';
import { classNames } from './class-names';

export interface ButtonLook {
  variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
  size?: 'small' | 'medium';
  /** A button with an icon and no children needs an `aria-label`. */
  icon?: ReactNode;
}

function look({ variant = 'secondary', size }: ButtonLook, children: ReactNode, className?: string) {
  const iconOnly = children === undefined;
  return classNames(
    styles.button,
    styles[variant],
    size === 'small' && styles.small,
    iconOnly && styles.square,
    className,
  );
}

export type ButtonProps = ButtonLook & ComponentProps<'button'> & { busy?: boolean };

export function Button({ variant, size, icon, busy, disabled, className, children, ...rest }: ButtonProps) {
  return (
    <button
      type="button"
      title={rest['aria-label']}
      className={look({ variant, size }, children, className)}
      disabled={disabled === true || busy}
      aria-busy={busy}
      {...rest}
    >
      {busy ? <LoaderCircle className={styles.spin} /> : icon}
      {children}
    </button>
  );
}

export function LinkButton({
  variant,
  size,
  icon,
  className,
  children,
  ...rest
}: ButtonLook & ComponentProps<typeof Link>) {
  return (
    <Link className={look({ variant, size }, children, className)} {...rest}>
      {icon}
      {children}
    </Link>
  );
}
