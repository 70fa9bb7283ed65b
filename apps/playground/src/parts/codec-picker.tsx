import { useCombobox } from "downshift";
import { type ReactNode, useState } from "react";
import type { CatalogEntry } from "../catalog.js";

const GROUPS: Readonly<Record<CatalogEntry["role"], string>> = {
  preset: "Presets",
  lossy: "Lossy",
  transform: "Transforms",
  compress: "Compressors",
  model: "Models",
  protect: "Channel codes",
};

/** Case and punctuation do not count, so "reed solomon" finds Reed-Solomon. */
const plain = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();

/** How well an entry answers a search, from 0 for the best, or -1. */
function rankOf({ id, role, summary }: CatalogEntry, query: string): number {
  const [name, all] = [plain(id), plain(`${id} ${summary} ${GROUPS[role]}`)];
  const hasWords = query.split(" ").every((word) => all.includes(word));
  return [
    name === query,
    name.startsWith(query),
    name.includes(query),
    all.includes(query),
    hasWords,
  ].indexOf(true);
}

/** The entries that answer a search, by role. The best one comes first, and so does its role. */
function search(entries: readonly CatalogEntry[], text: string): CatalogEntry[][] {
  const query = plain(text);
  const found = Object.keys(GROUPS)
    .flatMap((role) => entries.filter((entry) => entry.role === role))
    .map((entry) => ({ entry, rank: rankOf(entry, query) }))
    .filter(({ rank }) => rank >= 0)
    .sort((left, right) => left.rank - right.rank)
    .map(({ entry }) => entry);
  return [...new Set(found.map(({ role }) => role))].map((role) =>
    found.filter((entry) => entry.role === role),
  );
}

interface CodecPickerProps {
  readonly label: string;
  readonly entries: readonly CatalogEntry[];
  onPick(entry: CatalogEntry): void;
}

/** A list of the registry's entries, grouped by role, which narrows as one types. */
export function CodecPicker({ label, entries, onPick }: CodecPickerProps): ReactNode {
  const [text, setText] = useState("");
  const groups = search(entries, text);
  const items = groups.flat();
  const { isOpen, highlightedIndex, getLabelProps, getInputProps, getMenuProps, getItemProps } = useCombobox({
    items,
    inputValue: text,
    selectedItem: null,
    defaultHighlightedIndex: 0,
    itemToString: () => "",
    onInputValueChange: ({ inputValue }) => setText(inputValue),
    onSelectedItemChange: ({ selectedItem }) => selectedItem && onPick(selectedItem),
    // Tabbing past the field must not pick anything.
    stateReducer: (_, { type, changes }) =>
      type === useCombobox.stateChangeTypes.InputBlur ? { ...changes, selectedItem: null } : changes,
  });
  return (
    <div className="field picker">
      {/* biome-ignore lint/a11y/noLabelWithoutControl: its properties name the field */}
      <label {...getLabelProps()}>{label}</label>
      <input
        {...getInputProps({ onChange: ({ currentTarget }) => setText(currentTarget.value) })}
        placeholder={`Search ${entries.length} by name or purpose`}
        spellCheck={false}
        autoCapitalize="off"
      />
      <div {...getMenuProps()} className="menu" hidden={!isOpen || items.length === 0}>
        {isOpen &&
          groups.map((members) => (
            // biome-ignore lint/a11y/useSemanticElements: a fieldset cannot stand in a list box
            <div key={members[0].role} role="group" aria-label={GROUPS[members[0].role]}>
              <b aria-hidden="true">{GROUPS[members[0].role]}</b>
              {members.map((item) => (
                <div
                  key={item.id}
                  {...getItemProps({ item, index: items.indexOf(item) })}
                  className={items[highlightedIndex] === item ? "highlighted" : undefined}
                >
                  <code>{item.id}</code> <span className="hint">{item.summary}</span>
                </div>
              ))}
            </div>
          ))}
      </div>
      {isOpen && items.length === 0 && (
        <p className="menu hint" role="status">
          Nothing matches “{text}”.
        </p>
      )}
    </div>
  );
}
