import { Check, Copy } from 'lucide-react';
import { useRef, useState } from 'react';
import { Button } from './button';
import { Field } from './fields';
import { Row } from './layout';

/** Text to take away, such as a link or a token. */
export function CopyField({ label, help, value }: { label: string; help?: string; value: string }) {
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState(false);

  function copy() {
    input.current?.select();
    // Unlike `navigator.clipboard`, this works on a plant's plain-HTTP network too.
    // eslint-disable-next-line @typescript-eslint/no-deprecated
    setCopied(document.execCommand('copy'));
  }

  return (
    <Field label={label} help={help}>
      {(control) => (
        <Row style={{ flexWrap: 'nowrap' }}>
          <input {...control} ref={input} readOnly value={value} onFocus={(event) => event.target.select()} />
          <Button icon={copied ? <Check /> : <Copy />} onClick={copy}>
            {copied ? 'Copied' : 'Copy'}
          </Button>
        </Row>
      )}
    </Field>
  );
}
