import { useWorkspace, type WorkspaceState } from '../state/workspace.ts';

const KEY = 'levelcross.preferences';

const CHOICES = {
  theme: ['light', 'dark'],
  railwayUnits: ['metres', 'chains', 'yards'],
  showSection: [true, false],
} as const satisfies { [Key in keyof WorkspaceState]?: readonly WorkspaceState[Key][] };
const NAMES = Object.keys(CHOICES) as (keyof typeof CHOICES)[];

// A browser may refuse storage. Preferences then last only for the visit, which needs no message.
function stored(): Record<string, unknown> {
  try {
    return Object(JSON.parse(localStorage.getItem(KEY) ?? '{}'));
  } catch {
    return {};
  }
}

function store(changes: object): void {
  try {
    localStorage.setItem(KEY, JSON.stringify({ ...stored(), ...changes }));
  } catch {
    // See above.
  }
}

/** Restores what the user chose, and remembers each change. The theme follows the system until it is chosen. */
export function keepPreferences(): void {
  const saved = Object.entries(stored()).filter(([name, value]) =>
    NAMES.some((known) => known === name && CHOICES[known].some((choice) => choice === value)),
  );
  useWorkspace.setState({
    theme: matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light',
    ...Object.fromEntries(saved),
  });
  document.documentElement.dataset.theme = useWorkspace.getState().theme;
  useWorkspace.subscribe((now, before) => {
    for (const name of NAMES) if (now[name] !== before[name]) store({ [name]: now[name] });
    if (now.theme !== before.theme) document.documentElement.dataset.theme = now.theme;
  });
}
