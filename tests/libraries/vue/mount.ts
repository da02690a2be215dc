import { useFieldProps, useFocusRef, vForm } from '@keelform/vue';
import { createApp, h, withDirectives } from 'vue';

/** Gives `mount` and `control` for apps that `install` a library. */
export function mountWith(install) {
  function mount(container, root, props?) {
    const app = createApp(root, props);
    install(app);
    app.mount(container);
    return () => app.unmount();
  }

  /** The table's `mount` for a component that is bound by `v-bind` and `:ref`. */
  const control = (component, props?, options?) => (container, form) =>
    mount(container, {
      setup() {
        const bound = useFieldProps(form.field('value'), options);
        const ref = useFocusRef(form.field('value'));
        return () =>
          withDirectives(
            h('form', { novalidate: true }, [h(component, { ...props, ...bound.value, ref })]),
            [[vForm, form]],
          );
      },
    });

  return { mount, control };
}
