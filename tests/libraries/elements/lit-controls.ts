import { html, LitElement } from 'lit';
import { live } from 'lit/directives/live.js';
import { countries } from '../kinds.ts';

class FormControl extends LitElement {
  static formAssociated = true;
  static shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };
  internals = this.attachInternals();
}

class LitInput extends FormControl {
  static properties = { value: {}, type: {} };

  updated() {
    this.internals.setFormValue(this.value ?? '');
  }
  formResetCallback() {
    this.value = this.getAttribute('value') ?? '';
  }
  render() {
    const take = ({ target }) => (this.value = target.value);
    return html`<input
      type=${this.type ?? 'text'}
      .value=${live(this.value ?? '')}
      @input=${take}
    />`;
  }
}

class LitCheckbox extends FormControl {
  static properties = { checked: { type: Boolean } };

  constructor() {
    super();
    this.checked = false;
  }
  render() {
    const take = ({ target }) => (this.checked = target.checked);
    return html`<input type="checkbox" .checked=${this.checked} @input=${take} />`;
  }
}

class LitSelect extends FormControl {
  static properties = { value: {}, multiple: { type: Boolean } };

  updated() {
    const ids = [this.value].flat();
    for (const option of this.renderRoot.querySelectorAll('option')) {
      option.selected = ids.includes(option.value);
    }
  }
  render() {
    const take = ({ target }) => {
      const ids = Array.from(target.selectedOptions, ({ value }) => value);
      this.value = this.multiple ? ids : ids[0];
    };
    return html`<select size="3" ?multiple=${this.multiple} @input=${take}>
      ${countries.map(({ id, label }) => html`<option value=${id}>${label}</option>`)}
    </select>`;
  }
}

customElements.define('lit-input', LitInput);
customElements.define('lit-checkbox', LitCheckbox);
customElements.define('lit-select', LitSelect);
