import { graphql } from '@/graphql';
import type { ImportApplyMutation, ImportPreviewMutation } from '@/graphql/generated/graphql';

graphql(`
  fragment WholeImportNote on ImportNote {
    level
    file
    message
  }
  fragment WholeImportRefusal on ImportRefusal {
    file
    place
    reason
    setting
  }
`);

export const PreviewDocument = graphql(`
  mutation ImportPreview($files: [ImportFileInput!]!) {
    previewImport(files: $files) {
      sheets
      sheet
      headerRow
      columns {
        letter
        header
        role
        samples
      }
      headings
      rows
      rowCount
      totals {
        label
        value
        unit
      }
      causes {
        name
        stops
        seconds
        plannedStops
        looksPlanned
      }
      notes {
        ...WholeImportNote
      }
      refusal {
        ...WholeImportRefusal
      }
    }
  }
`);

export const ApplyDocument = graphql(`
  mutation ImportApply($input: ApplyImportInput!) {
    applyImport(input: $input) {
      scenario {
        id
      }
      notes {
        ...WholeImportNote
      }
      refusal {
        ...WholeImportRefusal
      }
    }
  }
`);

export const TargetDocument = graphql(`
  query ImportTarget($id: ID!) {
    scenario(id: $id) {
      id
      name
      viewerCanEdit
    }
  }
`);

export type Preview = ImportPreviewMutation['previewImport'][number];
export type Outcome = ImportApplyMutation['applyImport'];
export type Note = Outcome['notes'][number];
export type Refusal = NonNullable<Outcome['refusal']>;
