import type { FileKind } from '@overtakt/files/vocabulary';
import type { ApplyImportInput, ImportFileInput } from '@/graphql/generated/graphql';

/** A file with the planner's corrections to how it is read. */
export type Upload = ImportFileInput;

/** Everything that the planner has given so far. Nothing is stored until the last step. */
export interface Plan {
  files: Partial<Record<FileKind, Upload>>;
  name?: string;
  cycleTime?: number;
  rebalance?: boolean;
  cars?: number;
  /** A group, or `null` for a cause that is left out. */
  causes: ReadonlyMap<string, number | null>;
  leaveOutPlanned?: boolean;
}

export const EMPTY_PLAN: Plan = { files: {}, causes: new Map() };

export interface PlanProps {
  plan: Plan;
  onChange: (change: Partial<Plan>) => void;
}

export const isCarCount = (cars: number | undefined) =>
  cars !== undefined && Number.isInteger(cars) && cars >= 1 && cars < 2 ** 31;

export function requestOf({ files, causes, ...settings }: Plan): ApplyImportInput {
  const { name, cycleTime, rebalance, cars, leaveOutPlanned } = settings;
  const chosen = [...causes];
  return {
    files: [files.tasks, files.arcs, files.log, files.orders].filter((file) => file !== undefined),
    ...(files.tasks && { name: name?.trim() || undefined, cycleTime, rebalance }),
    ...(files.log && {
      cars,
      leaveOutPlanned,
      groups: chosen.flatMap(([cause, group]) => (group === null ? [] : { cause, group })),
      leaveOut: chosen.flatMap(([cause, group]) => (group === null ? cause : [])),
    }),
  };
}

const KINDS = { tasks: 'TASKS', arcs: 'ARCS', log: 'LOG', orders: 'ORDERS' } as const;

/** A request may have 64 MB, and base64 makes a file a third larger. */
export const UPLOAD_MEGABYTES = 45;

export async function readUpload(file: File, kind: FileKind): Promise<Upload> {
  if (file.size > UPLOAD_MEGABYTES * 2 ** 20) {
    throw new Error(
      `${file.name} is larger than ${UPLOAD_MEGABYTES} MB. Remove the columns that are not needed, or import it on the command line.`,
    );
  }
  const address = await new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(new Error(`${file.name} could not be opened.`));
    reader.readAsDataURL(file);
  });
  return { name: file.name, kind: KINDS[kind], base64: address.split(',')[1] ?? '' };
}
