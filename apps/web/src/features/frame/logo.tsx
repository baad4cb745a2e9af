import styles from './frame.module.css';

export function Logo() {
  return (
    <span className={styles.logo}>
      <img src="/icon.svg" alt="" />
      <span>Overtakt</span>
    </span>
  );
}
