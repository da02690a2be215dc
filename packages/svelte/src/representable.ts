import type { Mountable, StoreOptions } from '@keelform/core';
import type { Component, Snippet } from 'svelte';
import type { HTMLAttributes } from 'svelte/elements';
import Container from './Container.svelte';

/** The props of {@link Representable}. Those of a `div`, and attachments, go to the container. */
export interface RepresentableProps
  extends HTMLAttributes<HTMLDivElement>, Pick<StoreOptions, 'inspect' | 'onError'> {
  /** What to show, such as `editor.readOnly(true)`. */
  readonly of: Mountable;
  /** The content of the widget's default slot. */
  readonly children?: Snippet | undefined;
  /** The content of its other slots, by name. */
  readonly slots?: Readonly<Record<string, Snippet | undefined>> | undefined;
}

/**
 * Shows a representable in a `div`. The widget is made once, lasts through an outro, and hosts the
 * snippets with their context.
 *
 * @example
 * ```svelte
 * {#snippet popup()}<Details />{/snippet}
 * <Representable of={map.zoom(zoom)} slots={{ popup }} />
 * ```
 */
export const Representable: Component<RepresentableProps> = Container;
