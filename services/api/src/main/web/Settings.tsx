import { useState } from "preact/hooks";

const STORED_AS = "openguide-preferences-1";

/** The first option of each is the default. */
const CHOICES = {
  mode: { label: "Search", options: { scout: "Robot alone first", together: "Together" } },
  detail: { label: "Detail", options: { normal: "Normal", brief: "Brief", full: "Full" } },
  units: { label: "Distances", options: { metres: "Metres", feet: "Feet" } },
};

type Name = keyof typeof CHOICES;
type Preferences = Partial<Record<Name, string>>;

const NAMES = Object.keys(CHOICES) as Name[];

function stored(): Preferences {
  const saved = new URLSearchParams(localStorage.getItem(STORED_AS) ?? "");
  const known = NAMES.filter((name) => Object.hasOwn(CHOICES[name].options, saved.get(name) ?? ""));
  return Object.fromEntries(known.map((name) => [name, saved.get(name)]));
}

/** The person's choices, kept in this browser and sent with each request. */
export function usePreferences(): [Preferences, (next: Preferences) => void] {
  const [preferences, setPreferences] = useState(stored);
  const change = (next: Preferences) => {
    setPreferences(next);
    localStorage.setItem(STORED_AS, new URLSearchParams(next).toString());
  };
  return [preferences, change];
}

export function Settings({ preferences, change }: { preferences: Preferences; change: (next: Preferences) => void }) {
  return (
    <div class="settings">
      {NAMES.map((name) => (
        <label key={name}>
          {CHOICES[name].label}
          <select name={name} onChange={(chosen) => change({ ...preferences, [name]: chosen.currentTarget.value })}>
            {Object.entries(CHOICES[name].options).map(([value, words]) => (
              <option key={value} value={value} selected={value === preferences[name]}>
                {words}
              </option>
            ))}
          </select>
        </label>
      ))}
    </div>
  );
}
