import type { Message } from './message.ts';

/** One line of a text field's checklist. */
export interface Rule {
  /** Names the rule in the checklist. */
  readonly id: string;
  /** What the checklist shows, such as `A capital letter`. */
  readonly label: string;
  /** The field's error while the rule is unmet. */
  readonly message: string;
  /** Whether `text` meets the rule. It runs on each keystroke. */
  readonly test: (text: string) => boolean;
  /** A built-in rule's own words. Those that `label` and `message` still hold go to `translate`. */
  readonly builtIn?: Readonly<Record<'label' | 'message', Message>> | undefined;
}

/** A rule as the checklist shows it. */
export interface RuleStatus {
  readonly id: string;
  readonly label: string;
  readonly met: boolean;
}
