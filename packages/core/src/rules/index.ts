export type { RuleOptions, RuleWording } from './create.ts';
export type { LengthRuleOptions } from './length.ts';
export type { NistOptions } from './nist.ts';
export { passwordRules } from './password-rules.ts';
export type { CharacterClass, PasswordRequirement, PasswordRulesOptions } from './requirement.ts';
export { rules } from './rules.ts';
