import { Download, FileSpreadsheet, FileText, Printer, Sheet } from 'lucide-react';
import { useState } from 'react';
import { Dialog, download, fileName, Menu, useAction } from '@/ui';

type Extension = 'html' | 'xlsx' | 'csv';

interface ExportMenuProps {
  name: string;
  /** Where the server has it in each format. */
  address: (extension: Extension) => string;
  disabled?: boolean;
}

/** Saves a run or a comparison as a report, a workbook or CSV. */
export function ExportMenu({ name, address, disabled }: ExportMenuProps) {
  const [dismissed, setDismissed] = useState(false);
  // A plain link would save the server's refusal as if it were the file.
  const save = useAction(async (extension: Extension) => {
    setDismissed(false);
    const response = await fetch(address(extension));
    if (!response.ok)
      throw new Error(`The server answered ${response.status}. Reload the page and try again.`);
    const file = await response.blob();
    download(fileName(name, extension), file, file.type);
  });

  return (
    <>
      <Menu
        variant="primary"
        icon={<Download />}
        disabled={disabled}
        busy={save.busy}
        items={[
          {
            label: 'Open the report to print',
            icon: <Printer />,
            onSelect: () => open(address('html'), '_blank', 'noopener'),
          },
          'divider',
          { label: 'One-page report (HTML)', icon: <FileText />, onSelect: () => save.run('html') },
          { label: 'Excel workbook', icon: <Sheet />, onSelect: () => save.run('xlsx') },
          { label: 'CSV file', icon: <FileSpreadsheet />, onSelect: () => save.run('csv') },
        ]}
      >
        Export
      </Menu>
      {save.failure && !dismissed && (
        <Dialog title="The export failed" description={save.failure} onClose={() => setDismissed(true)} />
      )}
    </>
  );
}
