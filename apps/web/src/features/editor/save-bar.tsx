import type { Fault } from '@overtakt/engine';
import { formatCount } from '@overtakt/report';
import { CircleAlert, Redo2, Undo2 } from 'lucide-react';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { Button, classNames, Row, TextField, useAction } from '@/ui';
import styles from './editor.module.css';
import { describePlace } from './fault-place';
import type { EditorState } from './use-editor';

interface SaveBarProps {
  editor: EditorState;
  save: () => Promise<unknown>;
  message: string;
  onMessage: (message: string) => void;
  onShowFault: (fault: Fault) => void;
}

const MOST_FAULTS_LISTED = 50;

function status({ dirty, faults, keeping, restored, saved }: EditorState): string {
  if (!dirty) return `Saved as version ${saved.version}`;
  if (faults.length > 0) return `${formatCount(faults.length, 'fault')} to mend before saving`;
  if (keeping === 'failed')
    return 'Unsaved changes. This browser cannot keep them, so save before you leave.';
  return restored ? 'Your unsaved changes are back' : 'Unsaved changes';
}

export function SaveBar({ editor, save, message, onMessage, onShowFault }: SaveBarProps) {
  const { draft, dirty, faults, undo, redo } = editor;
  const saving = useAction(save);
  const form = useRef<HTMLFormElement>(null);

  const press = useEffectEvent((event: KeyboardEvent) => {
    if (!(event.ctrlKey || event.metaKey) || document.querySelector('dialog[open]')) return;
    const key = event.key.toLowerCase();
    const focused = event.target instanceof HTMLElement ? event.target : undefined;
    if (key === 's') {
      event.preventDefault();
      // A cell of a table hands over its text when it loses the focus.
      flushSync(() => focused?.blur());
      focused?.focus();
      form.current?.requestSubmit();
    }
    // While text is being typed, undo is the browser's.
    if (
      (key === 'z' || key === 'y') &&
      !focused?.matches('input:not([data-untouched], [type=radio], [type=checkbox]), textarea')
    ) {
      event.preventDefault();
      (key === 'y' || event.shiftKey ? redo : undo)?.();
    }
  });
  useEffect(() => {
    addEventListener('keydown', press);
    return () => removeEventListener('keydown', press);
  }, []);

  useEffect(() => {
    const typing = document.activeElement;
    if (dirty && typing?.matches('[role=tabpanel] input')) typing.scrollIntoView({ block: 'nearest' });
  }, [dirty, faults.length]);

  // Once it is there it stays, to confirm a save or a discard.
  const [needed, setNeeded] = useState(false);
  if (!needed && (dirty || undo)) setNeeded(true);
  if (!needed) return null;
  return (
    <section
      aria-label="Saving"
      className={classNames(styles.saveBar, 'no-print')}
      data-keeping={editor.keeping}
    >
      {faults.length > 0 && (
        <ul aria-label="Faults" className={styles.faults}>
          {faults.slice(0, MOST_FAULTS_LISTED).map((fault, index) => (
            <li key={index}>
              <button type="button" onClick={() => onShowFault(fault)}>
                <CircleAlert />
                <span>
                  <b>{describePlace(fault.path, draft)}:</b> {fault.message}
                </span>
              </button>
            </li>
          ))}
        </ul>
      )}
      {saving.failure && dirty && (
        <p role="alert" className={styles.failure}>
          Not saved. {saving.failure}
        </p>
      )}
      <form
        ref={form}
        onSubmit={(event) => {
          event.preventDefault();
          if (!saving.busy) saving.run();
        }}
      >
        <p role="status" className={styles.status} data-dirty={dirty || undefined}>
          {status(editor)}
        </p>
        <Row gap={1}>
          <Button variant="ghost" icon={<Undo2 />} aria-label="Undo" disabled={!undo} onClick={undo} />
          <Button variant="ghost" icon={<Redo2 />} aria-label="Redo" disabled={!redo} onClick={redo} />
        </Row>
        {dirty && (
          <div className={styles.saveActions}>
            <TextField
              hideLabel
              label="What changed"
              placeholder="What changed (optional)"
              value={message}
              onChange={onMessage}
            />
            <Button onClick={() => editor.adopt(editor.saved)}>Discard</Button>
            <Button type="submit" variant="primary" busy={saving.busy} disabled={faults.length > 0}>
              Save
            </Button>
          </div>
        )}
      </form>
    </section>
  );
}
