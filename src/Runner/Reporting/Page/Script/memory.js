// Keeps what the user has done across a reload of this tab.

/**
 * Gives what was kept under a name, or null, and keeps what `current` gives when the page is left.
 * @template Value
 * @param {string} name
 * @param {() => Value} current
 * @returns {Value | null}
 */
export function remembered(name, current) {
  const key = `${location.pathname} ${name}`;
  try {
    const kept = sessionStorage.getItem(key);
    addEventListener('pagehide', () => sessionStorage.setItem(key, JSON.stringify(current())));
    return JSON.parse(kept ?? 'null');
  } catch {
    // A browser that is set to keep no site data refuses storage, and the page then starts afresh.
    return null;
  }
}
