import type { JSX } from 'preact';
import './file-input.css';

interface Props {
  label: string;
  multiple?: boolean;
  folder?: boolean;
  /** The list is emptied when this returns. */
  onFiles(files: FileList): unknown;
}

export function FileButton({ label, multiple, folder, onFiles }: Props): JSX.Element {
  return (
    <label class="button">
      {label}
      <input
        type="file"
        class="visually-hidden"
        multiple={multiple}
        {...(folder && { webkitdirectory: true })}
        onChange={({ currentTarget }) => {
          if (currentTarget.files?.length) onFiles(currentTarget.files);
          // The same file may be chosen again once it has been mended.
          currentTarget.value = '';
        }}
      />
    </label>
  );
}
