import { useState } from 'react';
import { Badge, Tabs, useSearchParam } from '@/ui';
import { ConflictDialog } from './conflict-dialog';
import { EditingContext } from './draft/context';
import { EditorHeader } from './editor-header';
import { EditorNotices } from './editor-notices';
import { SaveBar } from './save-bar';
import { Section, sectionOf, SECTIONS } from './sections';
import { useEditor, type EditorProps } from './use-editor';

export function Editor(props: EditorProps) {
  const { scenario, refresh } = props;
  const editor = useEditor(props);
  const { draft, onChange, set, faults, readOnly } = editor;
  const [askedTab, setTab] = useSearchParam('tab');
  const [sought, setSought] = useState<{ path: string }>();
  const [message, setMessage] = useState('');
  const tab = SECTIONS.find(({ id }) => id === askedTab)?.id ?? 'designs';

  const tabs = SECTIONS.map(({ id, label }) => {
    const count = faults.filter((fault) => sectionOf(fault) === id).length;
    return {
      id,
      label,
      badge: count > 0 && (
        <Badge tone="danger" title="Faults">
          {count}
        </Badge>
      ),
    };
  });

  function goTo({ path }: { path: string }) {
    setTab(sectionOf({ path }));
    setSought({ path });
  }

  async function save() {
    const version = await editor.save(message);
    if (version !== undefined) setMessage('');
    return version;
  }

  return (
    <EditingContext value={{ draft, onChange, set, faults, readOnly, sought }}>
      <EditorHeader {...{ scenario, editor, save, refresh }} onRename={() => goTo({ path: 'name' })} />
      <EditorNotices {...{ scenario, editor, refresh }} />
      <Tabs
        label="Parts of the scenario"
        tabs={tabs}
        value={tab}
        onChange={(next) => {
          setTab(next);
          setSought(undefined);
        }}
      >
        <Section id={tab} {...{ scenario, editor, refresh }} />
      </Tabs>
      {!readOnly && <SaveBar {...{ editor, save, message }} onMessage={setMessage} onShowFault={goTo} />}
      {editor.inConflict && (
        <ConflictDialog
          scenarioId={scenario.id}
          editor={editor}
          onClose={() => editor.setInConflict(false)}
        />
      )}
    </EditingContext>
  );
}
