import type { FileKind } from '@overtakt/files/vocabulary';
import { SlidersHorizontal, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Badge, Button, Card, Failed, Grid, Loading, Notice, Stack, Stat, Table, useAction } from '@/ui';
import { ColumnMapping } from './column-mapping';
import { DropZone } from './drop-zone';
import styles from './import.module.css';
import { Notes, RefusalNotice } from './notes';
import { readUpload, type Upload } from './plan';
import type { Preview } from './queries';
import { SettingField, settingsOf, type ReadingProps } from './reading-settings';
import type { Answer } from './use-answer';
import { describeTotal } from './wording';

interface FilePanelProps {
  kind: FileKind;
  prompt: string;
  hint: ReactNode;
  file: Upload | undefined;
  answer: Answer<Preview | undefined>;
  onChange: (file: Upload | undefined) => void;
  /** What must be answered, shown beside the totals once the file is read. */
  question?: ReactNode;
  /** Further cards, shown once the file is read. */
  children?: ReactNode;
}

function Reading({
  showsSettings,
  question,
  ...props
}: ReadingProps & { showsSettings: boolean; question: ReactNode }) {
  const { refusal, totals, columns, notes } = props.preview;
  const settings = settingsOf(props);
  const remedy = settings.find((setting) => setting === refusal?.setting);
  const hasDurations = !refusal && (columns.length === 0 || columns.some(({ role }) => role === 'duration'));
  // A choice stays in view once it is made, as does the unit, which is the likeliest to be wrong.
  const shown = settings.filter(
    (setting) =>
      setting !== remedy &&
      (showsSettings ||
        setting === 'sheet' ||
        props.file[setting] !== undefined ||
        (setting === 'unit' && hasDurations)),
  );
  return (
    <Stack gap={5}>
      {refusal && (
        <RefusalNotice refusal={{ ...refusal, file: null }}>
          {remedy && <SettingField setting={remedy} {...props} />}
        </RefusalNotice>
      )}
      {totals.length > 0 && (
        <Grid min={8}>
          {totals.map(({ label, value, unit }) => (
            <Stat key={label} label={label} {...describeTotal(value, unit)} />
          ))}
        </Grid>
      )}
      {!refusal && question}
      {columns.length > 0 && <ColumnMapping {...props} />}
      {shown.length > 0 && (
        <div className={styles.settings}>
          {shown.map((setting) => (
            <SettingField key={setting} setting={setting} {...props} />
          ))}
        </div>
      )}
      {!refusal && <Notes notes={notes.filter(({ message }) => !message.startsWith('Columns'))} />}
    </Stack>
  );
}

function RowsAsRead({ preview: { headings, rows, rowCount } }: { preview: Preview }) {
  const columns = headings.map((header, index) => ({
    header,
    cell: (row: string[]) => row[index],
    align: /\(s\)$|^Station$/.test(header) ? ('right' as const) : undefined,
  }));
  const extent =
    rows.length < rowCount ? `The first ${rows.length} of ${rowCount.toLocaleString('en')}.` : undefined;
  return (
    <Card flush title="Rows as read" description={extent}>
      <div className={styles.rows}>
        <Table label="Rows as read" columns={columns} rows={rows} />
      </div>
    </Card>
  );
}

/** Takes a file, shows how it is read, and lets the planner correct that. */
export function FilePanel({
  kind,
  prompt,
  hint,
  file,
  answer,
  onChange,
  question,
  children,
}: FilePanelProps) {
  const [showsSettings, setShowsSettings] = useState(false);
  const open = useAction(async (chosen: File) => onChange(await readUpload(chosen, kind)));
  if (!file) {
    return (
      <>
        {open.failure && <Notice tone="danger">{open.failure}</Notice>}
        <DropZone label={prompt} onFile={open.run}>
          {hint}
        </DropZone>
      </>
    );
  }

  const preview = answer.value;
  const actions = (
    <>
      {answer.pending && preview && <Badge>Reading…</Badge>}
      <Button
        size="small"
        icon={<SlidersHorizontal />}
        aria-expanded={showsSettings}
        onClick={() => setShowsSettings(!showsSettings)}
      >
        Reading settings
      </Button>
      <Button size="small" icon={<X />} onClick={() => onChange(undefined)}>
        Remove
      </Button>
    </>
  );
  return (
    <>
      <Card title={file.name} actions={actions} aria-busy={answer.pending}>
        {preview && <Reading {...{ kind, file, preview, onChange, showsSettings, question }} />}
        {!preview && answer.pending && <Loading label={`Reading ${file.name}`} />}
        {answer.error !== undefined && (
          <Failed title="The file could not be read" error={answer.error} onRetry={answer.retry} />
        )}
      </Card>
      {preview && !preview.refusal && children}
      {preview && preview.rows.length > 0 && <RowsAsRead preview={preview} />}
    </>
  );
}
