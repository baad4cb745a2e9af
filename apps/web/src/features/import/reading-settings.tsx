import type { FileKind } from '@overtakt/files/vocabulary';
import { Checkbox, Select } from '@/ui';
import type { Upload } from './plan';
import type { Preview } from './queries';
import { CHOICES } from './wording';

export type Setting = keyof typeof CHOICES | 'sheet' | 'headerRow' | 'skipUnreadable';

export interface ReadingProps {
  kind: FileKind;
  file: Upload;
  preview: Preview;
  onChange: (file: Upload) => void;
}

const BY_KIND: Record<FileKind, Setting[]> = {
  tasks: ['unit', 'decimal', 'dashes'],
  arcs: ['decimal', 'dashes'],
  log: ['unit', 'decimal', 'dateOrder', 'skipUnreadable'],
  orders: [],
};
const HEADER_ROWS = 40;

/** The settings that mean something for this file. */
export function settingsOf({ kind, preview }: ReadingProps): Setting[] {
  const ofFormat: Setting[] = preview.sheets.length === 0 ? ['delimiter', 'encoding'] : [];
  return [
    ...(preview.sheets.length > 1 ? (['sheet'] as const) : []),
    'headerRow',
    ...ofFormat,
    ...BY_KIND[kind],
  ];
}

export function SettingField({ setting, file, preview, onChange }: ReadingProps & { setting: Setting }) {
  // Corrections to the columns are for one sheet and one way to cut it.
  const relayOut = (change: Partial<Upload>) => onChange({ ...file, ...change, columns: undefined });
  if (setting === 'skipUnreadable') {
    const toggle = (skipUnreadable: boolean) => onChange({ ...file, skipUnreadable });
    return (
      <Checkbox
        label="Leave out rows that cannot be read"
        checked={file.skipUnreadable ?? false}
        onChange={toggle}
      />
    );
  }
  if (setting === 'sheet') {
    const sheets = preview.sheets.map((name) => ({ value: name, label: name }));
    const options = [{ value: '', label: 'Choose a sheet', disabled: true }, ...sheets];
    return (
      <Select
        label="Sheet"
        value={file.sheet ?? preview.sheet ?? ''}
        options={options}
        onChange={(sheet) => relayOut({ sheet, headerRow: undefined })}
      />
    );
  }
  if (setting === 'headerRow') {
    const rows = Array.from({ length: HEADER_ROWS }, (_, index) => ({
      value: index + 1,
      label: `Row ${index + 1}`,
    }));
    const options = [
      { value: -1, label: 'As the file shows' },
      { value: 0, label: 'There is none' },
      ...rows,
    ];
    return (
      <Select
        label="Header"
        value={file.headerRow ?? -1}
        options={options}
        onChange={(row) => relayOut({ headerRow: row < 0 ? undefined : row })}
      />
    );
  }
  const { label, values } = CHOICES[setting];
  const options = Object.entries(values).map(([value, text]) => ({ value, label: text }));
  const choose = (value: string) => {
    const change = { [setting]: value || undefined };
    if (setting === 'delimiter') relayOut(change);
    else onChange({ ...file, ...change });
  };
  return <Select label={label} value={file[setting] ?? ''} options={options} onChange={choose} />;
}
