// Takes the place of `web.ts` under the `solid` export condition. The renderer is `solid-js/web` in
// Solid 1 and `@solidjs/web` in Solid 2, so this file names neither: the app's compiler imports its
// own, and `Portal` with it.

export const isServer = typeof document === 'undefined';

export const Div = (attributes) => <div {...attributes} />;

// Solid 1 puts a `div` around the content, and hands it to the ref.
const unbox = (wrapper) => (wrapper.style.display = 'contents');

const AppPortal = (props) => (
  <Portal mount={props.mount} ref={unbox}>
    {props.children}
  </Portal>
);
export { AppPortal as Portal };
