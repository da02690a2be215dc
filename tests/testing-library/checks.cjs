/* global afterEach, beforeEach, expect, test */

/** The same tests for each runner, which loads the modules in its own way. */
module.exports = function declareChecks({ core, dom, hooks, library, userEvent, react, v }) {
  const { fireEvent, render, screen, waitFor } = library;
  const h = react.createElement;
  const schema = v.object({
    name: v.pipe(v.string(), v.nonEmpty('Enter a name')),
    age: v.optional(v.number()),
    news: v.boolean(),
    size: v.string(),
    plan: v.string(),
    tags: v.array(v.string()),
    photo: v.optional(v.file()),
  });
  const initial = { size: 's', plan: 'free' };
  const control = (label) => screen.getByLabelText(label);

  let logged, form;
  const { error } = console;
  beforeEach(() => {
    logged = [];
    console.error = (...args) => logged.push(args);
  });
  afterEach(() => {
    console.error = error;
    form?.dispose();
    library.cleanup();
    document.body.innerHTML = '';
    expect(logged).toEqual([]);
  });

  function open(options) {
    document.body.innerHTML = `<form novalidate>
      <label>Name <input name="name"></label><label>Age <input name="age" type="number"></label>
      <label>News <input name="news" type="checkbox"></label>
      <label>Small <input name="size" type="radio" value="s"></label>
      <label>Large <input name="size" type="radio" value="l"></label>
      <select name="plan" aria-label="Plan"><option>free</option><option>pro</option></select>
      <select name="tags" aria-label="Tags" multiple><option>a</option><option>b</option></select>
      <label>Photo <input name="photo" type="file"></label>
      <button name="intent" value="save">Save</button><button type="reset">Clear</button>
    </form>`;
    const sent = [];
    form = core.createForm({
      schema,
      initial,
      onSubmit: (output) => void sent.push(output),
      ...options,
    });
    dom.bindForm(document.forms[0], form);
    return { sent, user: userEvent.setup() };
  }

  test('sends what user-event enters in each kind of control', async () => {
    const { sent, user } = open();
    const photo = new File(['x'], 'me.png', { type: 'image/png' });
    await user.type(control('Name'), 'Ada');
    await user.type(control('Age'), '36');
    await user.click(control('News'));
    await user.click(control('Large'));
    await user.selectOptions(control('Plan'), 'pro');
    await user.selectOptions(control('Tags'), ['a', 'b']);
    await user.upload(control('Photo'), photo);
    await user.click(screen.getByText('Save'));
    await waitFor(() => expect(sent).toHaveLength(1));
    expect(sent[0]).toMatchObject({
      name: 'Ada',
      age: 36,
      news: true,
      size: 'l',
      plan: 'pro',
      tags: ['a', 'b'],
    });
    expect(sent[0].photo).toBe(photo);
  });

  test('takes the events of fireEvent', async () => {
    const { sent } = open();
    const photo = new File(['x'], 'me.png');
    fireEvent.change(control('Name'), { target: { value: 'Ada' } });
    fireEvent.input(control('Age'), { target: { value: '36' } });
    fireEvent.change(control('Photo'), { target: { files: [photo] } });
    fireEvent.submit(document.forms[0]);
    await waitFor(() => expect(sent).toMatchObject([{ name: 'Ada', age: 36 }]));
    expect(sent[0].photo).toBe(photo);
  });

  test('keeps a limit while user-event types and pastes', async () => {
    const { user } = open({ fields: { name: { maxLength: 4 } } });
    await user.type(control('Name'), 'Grace');
    expect(control('Name').value).toBe('Grac');
    await user.clear(control('Name'));
    await user.paste('Hedwig');
    expect([control('Name').value, form.getValues().name]).toEqual(['Hedw', 'Hedw']);
  });

  test('focuses and lists the error of a submission', async () => {
    const { user } = open();
    await user.type(control('Age'), '3{Enter}');
    await waitFor(() => expect(document.activeElement).toBe(control('Name')));
    expect(control('Name').getAttribute('aria-invalid')).toBe('true');
    const items = dom.errorSummary(document.forms[0], form).getSnapshot();
    expect(items).toMatchObject([{ label: 'Name', message: 'Enter a name' }]);
  });

  test('shows loaded values, and resets to them', async () => {
    const { user } = open();
    form.load({ name: 'Ada', plan: 'pro', news: true });
    await user.type(control('Name'), 'm');
    await user.upload(control('Photo'), new File(['x'], 'me.png'));
    await user.click(screen.getByText('Clear'));
    const shown = () => [
      control('Name').value,
      control('Plan').value,
      control('News').checked,
      control('Photo').files.length,
    ];
    await waitFor(() => expect(shown()).toEqual(['Ada', 'pro', true, 0]));
    expect(form.getSnapshot().dirty).toBe(false);
  });

  test('takes a file from the program', () => {
    open();
    const photo = new File(['x'], 'me.png');
    form.setValues({ photo });
    fireEvent.submit(document.forms[0]);
    expect(form.getValues().photo).toBe(photo);
  });

  test('a React form renders its error, and submits, with no warning', async () => {
    const sent = [];
    function SignUp() {
      const signUp = hooks.useForm({
        schema,
        initial,
        onSubmit: ({ name }) => void sent.push(name),
      });
      const { shownErrors } = hooks.useField(signUp.field('name'));
      const { status } = hooks.useStore(signUp);
      return h(
        'form',
        { ref: hooks.useFormRef(signUp) },
        h('input', { name: 'name', 'aria-label': 'Name' }),
        h('p', null, shownErrors[0]),
        h('button', null, status === 'submitted' ? 'Saved' : 'Save'),
      );
    }
    const user = userEvent.setup();
    render(h(SignUp));
    await user.click(screen.getByText('Save'));
    await screen.findByText('Enter a name');
    await user.type(control('Name'), 'Ada{Enter}');
    await screen.findByText('Saved');
    expect(sent).toEqual(['Ada']);
  });
};
