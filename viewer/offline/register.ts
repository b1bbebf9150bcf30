import { create } from 'zustand';

/** `ready` once the whole app is stored on this device. */
export const useOffline = create<{ ready: boolean }>(() => ({ ready: false }));

/** Stores the built app for use offline, once the first screen has loaded. Without a service worker it still works online. */
export function keepOffline(): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  const register = async (): Promise<void> => {
    await navigator.serviceWorker.register('./service-worker.js');
    await navigator.serviceWorker.ready;
    useOffline.setState({ ready: true });
  };
  addEventListener('load', () => register().catch(() => useOffline.setState({ ready: false })));
}
