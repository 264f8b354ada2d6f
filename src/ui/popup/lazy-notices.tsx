import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { damage, failure } from '../state.ts';

/** A notice masks its text with the engine, which the popup loads only once something has gone wrong. */
export function LazyNotices({ error }: { error: string | undefined }): VNode | null {
  const [notices, setNotices] = useState<typeof import('../components/notices.tsx')>();
  const isNeeded = Boolean(error || damage.value || failure.value);
  useEffect(() => {
    if (isNeeded) void import('../components/notices.tsx').then(setNotices);
  }, [isNeeded]);
  if (!notices) return null;
  return (
    <>
      {error && <notices.Notice text={error} />}
      <notices.Notices />
    </>
  );
}
